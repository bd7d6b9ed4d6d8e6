import fc from 'fast-check';
import * as viewright from 'viewright';
import { expect, it } from 'vitest';
import { journeys, model, settings, travel } from './journeys.js';

it('keeps the URL, the history and the page as the model has them', async () => {
  const play = async (journey) => {
    expect(await travel(model(journey), viewright)).toBe('agrees');
  };
  await fc.assert(fc.asyncProperty(journeys, play), { ...settings(60), endOnFailure: true });
});

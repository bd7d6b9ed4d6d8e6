import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openPage } from '../../support/browser.js';
import { journeys, model, settings, travel } from './journeys.js';

it('keeps the URL, the history and the page as the model has them', { timeout: 600_000 }, async () => {
  // Each journey has a tab of its own, as browsers limit the length of history and how often it is written.
  const play = async (journey) => {
    expect(await (await openPage()).evaluate(travel, model(journey))).toBe('agrees');
  };
  await fc.assert(fc.asyncProperty(journeys, play), { ...settings(5), endOnFailure: true });
});

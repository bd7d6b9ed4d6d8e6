import { render } from 'lit-html';
import { Container } from 'viewright';
import { expect, it } from 'vitest';
import { preplanned } from './preplanned.js';

it('runs each jsdom project against the builds it is named for', ({ task }) => {
  const development = task.file.projectName === 'development';
  expect(__DEV__).toBe(development);
  // Only lit-html's development build has this hook.
  expect('setSanitizer' in render).toBe(development);
});

it('sends the specs of the production project through the optimiser', () => {
  class Greeting extends Container {
    render() {
      this.setLayout({ tagName: 'p', content: this.props.name });
    }
  }
  expect(String(Greeting).includes('preplan')).toBe(!__DEV__);
  expect(preplanned(new Greeting(), { tagName: 'p' })).not.toHaveProperty('tagName');
});

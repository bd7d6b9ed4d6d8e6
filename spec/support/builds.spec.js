import { render } from 'lit-html';
import { expect, it } from 'vitest';

it('runs each jsdom project against the builds it is named for', ({ task }) => {
  const development = task.file.projectName === 'development';
  expect(__DEV__).toBe(development);
  // Only lit-html's development build has this hook.
  expect('setSanitizer' in render).toBe(development);
});

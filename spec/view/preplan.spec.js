import { Container } from 'viewright';
import { expect, test } from 'vitest';
import { preplan } from '../../lib/preplan.js';

test('stops building a literal that is used often, and shows the same before and after', () => {
  let builds = 0;
  const site = preplan(([text]) => {
    builds++;
    return { tagName: 'p', content: text };
  });
  class Note extends Container {
    render() {
      this.setLayout(site(this, [this.props.text]));
    }
  }
  const note = new Note({ text: '0' });
  const paragraph = note.getNode().firstChild;
  for (let count = 1; count < 20; count++) {
    note.setProps({ text: `${count}` }).refresh();
    expect(note.getNode().innerHTML).toBe(`<p>${count}</p>`);
  }
  expect(note.getNode().firstChild).toBe(paragraph);
  expect(builds).toBe(__DEV__ ? 1 : 5);
});

import { expect, it } from 'vitest';
import { openPage } from '../support/browser.js';

it("lets a child take the focus as it is set up, and keeps it and the user's text when the target changes", async () => {
  const page = await openPage({ html: '<p id="one"></p><p id="two"></p>' });
  await page.evaluate(() => {
    const { Container, Portal } = viewright;
    class Field extends Container {
      static tagName = 'input';
      onSetup() {
        this.getNode().focus();
      }
    }
    class Page extends Container {
      render() {
        this.setLayout({ view: Portal, to: this.props.to, childViews: { view: Field } });
      }
    }
    window.app = new Page({ to: '#one' }).placeIn(document.body);
  });
  await page.keyboard.type('ab');
  await page.evaluate(() => void app.setProps({ to: '#two' }).refresh());
  await page.keyboard.type('c');
  expect(await page.inputValue('#two input')).toBe('abc');
});

import { openPage, touchscreen } from '../../support/browser.js';

/**
 * A tall page with #inner (300 by 300, at the origin) in #outer. Each list names the gestures or events that
 * the element listens for, and `window.heard` gets each one's figures.
 */
export async function stage(inner, { outer = [], node = {}, ...options } = {}) {
  const page = await openPage({
    touch: true,
    viewport: { width: 400, height: 600 },
    html: '<style>body { margin: 0; height: 3000px } #inner { display: block; width: 300px; height: 300px }</style>',
    ...options,
  });
  await page.evaluate(
    ([inner, outer, node]) => {
      const { builder, Container, enableGestures } = window.viewright;
      enableGestures();
      window.heard = [];
      const listeners = (names, prefix = '') =>
        Object.fromEntries(names.map((name) => [`on${name}`, ['note', prefix + name]]));
      class Stage extends Container {
        static views = { Panel: class extends Container {} };
        state = { inner, node };

        render() {
          const { inner, node } = this.state;
          this.setHost({ id: 'outer', ...listeners(outer, 'outer ') });
          this.setLayout(node && { id: 'inner', childViews: 'Some text', ...listeners(inner), ...node });
        }

        note(name, { suits, getRawEvent, ...figures }) {
          window.heard.push({ name, ...figures });
        }
      }
      window.app = builder.build({ view: Stage }).placeIn(document.body);
    },
    [inner, outer, node],
  );
  const heard = () => page.evaluate(() => window.heard);
  return {
    page,
    heard,
    touch: await touchscreen(page),
    names: async () => (await heard()).map(({ name }) => name),
    change: (patch) =>
      page.evaluate((patch) => window.app.update((state) => ({ ...state, ...patch })), patch),
  };
}

/** One real pointer. Its events carry times of their own, `after` milliseconds apart, however busy the machine is. */
export async function pointer(page, pointerType) {
  const session = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  let at;

  async function send([touchType, mouseType], point, after) {
    at = point;
    timestamp += after / 1000;
    const isUp = touchType === 'touchEnd';
    const mouse = {
      type: mouseType,
      ...at,
      pointerType,
      button: 'left',
      buttons: isUp ? 0 : 1,
      clickCount: 1,
    };
    await (pointerType === 'touch'
      ? session.send('Input.dispatchTouchEvent', {
          type: touchType,
          touchPoints: isUp ? [] : [at],
          timestamp,
        })
      : session.send('Input.dispatchMouseEvent', { ...mouse, timestamp }));
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => resolve())));
  }

  const down = (x, y, after = 10) => send(['touchStart', 'mousePressed'], { x, y }, after);
  const move = (x, y, after = 20) => send(['touchMove', 'mouseMoved'], { x, y }, after);
  const up = (after = 0) => send(['touchEnd', 'mouseReleased'], at, after);
  return {
    down,
    move,
    up,
    async tap(x, y, after) {
      await down(x, y, after);
      await up(10);
    },
    /** From the middle of #inner, in two steps of 20 milliseconds. */
    async flick(deltaX, deltaY) {
      await down(150, 150);
      await move(150 + deltaX / 2, 150 + deltaY / 2);
      await move(150 + deltaX, 150 + deltaY);
      await up();
    },
  };
}

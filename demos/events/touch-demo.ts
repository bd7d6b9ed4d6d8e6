import { Container, type View } from 'viewright';
import { Example } from './example.js';

const clampPercent = (value: number) => Math.min(100, Math.max(0, value));

export class TouchDemo extends Container {
  declare refs: { pad: View };
  state = { x: 50, y: 50, held: false, lastEvent: '' };

  render() {
    const { x, y, held, lastEvent } = this.state;
    this.setLayout({
      view: Example,
      heading: 'Touch and mouse',
      summary:
        'Any DOM event can be named in a layout. Modifiers cancel its default, pick a key or listen on the window.',
      code: [
        "ontouchstart: 'grab',",
        "'ontouchmove.prevent': 'drag',",
        "onmousedown: 'grab',",
        "'onmousemove.window': 'drag',",
        "'onkeydown.up': ['nudge', 0, -5],",
      ],
      result: lastEvent ? `Last event: ${lastEvent}` : 'Drag, or use the arrow keys.',
      childViews: {
        ref: 'pad',
        className: { pad: true, held },
        role: 'application',
        'aria-label': 'Drag pad. The arrow keys move the dot.',
        tabindex: 0,
        ontouchstart: 'grab',
        'ontouchmove.prevent': 'drag',
        // Cancelling touchend stops the mouse events that a browser sends after a tap.
        'ontouchend.prevent': 'release',
        ontouchcancel: 'release',
        // A touch stays with the element where it began. The mouse has to be followed on the window.
        onmousedown: 'grab',
        'onmousemove.window': 'drag',
        'onmouseup.window': 'release',
        'onkeydown.left': ['nudge', -5, 0],
        'onkeydown.right': ['nudge', 5, 0],
        'onkeydown.up': ['nudge', 0, -5],
        'onkeydown.down': ['nudge', 0, 5],
        childViews: { className: 'dot', style: { left: `${x}%`, top: `${y}%` } },
      },
    });
  }

  grab(event: MouseEvent | TouchEvent) {
    if ('button' in event && event.button !== 0) return;
    this.update((state) => {
      state.held = true;
    });
    this.drag(event);
  }

  drag(event: MouseEvent | TouchEvent) {
    if (!this.state.held) return;
    const { clientX, clientY } = 'touches' in event ? event.targetTouches[0] : event;
    const { left, top, width, height } = this.refs.pad.getNode().getBoundingClientRect();
    this.moveTo(((clientX - left) / width) * 100, ((clientY - top) / height) * 100, event);
  }

  release(event: MouseEvent | TouchEvent) {
    if (!this.state.held) return;
    this.update((state) => {
      state.held = false;
      state.lastEvent = event.type;
    });
  }

  nudge(right: number, down: number, event: KeyboardEvent) {
    event.preventDefault();
    this.moveTo(this.state.x + right, this.state.y + down, event);
  }

  private moveTo(x: number, y: number, event: Event) {
    this.update((state) => {
      state.x = clampPercent(x);
      state.y = clampPercent(y);
      state.lastEvent = event.type;
    });
  }
}

import { Button, Container } from 'viewright';
import { Example } from './example.js';

class Bell extends Container<{ events: { rang: [count: number] } }> {
  static module = 'Bell';
  static events = ['rang'];

  private rings = 0;

  render() {
    this.setLayout({ view: Button, value: 'Ring the bell', action: 'ring' });
  }

  ring() {
    this.rings += 1;
    this.fire('rang', this.rings);
  }
}

/** Hears any bell inside it, however deep, and can keep the sound from going further. */
class Room extends Container<{ props: { name: string; soundproof?: boolean } }> {
  state = { heard: 0 };

  onInitialize() {
    this.on('rang', 'Bell', this.hear);
  }

  render() {
    this.setHost({ className: { room: true, soundproof: this.props.soundproof } });
    this.setLayout([{ tagName: 'p', content: `${this.props.name} heard ${this.state.heard}` }, this.slot()]);
  }

  hear() {
    if (this.props.soundproof) this.event.stopPropagation();
    this.update((state) => {
      state.heard += 1;
    });
  }
}

export class BubblingDemo extends Container {
  state = { soundproof: false, result: 'The page has heard nothing.' };

  onInitialize() {
    this.on('rang', this.report);
  }

  render() {
    const { soundproof, result } = this.state;
    this.setLayout({
      view: Example,
      heading: 'A bubbling event',
      summary: 'A fired event visits each enclosing view in turn, until one of them stops it.',
      code: [
        '// In Bell',
        "this.fire('rang', this.rings);",
        '',
        '// In any view around it',
        "this.on('rang', 'Bell', this.hear);",
        'this.event.stopPropagation();',
      ],
      result,
      childViews: [
        {
          view: Room,
          name: 'Hall',
          childViews: { view: Room, name: 'Studio', soundproof, childViews: { view: Bell } },
        },
        {
          tagName: 'label',
          childViews: [
            { tagName: 'input', type: 'checkbox', checked: soundproof, onchange: 'toggleSoundproof' },
            'Stop it in the studio',
          ],
        },
      ],
    });
  }

  report(count: number) {
    const source = this.event.target.module();
    this.update((state) => {
      state.result = `The page heard ring ${count} from ${source}.`;
    });
  }

  toggleSoundproof() {
    this.update((state) => {
      state.soundproof = !state.soundproof;
    });
  }
}

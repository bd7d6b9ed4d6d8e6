import { Button, Container, type GestureEvent } from 'viewright';

export class Gestures extends Container {
  follow(_event: GestureEvent) {}
  archive(_id: number, _event: GestureEvent) {}
  key(_event: KeyboardEvent) {}

  render() {
    this.setHost({ onpinch: 'follow', 'onpan.x': 'follow' });
    this.setLayout({ ontap: 'follow', 'onswipe.left': ['archive', 1] });
    this.setLayout({ view: Button, onlongpress: 'follow' });
    this.setLayout({ onpanend: (event) => event.deltaX.toFixed() });
    this.setLayout({ ontap: 'folow' }); // error: folow
    this.setLayout({ onswipe: 'key' }); // error: key
  }
}

import { Container, Router } from 'viewright';
import { todo } from './views.js';

const wide = { tagName: 'li', className: 'row', title: 'A row', role: 'option', lang: 'en', tabindex: 0 };

export class Messages extends Container {
  render() {
    this.setLayout({ childViews: [todo].map(() => ({ ...wide, onclick: 'sav' })) }); // error: 'sav'
    this.setLayout([[todo].map(() => ({ ...wide, childViews: [{ ...wide, onclick: 'sav' }] }))]); // error: 'sav'
    this.setLayout({ view: Router, routes: { '/': async () => ({ ...wide, onclick: 'sav' }) } }); // error: 'sav'
  }
}

import { html, nothing } from 'lit-html';
import { Container, type DomEvent, type ElementRef, type Layout, View } from 'viewright';
import { Row, todo, typeOf } from './views.js';

class User extends View<{ props: { id: number; content?: string } }> {}

class Money {
  cents = 0;
  toString() {
    return `${this.cents}`;
  }
}

interface FormRefs {
  field: ElementRef<HTMLInputElement>;
  row?: Row;
}

export class Form extends Container {
  declare refs: FormRefs;

  save() {}
  typed(event: DomEvent<InputEvent, HTMLInputElement>) {
    return event.currentTarget.value;
  }

  references() {
    this.setLayout([
      { tagName: 'input', ref: 'field', oninput: 'typed' },
      { view: Row, todo, ref: 'row' },
    ]);
    this.refs.field.getNode().select();
    typeOf(this.refs.field.getNode()).is<HTMLInputElement>();
    this.add(this.refs.field);
    this.refs.feild; // error: 'feild'
    this.setLayout({ ref: 'feild' }); // error: no ref 'feild'
  }

  currentTargets(flag: boolean, tagName: string, label: Layout) {
    this.setLayout([
      { tagName: 'input', oninput: (event) => event.currentTarget.select() },
      { childViews: { tagName: 'form', 'onsubmit.prevent': (event) => event.currentTarget.reset() } },
      { tagName: 'circle', onclick: (event) => event.currentTarget.r },
      { tagName: flag ? 'ul' : 'ol', onclick: (event) => event.currentTarget.type },
      { tagName, onclick: (event) => event.currentTarget as HTMLInputElement },
      { tagName: 'a', onclick: (event) => (event.currentTarget as SVGAElement).href.baseVal },
      {
        tagName: 'a',
        onclick: (event) => event.currentTarget.setAttribute('href', event.currentTarget.href.trim()),
      },
      { tagName: 'a', onclick: (event) => (event.currentTarget.href = '/next') },
      { tagName: 'a', 'onresize.window': (event) => event.currentTarget as Window },
      flag && { tagName: 'video', onended: (event) => event.currentTarget.play() },
      flag
        ? { tagName: 'input', onblur: (event) => event.currentTarget.value }
        : { tagName: 'a', onblur: (event) => event.currentTarget.href },
      flag ? { tagName: 'a', onclick: (event) => event.x } : { view: Row, todo, onclick: (event) => event.x },
      flag ? { tagName: 'a', onclick: (event) => event.x } : { onclick: (event) => event.x },
      [todo].map(() => ({ tagName: 'input', onkeydown: (event) => event.currentTarget.value })),
      flag
        ? { tagName: 'input', onblur: 'save' }
        : { tagName: 'a', onblur: (event) => event.currentTarget.href },
      flag ? html`` : { onclick: (event) => event.x },
      flag ? label : { childViews: [{ onclick: (event) => event.x }] },
      flag ? { tagName: 'p' } : { view: Row, todo, onremoved: (id) => id },
      flag && { view: Row, todo, onremoved: (id) => typeOf(id).is<number>() },
      ...[todo].map(() => ({ tagName: 'hr' })),
      { tagName: 'input', onkeydown: (event) => event.key },
    ]);
    this.setLayout(
      flag ? { tagName: 'p' } : { tagName: 'input', oninput: (event) => event.currentTarget.value },
    );
    this.setLayout(
      flag
        ? { tagName: 'input', onblur: (event) => event.currentTarget.value }
        : { tagName: 'a', onblur: (event) => event.currentTarget.href },
    );
    this.setLayout([
      { tagName: 'p', onblur: (event) => event },
      flag && { tagName: 'a', onblur: (event) => event.currentTarget.value }, // error: 'value'
    ]);
    this.setLayout([flag ? { tagName: 'a', onblur: (event) => event.currentTarget.value } : 'Text', 'Text']); // error: 'value'
  }

  keys(tagName: string, label: Layout, error: Error, unknown: unknown) {
    this.setLayout([
      { tagName: 'svg', viewBox: '0 0 1 1', tabIndex: 0, 'stroke-width': 1, fill: 'red', stroke: 'red' },
      { tagName: 'label', for: 'name', 'aria-label': 'Name', onMyEvent: 'save' },
      { tagName: 'my-chip', tag: 'a', text: 'b', onClick: 'save', onValueChanged: 'save' },
      { tagName: 'button', is: 'my-button', tag: 'a' },
      { tagName, tag: 'a' },
      { tagName: 'meta', name: 'description', content: 'Text' },
      { view: User, id: 'user-7', props: { id: 7 } },
      { view: Row, todo, id: 'row', role: 'row' },
    ]);
    this.setLayout([new URL('a:b'), new Date(), html``, new Money()].map((content) => ({ content })));
    this.setLayout([
      { content: new URL('a:b') },
      { content: new Date() },
      { content: html`` },
      { content: new Money() },
    ]);
    this.setLayout([
      { content: ['a', 1] },
      { content: [] },
      { content: label },
      { content: error },
      { content: unknown },
    ]);
    this.setLayout({ content: nothing, title: nothing, className: nothing, onclick: nothing, ref: nothing });
    this.setLayout({ view: Row, todo, tone: nothing, onremoved: nothing }); // error: 'tone' has the wrong type
    this.setLayout({
      'onkeydown.ctrl.k.prevent': 'save',
      'onkeyup.?': 'save',
      'onkeyup.pagedown.window': 'save',
    });
    this.setLayout({ 'onpanend.x': 'save', 'onclick.self.once.shift': 'save', 'onmy-event.stop': 'save' });
    this.setHost({ onValueChanged: 'save', tag: 'a' });
    this.setLayout({ tagName: 'my-chip', class: 'a' }); // error: 'className'
    this.setLayout({ tagName: 'my-chip', 'onclick.stpo': 'save' }); // error: unknown modifier 'stpo'
    this.setLayout({ view: Row, todo, 'onremoved.onec': 'save' }); // error: unknown modifier 'onec'
    this.setLayout({ 'onwheel.passive.prevent': 'save' }); // error: cannot both prevent and be passive
    this.setLayout({ 'onKeyDown.enter': 'save' }); // error: is written 'onkeydown.enter'
    this.setLayout({ classname: 'a' }); // error: is written 'className'
    this.setLayout({ content: this.save }); // error: 'content' takes text
    this.setLayout({ view: User, props: { id: 7 }, content: 'Ada' }); // error: write props: { content }
  }
}

export class Undeclared extends Container {
  read(name: string, other: Container) {
    const { first } = this.refs;
    const all: Record<string, View> = this.refs;
    this.setLayout({ ref: 'any' });
    this.setLayout({ ref: 'any', onclick: 'sav' }); // error: 'sav'
    this.refs.any?.select(); // error: 'select'
    return [
      all,
      first,
      this.refs[name]?.getNode<HTMLInputElement>(),
      Object.values(other.refs).map((ref) => ref.getNode()),
    ];
  }
}

export class Mistaken extends Container {
  declare refs: { field: HTMLInputElement };

  render() {
    this.setLayout({ ref: 'field' }); // error: declare it as an ElementRef
  }
}

export const views: View[] = [new Form(), new Undeclared()];

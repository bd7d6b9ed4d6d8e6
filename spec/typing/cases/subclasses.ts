import { builder, Container, type Layout, View } from 'viewright';
import { Row, type Todo, todo, typeOf } from './views.js';

interface PanelProps {
  title: string;
  note?: string;
}
interface PanelEvents {
  closed: [reason?: string];
  moved: [...ids: number[]];
}
interface PanelRefs {
  head: View;
}

export abstract class Panel extends Container<{ props: PanelProps; events: PanelEvents }> {
  abstract body(): Layout;
  abstract confirm(event: MouseEvent): void;
  cancel?(): void;

  override render() {
    return this.setLayout([{ onclick: 'confirm', onblur: this.cancel && 'cancel' }, this.body()]);
  }

  close() {
    this.invoke('closed').invoke('closed', 'done').fire('moved', 1, 2);
    this.invoke('closed', 1); // error: 'number' is not assignable
  }
}

export class Dialog extends Panel {
  override body(): Layout<Dialog> {
    return { onclick: 'close' };
  }
  override confirm() {}
  override render() {
    super.render();
    this.setHost({ onclick: 'close' }).setLayout({ onclick: 'confirm' }).close();
    this.setHost({}).setLayout({ onclick: 'confrm' }); // error: 'confrm'
    return this.setLayout({ view: Dialog, title: '', note: undefined, onclosed: 'close', onmoved: 'close' });
  }
}

export class WithRefs extends Container {
  declare refs: Readonly<PanelRefs>;

  render() {
    this.setLayout({ ref: 'head' });
    this.setLayout({ ref: 'foot' }); // error: no ref 'foot'
  }
}

export class Hidden extends Container {
  private secret() {}
  protected shared() {}
  #own() {}

  render() {
    this.setLayout([{ onclick: this.secret }, { onclick: this.shared }, { onclick: this.#own }]);
    this.setLayout({ onclick: 'secret' }); // error in TypeScript 7: no public method 'secret'
    this.setLayout({ onclick: 'shared' }); // error in TypeScript 7: no public method 'shared'
    this.setLayout({ onclick: 'secert' }); // error: no public method 'secert'
  }
}

export class Namesakes extends Container {
  render() {
    this.setLayout([{ onclick: 'remove' }, { onclick: ['select', todo] }, { onclick: 'refresh' }]);
    this.setLayout([{ onclick: 'destroy' }, { onclick: ['emit', 'closed'] }, { onclick: ['fire', 'a', 1] }]);
    this.setLayout({ onclick: ['setProps', { open: true }] });
  }
  remove() {}
  select(_todo: Todo) {}
}

// biome-ignore lint/suspicious/noExplicitAny: TypeScript requires it of a mixin
function closable<Base extends new (...args: any[]) => Container>(Class: Base) {
  return class extends Class {
    render() {
      this.setLayout({ onclick: 'close' });
    }
    close() {}
  };
}

export class Constructed extends Row {
  constructor(props?: Row['props']) {
    super(props);
    this.setLayout({ onclick: 'go' });
  }
  go() {}
}

builder.build({
  view: class extends View {
    go() {}
  },
});
typeOf(builder.build({ view: closable(Container) }).close()).is<void>();

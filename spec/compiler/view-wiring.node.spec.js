import { Container, View } from 'viewright';
import { expect, it } from 'vitest';
import { compileTemplate } from '../../lib/compiler/compile.js';
import { INHERITED } from '../../lib/compiler/emit/view-wiring.js';

const compile = (members, markup, imports = '') =>
  compileTemplate(`${imports}\nclass {\n${members}\n}\n${markup}`, 'todo-list.marko').code;

it.each([
  [
    'save() {}',
    '<button on-click("svae")/>',
    /marko:5:9: TodoList has no method "svae" for on-click. The nearest is "save"\./,
  ],
  ['static save() {} #drop() {}', '<if test="true">\n<p on-click("save", 1)/></if>', /marko:6:4: .*"save"/],
  ['save() {}', '<Row on-removed("forget")/>', /marko:5:6: .*"forget"/, "import Row from './row.marko';"],
  ['', '<div>\n  <Row/></div>', /marko:6:3: The tag <Row> was never imported/],
  ['', '<Button/>', /<Button> was never imported/],
])('refuses class { %s } %s', (members, markup, message, imports) => {
  expect(() => compile(members, markup, imports)).toThrow(message);
});

it.each([
  ['save = () => {}', '<p on-click("save")/>'],
  ["'save'() {}", '<p on-click("save")/>'],
  ['onInitialize() { this.save = this.props.save; }', '<p on-click("save")/>'],
  ['onInitialize() { Object.assign(this, this.props.methods); }', '<p on-click("save")/>'],
  ['static helpers = [];', '<p on-click("save")/>'],
  ["['sa' + 've']() {}", '<p on-click("save")/>'],
  ['', '<p on-click("destroy") on-input("sa" + input.name) on-blur(input.method)/>'],
  ['', '<DIV><H1/></DIV>'],
])('accepts class { %s } %s', (members, markup) => {
  expect(compile(members, markup)).toContain('setLayout');
});

it('knows the methods that a view inherits', () => {
  const methods = [View, Container].flatMap(({ prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([name, { value }]) => value && name !== 'constructor',
    ),
  );
  expect(INHERITED.toSorted()).toEqual(methods.map(([name]) => name).sort());
});

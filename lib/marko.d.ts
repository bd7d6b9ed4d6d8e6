declare module '*.marko' {
  import type { Container } from 'viewright';
  import type { Template } from 'viewright/template';

  /** A template or, if the file has a `class` block, a view. One declaration has to stand for both. */
  const compiled: Template & typeof Container;
  export default compiled;
}

declare module '*.marko.html' {
  export { default } from '*.marko';
}

declare module '*?marko' {
  export { default } from '*.marko';
}

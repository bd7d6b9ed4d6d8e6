/** Looks a member up past the object itself, which is where a form keeps its fields. */
const pastOwnProperties: ProxyHandler<object> = {
  get(form, name) {
    const member = Reflect.get(Object.getPrototypeOf(form), name, form);
    return typeof member === 'function' ? member.bind(form) : member;
  },
  set: (form, name, value) => Reflect.set(Object.getPrototypeOf(form), name, value, form),
};

/**
 * A form's fields hide its members: with an input named "style" in it, `form.style` is that input. So whatever
 * may be a form is read and called through this. The result is no node: never compare it, or give it to the DOM.
 */
export const unshadowed = <Kind extends EventTarget>(node: Kind): Kind =>
  (node as Kind & { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'HTMLFormElement'
    ? (new Proxy(node, pastOwnProperties) as Kind)
    : node;

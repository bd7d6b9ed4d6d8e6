import { type ElementPiece, elementPiece } from './pieces.js';
import { joinClasses } from './values.js';

/**
 * Lays what the owner set on a view's element over what the view set itself. Classes and styles are
 * joined, listeners run side by side, and for anything else the owner wins.
 */
export function mergeHosts(own?: ElementPiece, given?: ElementPiece): ElementPiece | undefined {
  if (!own || !given) return own ?? given;
  let { shape } = own;
  const values = [...own.values];
  const positions = new Map(shape.bindings.map(({ key }, index) => [key, index]));
  given.shape.bindings.forEach((binding, index) => {
    const { kind, key } = binding;
    const value = given.values[index];
    const at = positions.get(key) ?? -1;
    if (at < 0 || kind === 'listener' || kind === 'ref') {
      // The second binding for one key goes under a key that no node can have.
      shape = shape.withBinding(at < 0 ? binding : { ...binding, key: `<${key}` });
      values.push(value);
    } else if (kind === 'class') values[at] = joinClasses([values[at], value]);
    else if (kind === 'style' && values[at] && value) values[at] += `;${value}`;
    else values[at] = value ?? values[at];
  });
  return elementPiece(shape, values);
}

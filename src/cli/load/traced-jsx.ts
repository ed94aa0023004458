import { development } from "../../state/development.js";
import { type Component, type Element, jsx } from "../../view/mount/element.js";
import { blame } from "../errors.js";

export { Fragment } from "../../view/mount/element.js";

/**
 * What JSX compiles to under `dev`. An element is mounted after the code that made it has returned, so the stack of an
 * error in its props does not lead to the app. This notes the element's own line.
 */
export function jsxDEV(
  type: Component<object>,
  props: object,
  key: unknown,
  _isStatic: boolean,
  source?: { fileName: string; lineNumber: number },
): Element {
  const element = jsx(type, props, key);
  if (!source) return element;
  // The element must not be wrapped: rows are updated in place, and cases of a `Switch` are found, by its type.
  development.errorListeners ??= new WeakMap();
  development.errorListeners.set(element, (error) => blame(error, { path: source.fileName, line: source.lineNumber }));
  return element;
}

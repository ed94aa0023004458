import { Match } from "../../view/components/control.js";
import { build, Primitive } from "../../view/mount/build.js";
import { type Component, Element, jsx } from "../../view/mount/element.js";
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
  // A `Switch` reads its cases without mounting them.
  if (!source || type === Match) return element;
  const traced = new Primitive((site) => {
    try {
      build(element, site);
    } catch (error) {
      blame(error, { path: source.fileName, line: source.lineNumber });
      throw error;
    }
  });
  // A component that returned the primitive itself would count as built in, and its views would not have its name.
  return new Element(() => traced, props);
}

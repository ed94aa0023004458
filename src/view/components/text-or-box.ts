import { signal, untracked, watch } from "../../state/reactive.js";
import { applyProps } from "../mount/apply-props.js";
import {
  addNode,
  addView,
  boxListeners,
  build,
  isText,
  Primitive,
  runComponents,
  type Site,
  siteOfRoot,
} from "../mount/build.js";
import type { Child } from "../mount/element.js";
import type { BoxProps } from "../props.js";

function mount(props: BoxProps, site: Site): void {
  const node = addNode("text", site);
  applyProps(node, props);
  const inside = { parent: node, component: site.component };
  // The children may have to be mounted a second time, which must not run their components again.
  const children = runComponents(props.children);
  const holdsBox = signal(false);
  boxListeners.set(node, () => {
    holdsBox.value = true;
  });
  const asText = node.scope.child();
  asText.run(() => build(children, inside));
  node.flow?.invalidate();
  watch(node.scope, () => {
    if (!holdsBox.value) return;
    untracked(() => {
      asText.dispose();
      node.becomeBox();
      node.scope.guard(() => build(children, inside));
    });
  });
}

/**
 * For widget authors: a view for a label that may hold anything. It is a `Text` until a box appears among its children, and
 * from then on a `Row`. It stays the same view, and so keeps focus. Inside a `Text` it can hold only text.
 */
export function TextOrBox(props: BoxProps): Child {
  return new Primitive((site) => {
    if (site.parent.inText || isText(props.children)) addView("text", props, site);
    else mount({ ...props, defaults: { flexDirection: "row", ...props.defaults } }, siteOfRoot(site, props));
  });
}

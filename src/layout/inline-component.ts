import { applyProps } from "../view/mount/apply-props.js";
import { addNode, build, Primitive, siteOfRoot } from "../view/mount/build.js";
import type { Child } from "../view/mount/element.js";
import type { BoxProps } from "../view/props.js";
import { InlineViews } from "../view/tree/inline-views.js";
import { flowOf } from "../view/tree/text-flow.js";
import { inlineLayout } from "./inline.js";

/**
 * Puts views or an image among the words of a `Text`, where they wrap as one character does. It takes the props of a
 * `Row`, and outside a `Text` it is one. `alignSelf` places it against the letters, on their baseline by default.
 */
export function Inline(props: BoxProps): Child {
  return new Primitive((given) => {
    const site = siteOfRoot(given, props);
    if (site.parent.inText) flowOf(site.parent.enclosingBox()).inlines ??= new InlineViews(inlineLayout);
    const node = addNode("box", site);
    node.inText = false;
    applyProps(node, { ...props, defaults: { flexDirection: "row", ...props.defaults } });
    build(props.children, { parent: node, component: site.component });
  });
}

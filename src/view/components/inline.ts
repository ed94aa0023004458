import { applyProps } from "../mount/apply-props.js";
import { addNode, build, Primitive, siteOfRoot } from "../mount/build.js";
import type { Child } from "../mount/element.js";
import type { BoxProps } from "../props.js";
import { InlineViews } from "../tree/inline-views.js";
import { flowOf } from "../tree/text-flow.js";

/**
 * Puts views or an image among the words of a `Text`, where they wrap as one character does. It takes the props of a
 * `Row`, and outside a `Text` it is one. `alignSelf` places it against the letters, on their baseline by default.
 */
export function Inline(props: BoxProps): Child {
  return new Primitive((given) => {
    const site = siteOfRoot(given, props);
    if (site.parent.inText) flowOf(site.parent.enclosingBox()).inlines ??= new InlineViews();
    const node = addNode("box", site);
    node.inText = false;
    applyProps(node, { ...props, defaults: { flexDirection: "row", ...props.defaults } });
    build(props.children, { parent: node, component: site.component });
  });
}

import { LayoutNode } from "../../src/layout/layout-node.js";
import { chromiumTest } from "../support/chromium.js";
import { agreeWithChromium } from "../support/chromium-layout.js";
import { FAMILIES } from "../support/css-trees.js";

/** Where a word has no room, CSS lets it overflow, and we break it. */
const keepsWords = (view) =>
  view.kind !== "text" ||
  view.box.exactWidth > LayoutNode.of(view).contentWidth("minContent", view.box.percentBase) - 1e-6;

for (const [name, trees] of Object.entries(FAMILIES)) {
  chromiumTest(`random trees with ${name} have Chromium's edges`, () => agreeWithChromium(trees, keepsWords, 19));
}

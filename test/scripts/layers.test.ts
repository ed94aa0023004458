import { expect, test } from "vitest";
import { importFault } from "../../scripts/layers.js";

test.each([
  ["layout/flex.ts", "view/node.js", undefined],
  ["view/node.ts", "layout/flex.js", "view comes before layout"],
  ["widgets/button.tsx", "view/node.js", "widgets may import only core"],
  ["extra/file.ts", "view/node.js", '"extra" has no place in scripts/layers.ts'],
])("%s importing %s", (file, target, fault) => expect(importFault(file, target)).toBe(fault));

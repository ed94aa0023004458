import { expect, test } from "vitest";
import { importFault } from "../../scripts/layers.js";

const CONTRACT = "backends may import only core, contract/common, contract/pixels, platform/, fonts/";

test.each([
  ["layout/flex.ts", "view/node.js", undefined],
  ["view/node.ts", "layout/flex.js", "view comes before layout"],
  ["widgets/button.tsx", "view/node.js", "widgets may import only core"],
  ["extra/file.ts", "view/node.js", '"extra" has no place in scripts/layers.ts'],
  ["backends/tty/session.ts", "contract/common.js", undefined],
  ["backends/tty/session.ts", "platform/media/png.js", undefined],
  ["backends/tty/session.ts", "app/running-app.js", CONTRACT],
  ["backends/tty/session.ts", "contract/legibility.js", CONTRACT],
  ["backends/webgl/run.ts", "raster/surface.js", CONTRACT],
])("%s importing %s", (file, target, fault) => expect(importFault(file, target)).toBe(fault));

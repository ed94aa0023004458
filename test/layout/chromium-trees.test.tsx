import { Box } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";
import flex from "./flex-trees.json";
import grid from "./grid-trees.json";

const named = (kind, trees) => trees.map((tree, index) => [`${kind} tree ${index}`, tree]);

test.each([...named("flex", flex), ...named("grid", grid)])("%s has Chromium's edges", async (_, tree) => {
  const found = [];
  const viewOf = ({ style, children = [], box }) => (
    <Box {...style} ref={(view) => found.push([view, box])}>
      {children.map(viewOf)}
    </Box>
  );
  await show(viewOf(tree), 200, 100);
  const edges = (x, y, width, height) => [x, y, x + width, y + height];
  for (const [{ bounds }, box] of found) {
    const ours = edges(bounds.x, bounds.y, bounds.width, bounds.height);
    const worst = Math.max(...edges(...box).map((edge, side) => Math.abs(edge - ours[side])));
    expect(worst, `${JSON.stringify(bounds)} against ${box}`).toBeLessThanOrEqual(0.55);
  }
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Box } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

/*
 * Taffy's and Yoga's test cases, whose boxes come from Chrome. A pixel is a cell, each box counts from its parent, and
 * a text is given as the widths of its words, which are 10 tall.
 */

const folder = process.env.TRIPTYCH_CONFORMANCE_DIR;

function Words({ words, gap, minWidth }) {
  return (
    <Box flexDirection="row" flexWrap="wrap" flexShrink={1} columnGap={gap} minWidth={minWidth}>
      {words.map((width) => (
        <Box width={width} height={10} flexShrink={0} />
      ))}
    </Box>
  );
}

async function agrees({ width, root }) {
  const views = new Map();
  const viewOf = (node) => (
    <Box minWidth="auto" minHeight="auto" {...node.props} ref={(view) => views.set(node, view)}>
      {node.text ? <Words {...node.text} /> : node.children.map(viewOf)}
    </Box>
  );
  const page = (
    <Box width={width} height={20_000} flexDirection="row" alignItems="flex-start" overflow="visible">
      {viewOf(root)}
    </Box>
  );
  const ui = await show(page, 1, 1);
  const matches = (node, origin) => {
    if (node.props.display === "none") return true;
    if (node.props.display === "contents") return node.children.every((child) => matches(child, origin));
    const { bounds } = views.get(node);
    const [x, y, width, height] = node.box;
    const errors = [bounds.width - width, bounds.height - height];
    if (origin) errors.push(bounds.x - origin.x - x, bounds.y - origin.y - y);
    return errors.every((error) => Math.abs(error) < 0.1) && node.children.every((child) => matches(child, bounds));
  };
  const result = matches(root, undefined);
  ui.dispose();
  return result;
}

test.skipIf(!folder)("at least 97% of the cases in TRIPTYCH_CONFORMANCE_DIR have Chrome's boxes", async () => {
  const cases = JSON.parse(readFileSync(join(folder, "layout.json"), "utf8"));
  const failed = [];
  for (const each of cases) if (!(await agrees(each))) failed.push(each.name);
  expect(cases.length).toBeGreaterThan(0);
  expect(failed.length, failed.join("\n")).toBeLessThanOrEqual(0.03 * cases.length);
});

import { Box, ProgressBar, Sparkline, signal } from "triptych-ui";
import { expect, test } from "vitest";
import { draw, show } from "../support/draw.js";

test.each([
  [0, "────"],
  [0.375, "━╸──"],
  [7, "━━━━"],
  [-1, "────"],
  [Number.NaN, "────"],
])("a progress bar at %d", async (value, row) => {
  expect(await draw(<ProgressBar value={value} />, 4)).toEqual([row]);
});

test("a drawing follows its signals, its size and the theme", async () => {
  const [value, accent] = [signal(1), signal("red")];
  const ui = await show(
    <Box theme={() => ({ accent: accent.value })}>
      <ProgressBar value={value} max={4} />
    </Box>,
    4,
  );
  value.value = 2;
  accent.value = "green";
  ui.resize(6, 1);
  expect([ui.text(), ui.cell(0, 0).color]).toEqual(["━━━───", "green"]);
});

test("a sparkline shows its newest values, with gaps", async () => {
  expect(await draw(<Sparkline values={[9, 0, 4, Number.NaN, 8]} />, 4)).toEqual(["▁▄ █"]);
  expect(await draw(<Sparkline values={[1, 3]} max={4} height={2} />, 4)).toEqual(["   ▄", "  ▄█"]);
  expect(await draw(<Sparkline values={[]} />, 4)).toEqual([""]);
});

import { Box, CellRenderer, mount, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";

test("a tint stays as it is under a renderer that gets every op of every frame", () => {
  const cells = new CellRenderer();
  const count = signal(0);
  const app = mount(
    () => (
      <Box>
        <Text background="#00ff0040">tint</Text>
        <Text>{count}</Text>
      </Box>
    ),
    { size: { width: 6, height: 2 }, renderer: { render: (frame) => cells.render(frame) } },
  );
  app.flush();
  const first = cells.grid.cell(0, 0).background;
  count.value++;
  app.flush();
  app.exit();
  expect([cells.grid.cell(0, 0).background, cells.grid.cell(0, 1).text]).toEqual([first, "1"]);
});

import { Box, Button, Row, ScrollView, Stack, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

function recorder(...names) {
  const log = [];
  const on = (id) => ({
    id,
    ...Object.fromEntries(names.map((name) => [name, (event) => log.push(`${event.type} ${id}`)])),
  });
  return { log, on };
}

test("click, double click and secondary click", async () => {
  const { log, on } = recorder("onClick", "onDoubleClick", "onSecondaryClick");
  const ui = await show(<Text {...on("a")}>a</Text>);
  const at = { x: 0, y: 0 };
  ui.click(at);
  ui.advance(500);
  ui.click(at);
  ui.click(at);
  ui.click(at, { button: "secondary" });
  expect(log).toEqual(["click a", "click a", "click a", "doubleclick a", "secondaryclick a"]);
});

test("a press and release on different views clicks what holds both", async () => {
  const { log, on } = recorder("onClick");
  const ui = await show(
    <Row {...on("row")}>
      <Text {...on("a")}>a</Text>
      <Text {...on("b")}>b</Text>
    </Row>,
  );
  ui.drag(ui.getById("a"), ui.getById("b"));
  expect(log).toEqual(["click row"]);
});

test("enter and leave follow the pointer, and views that move under it", async () => {
  const { log, on } = recorder("onPointerEnter", "onPointerLeave");
  const gap = signal(0);
  const ui = await show(
    <Box {...on("box")} paddingTop={gap}>
      <Text {...on("a")} hoverStyle={{ bold: true }}>
        a
      </Text>
    </Box>,
  );
  ui.hover(ui.getById("a"));
  expect(ui.cell(0, 0).bold).toBe(true);
  gap.value = 1;
  expect(ui.cell(0, 1).bold).toBe(false);
  expect(log).toEqual(["pointerenter box", "pointerenter a", "pointerleave a"]);
});

test("a view that captures the pointer follows it outside", async () => {
  const seen = [];
  const ui = await show(
    <Box
      marginLeft={2}
      width={1}
      height={1}
      onPointerDown={(event) => event.capturePointer()}
      onPointerMove={(event) => seen.push(event.local.x)}
    />,
  );
  ui.drag({ x: 2, y: 0 }, { x: 4, y: 0 });
  ui.hover({ x: 5, y: 0 });
  expect(seen).toEqual([1, 2]);
});

test.each([
  ["auto", ["click over", "wheel over"]],
  ["none", ["click under", "wheel under"]],
  ["children", ["click under", "wheel under"]],
  ["no-wheel", ["click over", "wheel under"]],
])("pointerEvents=%s", async (pointerEvents, expected) => {
  const { log, on } = recorder("onClick", "onWheel");
  const ui = await show(
    <Stack>
      <Text {...on("under")}>a</Text>
      <Box {...on("over")} pointerEvents={pointerEvents} />
    </Stack>,
  );
  ui.click({ x: 0, y: 0 });
  ui.scroll({ x: 0, y: 0 }, 1);
  expect(log).toEqual(expected);
});

test("a span is hit where it is drawn", async () => {
  const { log, on } = recorder("onClick");
  const ui = await show(
    <Text>
      one two <Text {...on("link")}>three</Text> x
    </Text>,
    8,
  );
  expect(ui.getById("link").bounds).toEqual({ x: 0, y: 1, width: 5, height: 1 });
  for (const x of [4, 6]) ui.click({ x, y: 1 });
  expect(log).toEqual(["click link"]);
});

test("the clipped rows of a scrolled list are not hit", async () => {
  const { log, on } = recorder("onClick");
  const ui = await show(
    <Box padding={1}>
      <ScrollView height={2}>
        {[0, 1, 2, 3].map((n) => (
          <Text {...on(`${n}`)}>{n}</Text>
        ))}
      </ScrollView>
    </Box>,
  );
  ui.scroll({ x: 1, y: 1 }, 1);
  for (const y of [0, 1, 2, 3]) ui.click({ x: 1, y });
  expect(log).toEqual(["click 1", "click 2"]);
});

test("a disabled button takes no click", async () => {
  let presses = 0;
  const disabled = signal(true);
  const ui = await show(
    <Button disabled={disabled} onPress={() => presses++}>
      a
    </Button>,
  );
  ui.click(ui.getByRole("button"));
  disabled.value = false;
  ui.click(ui.getByRole("button"));
  ui.press("space");
  expect(presses).toBe(2);
});

import { Box, parseCss, Row, ScrollView, Split, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { draw, show } from "../support/draw.js";

test.each([{ flexDirection: "row" }, { display: "grid", gridTemplateColumns: "1 1" }])(
  "%o follows the direction that it inherits",
  async (props) => {
    const direction = signal("rtl");
    const ui = await show(
      <Box direction={direction}>
        <Box {...props} paddingInlineStart={1}>
          <Text>a</Text>
          <Text>b</Text>
        </Box>
      </Box>,
      5,
    );
    expect(ui.text()).toBe("  ba");
    direction.value = "ltr";
    expect(ui.text()).toBe(" ab");
  },
);

test("in a sheet, the later of a logical side and a physical one wins", async () => {
  const view = async (css) => (
    <Box sheet={await parseCss(`Row { direction: rtl } Text { ${css} }`)}>
      <Row>
        <Text>a</Text>
      </Row>
    </Box>
  );
  expect(await draw(await view("margin-inline: 2 0; margin-right: 1"), 5)).toEqual(["   a"]);
  expect(await draw(await view("margin-right: 1; margin-inline-start: 2"), 5)).toEqual(["  a"]);
});

test("scrolling starts at the right, and keeps its place as content grows to the left", async () => {
  const width = signal(6);
  const ui = await show(
    <Row id="row" direction="rtl" overflow="scroll">
      <Text width={2}>ab</Text>
      <Text width={2}>cd</Text>
      <Box width={width} />
      <Text width={2}>ef</Text>
    </Row>,
    4,
  );
  const row = ui.getById("row");
  expect([ui.text(), row.scroll.x, row.scroll.maxX]).toEqual(["cdab", 8, 8]);
  row.scrollTo({ x: 7 });
  expect(ui.text()).toBe(" cda");
  width.value = 9;
  expect(ui.text()).toBe(" cda");
  ui.getByText("ef").scrollIntoView();
  expect(ui.text()).toBe("ef");
});

test("a ScrollView passes rtl on, and still scrolls down", async () => {
  const view = (
    <ScrollView direction="rtl" height={2}>
      {["a", "b", "c"].map((letter) => (
        <Text width={1}>{letter}</Text>
      ))}
    </ScrollView>
  );
  expect(await draw(view, 3)).toEqual(["┃ a", "│ b"]);
});

test("Home and End in a ScrollView go to where the content starts and ends", async () => {
  const ui = await show(
    <Box direction="rtl">
      <ScrollView direction="horizontal" scrollbar={false} autoFocus>
        <Row>
          <Text>ab</Text>
          <Text>cd</Text>
        </Row>
      </ScrollView>
    </Box>,
    2,
  );
  await ui.press("end");
  expect(ui.text()).toBe("cd");
  await ui.press("home");
  expect(ui.text()).toBe("ab");
});

test("a Split's divider moves the way that the arrow points", async () => {
  const ui = await show(
    <Split direction="rtl" height={1}>
      <Text width={1}>a</Text>
      <Text width={1}>b</Text>
    </Split>,
    9,
    1,
  );
  expect(ui.text()).toBe("   b│   a");
  await ui.press("tab", "left");
  expect(ui.text()).toBe("  b┃    a");
});

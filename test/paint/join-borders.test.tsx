import { Box, CellRenderer, Dialog, mount, Row, Split, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, test } from "vitest";
import { junction } from "../../src/paint/junctions.js";

const rows = async (view, columns, height) => (await render(() => view, { columns, rows: height })).text().split("\n");
const Pane = (props) => <Box border="round" focusable focusStyle={{ borderColor: "accent" }} {...props} />;

const Panes = (props) => (
  <Split joinBorders height="100%" {...props}>
    <Pane id="left" title="A" />
    <Split direction="vertical">
      <Pane id="top" />
      <Pane id="bottom" title="C" />
    </Split>
  </Split>
);

test("nested splits share their lines, and keep their titles", async () => {
  expect(await rows(<Panes />, 17, 5)).toEqual([
    "╭─ A ───┬───────╮",
    "│       │       │",
    "│       ├─ C ───┤",
    "│       │       │",
    "╰───────┴───────╯",
  ]);
  expect((await rows(<Panes direction="rtl" />, 17, 5)).slice(0, 3)).toEqual([
    "╭───────┬─── A ─╮",
    "│       │       │",
    "├─── C ─┤       │",
  ]);
});

test("joining can be turned on and off", async () => {
  const joins = signal(false);
  const ui = await render(() => <Panes joinBorders={joins} />, { columns: 17, rows: 7 });
  const bottoms = [true, false].map((next) => {
    joins.value = next;
    return ui.text().split("\n")[6];
  });
  expect(bottoms).toEqual(["╰───────┴───────╯", "╰──────╯│╰──────╯"]);
});

test("dividers reach a split's own border, and hide nothing of a pane that has none", async () => {
  const view = (
    <Split joinBorders border height="100%">
      <Text>abcdefgh</Text>
      <Split direction="vertical">
        <Text>top</Text>
        <Box>
          <Text>end</Text>
        </Box>
      </Split>
    </Split>
  );
  expect(await rows(view, 9, 5)).toEqual(["┌───┬───┐", "│abc│top│", "│def├───┤", "│gh │end│", "└───┴───┘"]);
});

test.each([
  ["single", "heavy", ["┌─┲━┓", "│ ┃ ┃", "└─┺━┛"]],
  ["double", "double", ["╔═╦═╗", "║ ║ ║", "╚═╩═╝"]],
  ["ascii", "ascii", ["+-+-+", "| | |", "+-+-+"]],
])("a row joins a %s border and a %s one", async (first, second, expected) => {
  const view = (
    <Row joinBorders height={3}>
      <Box flex={1} border={first} />
      <Box flex={1} border={second} />
    </Row>
  );
  expect(await rows(view, 5, 3)).toEqual(expected);
});

test("any lines that meet have a junction", () => {
  const styles = [undefined, "single", "round", "heavy", "double"];
  for (let code = 0; code < 5 ** 4; code++) {
    const arms = [1, 5, 25, 125].map((unit) => styles[Math.floor(code / unit) % 5]);
    if (arms.filter(Boolean).length > 1) expect(junction(arms), String(arms)).toMatch(/^[\u2500-\u257f]$/);
  }
});

test("the focused pane colours all of its frame, and the divider can still be dragged", async () => {
  const ui = await render(Panes, { columns: 17, rows: 5 });
  const colors = () => [0, 1, 2, 3, 4].map((y) => ui.cell(8, y).color);
  const [plain] = colors();
  ui.getById("top").focus();
  const accent = ui.cell(16, 0).color;
  expect(accent).not.toEqual(plain);
  expect(colors()).toEqual([accent, accent, accent, plain, plain]);
  ui.drag({ x: 8, y: 1 }, { x: 3, y: 1 });
  expect(ui.text().split("\n")[4]).toBe("╰──┴────────────╯");
});

test("a dialog does not join what lies under it", async () => {
  const view = (
    <Split joinBorders height="100%">
      <Pane />
      <Pane>
        <Dialog width={7} />
      </Pane>
    </Split>
  );
  expect((await rows(view, 17, 6)).join("\n")).toContain("╭─────╮");
});

test("rows that are painted again show what a fresh mount shows", async () => {
  const [share, color] = [signal(0.5), signal("border")];
  const view = () => (
    <Split joinBorders border direction="vertical" height="100%" value={share}>
      <Panes />
      <Pane title="D" borderColor={color} borderTop="heavy" />
    </Split>
  );
  const cells = new CellRenderer();
  const app = mount(view, { size: { width: 21, height: 14 }, renderer: cells });
  for (const next of [0.3, 0.8, 0, 0.1, 0.2, 1, 0.9, 0.6]) {
    [share.value, color.value] = [next, next > 0.5 ? "accent" : "border"];
    app.flush();
    const fresh = await render(view, { columns: 21, rows: 14 });
    expect(cells.grid.lines().map((line) => line.trimEnd())).toEqual(fresh.text().split("\n"));
    fresh.dispose();
  }
  app.exit();
});

test("joined borders in pixels", async () => {
  const ui = await render(() => <Panes theme="dark" />, { columns: 24, rows: 7 });
  ui.getById("bottom").focus();
  await expect(ui).toMatchImage("borders/joined");
});

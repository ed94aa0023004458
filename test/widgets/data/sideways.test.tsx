import { List, Log, logBuffer, Row, signal, Table, Text } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { draw, show } from "../../support/draw.js";
import { lines, numbers } from "./support.js";

const long = numbers(100).map((index) => `${String(index).padEnd(40, "-")}end`);
const widgets = {
  List: (props) => <List wrap={false} items={long} {...props} />,
  Log: (props) => <Log wrap={false} follow={false} items={long} {...props} />,
  Table: (props) => <Table items={long} columns={[{ title: "T", value: String, width: 43 }]} {...props} />,
};

describe.each(Object.entries(widgets))("%s", (_, widget) => {
  test("has a bar that can be clicked, unless scrollbar is false", async () => {
    const ui = await show(widget({}), 20, 8);
    expect(lines(ui)[7]).toMatch(/^━+─+$/);
    ui.click({ x: 18, y: 7 });
    expect([ui.text().includes("end"), lines(ui)[7]]).toEqual([true, expect.stringMatching(/^─+━+$/)]);
    expect((await draw(widget({ scrollbar: false }), 20, 8)).join()).not.toContain("━");
  });

  test("tells its position, and obeys scrollTo", async () => {
    let view;
    let told;
    const props = { autoFocus: true, ref: (root) => (view = root), onScroll: (position) => (told = position) };
    const ui = await show(widget(props), 20, 8);
    ui.press("right");
    expect(told.x).toBeGreaterThan(0);
    expect(view.scroll).toEqual(told);
    view.scrollTo({ x: 0, y: 50 });
    expect(ui.text()).toMatch(/^ ?50-/m);
    expect(told).toMatchObject({ x: 0, y: 50 });
    view.scrollTo({ x: Infinity, y: Infinity });
    expect(ui.text()).toContain("end");
    expect([told.x, told.y]).toEqual([told.maxX, told.maxY]);
  });

  test("obeys a scrollTo that comes before its first layout", async () => {
    const ui = await show(widget({ ref: (view) => view.scrollTo({ x: 1, y: 30 }) }), 20, 8);
    expect(ui.text()).toMatch(/^3?0-/m);
  });
});

test.each([List, Log])("short new content brings the view back", async (Widget) => {
  const items = signal(long);
  const ui = await show(<Widget autoFocus wrap={false} items={items} />, 20, 4);
  ui.press("right", "right");
  items.value = ["new"];
  expect(ui.text().trim()).toBe("new");
});

test("a log that follows comes back once its long lines have left", async () => {
  const log = logBuffer();
  log.writeLine(long[0] as string);
  const ui = await show(<Log autoFocus wrap={false} items={log} />, 20, 3);
  ui.press("right", "right");
  log.write("a\nb\nc\nd\n");
  expect(lines(ui).map((line) => line[0])).toEqual(["b", "c", "d"]);
});

test("a long line on the last row does not make the bar come and go", async () => {
  const items = ["a", "b", long[0], "c", "d"];
  expect((await draw(<Log wrap={false} follow={false} items={items} />, 20, 3))[2]).toContain("━");
});

test("unwrapped rows fill the width", async () => {
  const row = (text) => (
    <Row width="100%">
      <Text flex={1}>{text}</Text>
      <Text>|</Text>
    </Row>
  );
  expect(await draw(<Log wrap={false} items={["a", "bbb"]} children={row} />, 6)).toEqual(["a    |", "bbb  |"]);
});

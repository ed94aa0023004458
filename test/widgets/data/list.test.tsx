import fc from "fast-check";
import { Box, Button, batch, List, onLayout, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { renderToString } from "triptych-ui/tty";
import { describe, expect, test, vi } from "vitest";
import { draw, show } from "../../support/draw.js";
import { lines, numbers } from "./support.js";

const marked = (item, row) => <Text>{() => `${row.active.value ? ">" : " "}${item}`}</Text>;
const bare = { highlight: false, scrollbar: false, autoFocus: true };

describe("moving", () => {
  test("the window follows the cursor by the least", async () => {
    const ui = await show(<List {...bare} items={numbers(100)} children={marked} />, 10, 3);
    ui.press("down", "down", "down");
    expect(lines(ui)).toEqual([" 1", " 2", ">3"]);
    ui.press("up", "up");
    expect(lines(ui)).toEqual([">1", " 2", " 3"]);
    ui.press("end");
    expect(lines(ui)).toEqual([" 97", " 98", ">99"]);
    ui.press("pageup", "pageup");
    expect(lines(ui)).toEqual([">95", " 96", " 97"]);
    ui.press("home", "up");
    expect(lines(ui)).toEqual([">0", " 1", " 2"]);
  });

  test("the app moves the cursor through a signal, and opens at it", async () => {
    const cursor = signal(50);
    const ui = await show(
      <List {...bare} height={3} activeIndex={cursor} items={numbers(100)} children={marked} />,
      10,
      9,
    );
    expect(lines(ui)).toEqual([" 48", " 49", ">50"]);
    cursor.value += 7;
    expect(lines(ui)).toEqual([" 55", " 56", ">57"]);
    ui.press("down");
    expect(cursor.value).toBe(58);
  });

  test("it passes over disabled items, goes round with loop, and shows a heading at the top", async () => {
    const list = <List {...bare} loop items={numbers(9)} isDisabled={(n) => n % 2 === 0} children={marked} />;
    const ui = await show(list, 10, 3);
    expect(lines(ui)).toEqual([" 0", ">1", " 2"]);
    ui.press("up");
    expect(lines(ui)).toEqual([" 6", ">7", " 8"]);
    ui.press("down");
    expect(lines(ui)).toEqual([" 0", ">1", " 2"]);
  });

  test("typing finds an item by its start", async () => {
    const value = signal("apple");
    const items = ["apple", "Banana", "blueberry", "cherry"];
    const ui = await show(<List autoFocus items={items} value={value} typeAhead={String} />);
    ui.type("b");
    expect(value.value).toBe("Banana");
    ui.type("l");
    expect(value.value).toBe("blueberry");
    ui.advance(2000);
    ui.type("bb");
    expect(value.value).toBe("blueberry");
  });

  test("the cursor stays in sight when the list gets shorter", async () => {
    const ui = await show(<List {...bare} activeIndex={signal(5)} items={numbers(100)} children={marked} />, 10, 8);
    ui.resize(10, 2);
    expect(lines(ui)).toEqual([" 4", ">5"]);
  });

  test("a text field drives it without losing focus", async () => {
    const onSelect = vi.fn();
    let list;
    const ui = await show(
      <Box>
        <Text id="field" autoFocus onKey={(event) => list.onKey(event)} />
        <List
          focusable={false}
          items={["a", "b", "c"]}
          onSelect={onSelect}
          controlRef={(control) => (list = control)}
        />
      </Box>,
    );
    ui.press("down", "end", "enter");
    expect(onSelect.mock.calls).toEqual([["b", 1]]);
    ui.click(ui.getByText("c"));
    expect(ui.focused?.id).toBe("field");
  });
});

describe("rows of any height", () => {
  const heights = fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 40 });
  const step = fc.oneof(fc.constantFrom("up", "down", "home", "end"), fc.integer({ min: -3, max: 3 }));

  test("keys and the wheel show what a plain scrolled column would", async () => {
    const property = fc.asyncProperty(heights, fc.array(step, { maxLength: 40 }), async (sizes, steps) => {
      const rows = sizes.map((size, item) => numbers(size).map((line) => `${item}.${line}`));
      const all = rows.flat();
      const ui = await show(<List {...bare} height={5} items={rows} children={(row) => row.join("\n")} />, 10, 8);
      let [cursor, y] = [0, 0];
      for (const action of steps) {
        if (typeof action === "number") {
          ui.scroll({ x: 0, y: 0 }, action);
          y = Math.max(0, Math.min(all.length - 5, y + action));
        } else {
          ui.press(action);
          const to = { up: cursor - 1, down: cursor + 1, home: 0, end: Infinity }[action];
          cursor = Math.max(0, Math.min(sizes.length - 1, to));
          const start = all.indexOf(`${cursor}.0`);
          y = Math.min(start, Math.max(y, start + sizes[cursor] - 5));
        }
        expect(lines(ui)).toEqual(all.slice(y, y + 5));
      }
      ui.dispose();
    });
    await fc.assert(property, { seed: 8, numRuns: 60 });
  });

  test("the row at the top stays there when rows wrap anew", async () => {
    const ui = await show(<List {...bare} items={numbers(50)} children={(n) => `item ${n}`} />, 10, 4);
    ui.scroll({ x: 0, y: 0 }, 20);
    ui.resize(4, 4);
    expect(lines(ui)).toEqual(["item", "20", "item", "21"]);
  });

  test("Tab to a view in a row brings it into sight", async () => {
    const ui = await show(<List {...bare} height={2} items={numbers(4)} children={(n) => <Button>b{n}</Button>} />);
    ui.press("tab", "tab", "tab", "tab");
    expect(lines(ui)).toEqual([" b2", " b3"]);
  });
});

describe("cost", () => {
  test("a billion items are never counted through, and a key mounts one row", async () => {
    const at = vi.fn((index) => ({ index }));
    const row = vi.fn(({ index }) => `row ${index}`);
    const ui = await show(<List autoFocus items={{ length: 1e9, at }} children={row} />, 20, 5);
    ui.press("end");
    expect(ui.text()).toContain("row 999999999");
    ui.press("up", "up", "up", "up");
    row.mockClear();
    ui.press("up");
    expect(row).toHaveBeenCalledTimes(1);
    expect(at.mock.calls.length).toBeLessThan(40);
  });

  test("a move by the app takes one round of layout", async () => {
    const [cursor, laidOut] = [signal(100), vi.fn()];
    const Probe = () => void onLayout(laidOut);
    const ui = await show([<Probe />, <List {...bare} activeIndex={cursor} items={numbers(999)} children={marked} />]);
    laidOut.mockClear();
    cursor.value += 7;
    expect(lines(ui).at(-1)).toBe(">107");
    expect(laidOut).toHaveBeenCalledTimes(1);
  });

  test("a move wakes only the two rows that it concerns", async () => {
    const text = vi.fn((row) => String(row.selected.value));
    const ui = await show(<List autoFocus items={numbers(99)} children={(_, row) => () => text(row)} />);
    text.mockClear();
    ui.press("down");
    expect(text).toHaveBeenCalledTimes(2);
  });
});

describe("selection", () => {
  test("value, onChange and onSelect", async () => {
    const [value, onChange, onSelect] = [signal<string | undefined>("b"), vi.fn(), vi.fn()];
    const ui = await show(<List autoFocus items={["a", "b", "c"]} {...{ value, onChange, onSelect }} />);
    ui.press("down", "down", "enter");
    expect([value.value, onChange.mock.calls, onSelect.mock.calls]).toEqual(["c", [["c"]], [["c", 2]]]);
    value.value = "a";
    ui.press("enter");
    expect(onSelect).toHaveBeenLastCalledWith("a", 0);
    value.value = undefined;
    ui.press("enter");
    expect(onSelect).toHaveBeenCalledTimes(2);
  });

  test("value works over a source that makes its items as it is asked", async () => {
    const value = signal({ id: 3 });
    const items = { length: 10, at: (id) => ({ id }) };
    const ui = await show(<List autoFocus items={items} key={({ id }) => id} value={value} />);
    ui.press("down");
    expect(value.value).toEqual({ id: 4 });
  });

  test("a click on a layer that a row holds is not a click on the row under it", async () => {
    const cursor = signal(0);
    const layer = <Text position="fixed" top={2} left={0} children="layer" />;
    const ui = await show(<List items={numbers(4)} activeIndex={cursor} children={(n) => [n, n === 1 && layer]} />);
    ui.click(ui.getByText("layer"));
    expect(cursor.value).toBe(1);
  });

  test("a click moves the cursor and a double click activates", async () => {
    const [cursor, onSelect] = [signal(0), vi.fn()];
    const ui = await show(<List items={["a", "b"]} activeIndex={cursor} onSelect={onSelect} height={4} />);
    ui.click(ui.getByText("b"));
    expect([cursor.value, onSelect.mock.calls]).toEqual([1, []]);
    ui.click(ui.getByText("b"));
    ui.click({ x: 1, y: 3 });
    expect([cursor.value, onSelect.mock.calls]).toEqual([1, [["b", 1]]]);
  });

  test("as a menu, it follows the pointer and one click activates", async () => {
    const [cursor, onSelect] = [signal(-1), vi.fn()];
    const ui = await show(<List selectOn="click" items={["a", "b"]} activeIndex={cursor} onSelect={onSelect} />);
    ui.hover(ui.getByText("b"));
    expect(cursor.value).toBe(1);
    ui.click(ui.getByText("a"));
    expect(onSelect.mock.calls).toEqual([["a", 0]]);
  });

  test("several are marked by Space, shift, clicks and Ctrl+A", async () => {
    const value = signal<string[]>([]);
    const ui = await show(<List autoFocus multiple items={[..."abcde"]} value={value} isDisabled={(c) => c === "e"} />);
    ui.press("space", "down", "down", "shift+down");
    expect(lines(ui)).toEqual([" ✓ a", "   b", " ✓ c", " ✓ d", "   e"]);
    ui.press("shift+up");
    expect(value.value).toEqual(["a", "c"]);
    ui.click(ui.getByText("a"));
    expect(value.value).toEqual(["c"]);
    ui.click(ui.getByText("b"), { shift: true });
    expect(value.value).toEqual(["c", "a", "b"]);
    ui.press("ctrl+a");
    expect(value.value).toHaveLength(4);
    ui.press("ctrl+a");
    expect(value.value).toEqual([]);
  });

  test("without colour the cursor is inverse, or underlined while focus is elsewhere", async () => {
    const ui = await render(() => <List items={["a", "b"]} />, { color: false });
    expect(ui.cell(1, 0)).toMatchObject({ inverse: false, underline: "single" });
    ui.press("tab");
    expect([ui.cell(1, 0).inverse, ui.cell(1, 1).inverse]).toEqual([true, false]);
  });

  test("muted text stays readable on the highlight, with focus and without", async () => {
    const ui = await show(<List items={["a"]} children={(item) => <Text color="muted">{item}</Text>} />);
    const unfocused = ui.cell(1, 0);
    ui.press("tab");
    for (const { color, background } of [unfocused, ui.cell(1, 0)]) expect(color).not.toBe(background);
    expect(ui.cell(1, 0).background).not.toBe(unfocused.background);
  });

  test("a disabled list takes no input", async () => {
    const cursor = signal(0);
    const ui = await show(<List disabled autoFocus items={["a", "b"]} activeIndex={cursor} />);
    ui.press("down");
    ui.click(ui.getByText("b"));
    expect(cursor.value).toBe(0);
  });
});

describe("when the items change", () => {
  const people = (...ids) => ids.map((id) => ({ id }));

  test("the cursor stays with its item, or goes to a neighbour when that is gone", async () => {
    const [items, cursor, value] = [signal(people(1, 2, 3)), signal(1), signal<{ id: number } | undefined>(undefined)];
    await show(<List items={items} key={({ id }) => id} activeIndex={cursor} value={value} />);
    items.value = people(0, 3, 1, 2);
    expect([cursor.value, value.value]).toEqual([3, { id: 2 }]);
    items.value = people(0, 3, 1);
    expect([cursor.value, value.value]).toEqual([2, { id: 1 }]);
    batch(() => {
      items.value = people(7, 8, 9, 1);
      cursor.value = 0;
    });
    expect(value.value).toEqual({ id: 7 });
    items.value = [];
    expect(value.value).toBeUndefined();
  });

  test("a cursor that nobody has moved stays at the top", async () => {
    const items = signal(["b", "c"]);
    const ui = await show(<List {...bare} items={items} children={marked} />);
    items.value = ["a", "b", "c"];
    expect(lines(ui)).toEqual([">a", " b", " c"]);
  });

  test("a value waits for its item to come", async () => {
    const [items, value] = [signal<string[]>([]), signal("b")];
    const ui = await show(<List {...bare} items={items} value={value} fallback="Nothing" children={marked} />);
    expect(ui.text()).toBe(" Nothing");
    items.value = ["a", "b"];
    expect(lines(ui)).toEqual([" a", ">b"]);
  });

  test("items added above do not move what the user has scrolled to", async () => {
    const items = signal(numbers(50));
    const ui = await show(<List {...bare} items={items} />, 10, 2);
    ui.scroll({ x: 0, y: 0 }, 20);
    items.value = [-2, -1, ...items.value];
    expect(lines(ui)).toEqual(["20", "21"]);
    items.value = [1, 2, 3];
    expect(lines(ui)).toEqual(["2", "3"]);
  });
});

describe("size", () => {
  test("the bar is dragged to either end", async () => {
    const ui = await show(<List items={numbers(1000)} />, 8, 4);
    ui.drag({ x: 7, y: 0 }, { x: 7, y: 3 });
    expect(lines(ui)).toEqual([" 996   │", " 997   │", " 998   │", " 999   ┃"]);
    ui.drag({ x: 7, y: 3 }, { x: 7, y: 0 });
    expect(lines(ui)[0]).toBe(" 0     ┃");
  });

  test("a long list leaves room for its neighbours, and a short one takes what it needs", async () => {
    const screen = (count) => draw(["top", <List {...bare} items={numbers(count)} />, <Text>end</Text>], 9, 4);
    expect(await screen(1000)).toEqual(["top", "0", "1", "end"]);
    expect(await screen(1)).toEqual(["top", "0", "end"]);
    expect(await screen(0)).toEqual(["top", "end"]);
  });

  test("where the app is as tall as its content, it is no taller than the screen", async () => {
    const text = await renderToString(() => <List items={numbers(1000)} />);
    expect(text.split("\n")).toHaveLength(24);
  });

  test("one cell is enough", async () => {
    const ui = await show(<List {...bare} items={[..."abc"]} />, 1, 1);
    ui.press("pagedown");
    expect(ui.text()).toBe("b");
  });

  test("what is not a list of items is named", async () => {
    await expect(show(<List items={new Set() as never} />)).rejects.toThrow("Invalid items on <List>");
  });
});

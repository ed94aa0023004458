import { Box, Show, signal, Table, TextInput, useCommands, useKeys } from "triptych-ui";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { draw, show } from "../../support/draw.js";
import { lines, numbers } from "./support.js";

const wide = (count, extra = (_) => ({})) =>
  numbers(count).map((at) => ({ title: `C${at}`, value: (row) => `${row}:${at}`, width: 5, ...extra(at) }));
const frozenFirst = (at) => ({ frozen: at === 0 });
const titles = (ui) => ui.getAllByRole("columnheader").map(({ label }) => label);

describe("columns", () => {
  test("only those in sight are read as the rows scroll", async () => {
    const read = new Set();
    const columns = wide(200, (at) => ({ value: () => read.add(at) && at }));
    const ui = await show(<Table autoFocus items={numbers(50)} columns={columns} />, 22, 5);
    read.clear();
    ui.press("end");
    expect([...read].sort()).toEqual([0, 1, 2]);
  });

  test.each(["ltr", "rtl"])("at any position in %s, many look as a wide picture of them does", async (direction) => {
    let view;
    const table = <Table ref={(root) => (view = root)} direction={direction} items={[1]} columns={wide(14)} />;
    const whole = await draw(table, 98, 4);
    const ui = await show(table, 20, 4);
    for (let x = 0; x <= 78; x += 3) {
      view.scrollTo({ x });
      expect([lines(ui)[0], lines(ui)[2]]).toEqual([0, 2].map((y) => whole[y].slice(x, x + 20).trimEnd()));
    }
  });

  test("a frozen one stays, with the marks, while the others pass under it", async () => {
    const ui = await show(<Table autoFocus multiple items={[1]} columns={wide(30, frozenFirst)} />, 24, 4);
    ui.press("space", "right", "right");
    expect([lines(ui)[0], lines(ui)[2]]).toEqual(["   C0     2     C3     C", " ✓ 1:0    :2    1:3    1"]);
  });

  test("frozen ones that fill the table scroll with the rest", async () => {
    const ui = await show(<Table cellCursor autoFocus items={[1]} columns={wide(9, frozenFirst)} />, 9, 4);
    ui.press("end");
    expect(lines(ui)[2]).toContain("1:8");
  });

  test("a control keeps its text and focus while its column is out of sight", async () => {
    let view;
    const columns = [{ title: "Note", width: 9, render: () => <TextInput /> }, ...wide(20)];
    const ui = await show(<Table autoFocus ref={(root) => (view = root)} items={[1]} columns={columns} />, 20, 4);
    ui.press("tab", "a");
    view.scrollTo({ x: 99 });
    ui.flush();
    ui.press("b");
    expect(ui.text()).toContain("ab");
  });

  test("they are hidden, and moved by keys or by dragging a title", async () => {
    const [hidden, order] = [signal(false), signal([])];
    const columns = wide(3, (at) => ({ hidden: at === 1 && hidden }));
    const ui = await show(<Table cellCursor autoFocus items={[1]} columns={columns} columnOrder={order} />, 30, 4);
    hidden.value = true;
    ui.press("alt+right");
    expect([titles(ui), order.value]).toEqual([
      ["C2", "C0"],
      ["C1", "C2", "C0"],
    ]);
    hidden.value = false;
    ui.drag({ x: 1, y: 0 }, { x: 16, y: 0 });
    expect(lines(ui)[2]).toBe(" 1:2    1:0    1:1");
  });

  test("one without a value shows the field that it names, or warns", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const columns = [{ title: "First name" }, { title: "Years", id: "age" }, { title: "Town" }, { title: "" }];
    expect((await draw(<Table items={[{ firstName: "Ada", age: 36 }]} columns={columns} />))[2]).toMatch(/Ada +36$/);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('no item has a field "Town"')]]);
  });
});

describe("the cell cursor", () => {
  test("stays in sight beside a frozen column, and lights only its cell", async () => {
    const active = signal(undefined);
    const columns = wide(30, frozenFirst);
    const ui = await show(<Table cellCursor autoFocus items={[1, 2]} columns={columns} activeColumn={active} />, 22, 5);
    ui.press("right", "right", "right");
    expect([active.value, lines(ui)[2]]).toEqual(["C3", " 1:0    1:2    1:3"]);
    expect([1, 8, 15].map((x) => ui.cell(x, 2).bold)).toEqual([false, false, true]);
    expect(ui.getAllByRole("row").filter((row) => row.attributes.selected)).toEqual([]);
    active.value = "C29";
    expect(lines(ui)[2]).toBe(" 1:0     1:28   1:29");
  });

  test("stays in sight as its column moves, the screen shrinks and the rows reload", async () => {
    const items = signal([1]);
    const ui = await show(<Table cellCursor autoFocus items={items} columns={wide(30)} activeColumn="C9" />, 40, 4);
    for (const change of [
      () => ui.press("alt+right", "alt+right"),
      () => ui.resize(16, 4),
      () => {
        items.value = [];
        ui.flush();
        items.value = [1];
      },
    ]) {
      change();
      expect(lines(ui)[2]).toContain("1:9");
    }
  });

  test("a range is made by Shift or a drag, and ends with a plain move", async () => {
    const ui = await show(<Table cellCursor autoFocus items={[1, 2, 3]} columns={wide(3)} />, 30, 6);
    const copied = (...keys) => {
      ui.press(...keys, "alt+w");
      return ui.clipboard;
    };
    expect(copied("shift+down", "shift+right")).toBe("1:0\t1:1\n2:0\t2:1");
    expect(copied("down")).toBe("3:1");
    expect(copied("ctrl+a").split(/\s/)).toHaveLength(9);
    expect(copied("escape")).toBe("3:1");
    ui.drag({ x: 15, y: 3 }, { x: 8, y: 2 });
    expect(copied()).toBe("1:1\t1:2\n2:1\t2:2");
  });

  test("a range keeps to its rows as others come, and a second Ctrl+C ends the app", async () => {
    const items = signal([1, 2, 3]);
    const ui = await show(<Table cellCursor autoFocus items={items} columns={wide(1)} />);
    ui.press("down", "shift+down");
    items.value = [0, 1, 2, 3];
    ui.press("ctrl+c");
    expect([ui.clipboard, ui.exited]).toEqual(["2:0\n3:0", undefined]);
    ui.press("ctrl+c");
    expect(ui.exited).toBeDefined();
  });

  test.each([
    ["a\tb", '"a\tb"'],
    ["a\r\nb", '"a\nb"'],
    ['"q" x', '"""q"" x"'],
    ["=1+1", "'=1+1"],
    [" @SUM(A1)", "' @SUM(A1)"],
    ["-2+3", "'-2+3"],
    ["-1.5e3", "-1.5e3"],
    ["\x1b[31m=red\x1b[0m", "'=red"],
  ])("%j is copied as %j", async (value, copied) => {
    const ui = await show(<Table cellCursor autoFocus items={[value]} columns={[{ title: "T", value: String }]} />);
    ui.press("ctrl+c");
    expect(ui.clipboard).toBe(copied);
  });
});

describe("editing", () => {
  async function editable(edit = {}) {
    const items = signal([
      { id: 1, name: "Ada" },
      { id: 2, name: "two\nlines" },
    ]);
    const onSubmit = vi.fn((item, name) => {
      items.value = items.value.map((other) => (other === item ? { ...item, name } : other));
    });
    const columns = [
      { title: "Name", value: "name", edit: { onSubmit, ...edit } },
      { title: "Id", value: "id" },
    ];
    const saved = [];
    const App = () => {
      useKeys({ "ctrl+s": () => saved.push(items.value[0].name) });
      return (
        <Box>
          <Table autoFocus items={items} key={({ id }) => id} columns={columns} />
          <TextInput />
        </Box>
      );
    };
    const ui = await show(<App />, 30, 9);
    return { ui, items, onSubmit, saved, names: () => items.value.map(({ name }) => name) };
  }

  test("Enter takes the text, Escape drops it, and text that is unchanged is not submitted", async () => {
    const { ui, names, onSubmit } = await editable();
    ui.press("enter", "x", "escape", "f2", "enter");
    expect(onSubmit).not.toHaveBeenCalled();
    ui.press("enter", "s", "enter", "down", "enter", "right", "!", "enter");
    expect(names()).toEqual(["s", "two\nlines!"]);
    expect(ui.getByRole("grid").focused).toBe(true);
  });

  test("refused text stays, with the reason", async () => {
    const { ui, names } = await editable({ validate: (text) => (text === "x" ? "Too short" : undefined) });
    ui.press("enter", "x", "enter", "down", "tab");
    expect([ui.getByRole("alert").text, names()[0]]).toEqual(["Too short", "Ada"]);
    ui.press("y", "tab", "ctrl+c");
    expect([names()[0], ui.clipboard, ui.text().includes("Too short")]).toEqual(["xy", "1", false]);
  });

  test("a rejection is shown, and the text is kept", async () => {
    const { ui } = await editable({ onSubmit: () => Promise.reject(new Error("Offline")) });
    ui.press("enter", "z", "enter");
    await ui.idle();
    expect([ui.getByRole("alert").text, lines(ui)[2]]).toEqual(["Offline", expect.stringMatching(/^ z /)]);
  });

  test("a shortcut of the app, or a click elsewhere, takes the text first", async () => {
    const { ui, names, saved } = await editable();
    ui.press("enter", "a", "ctrl+s");
    expect(saved).toEqual(["a"]);
    ui.click({ x: 1, y: 2 });
    ui.click({ x: 1, y: 2 });
    ui.press("b");
    ui.click({ x: 1, y: 3 });
    expect(names()[0]).toBe("b");
  });

  test("an edit follows its row, and ends when the row goes", async () => {
    const { ui, items, names, onSubmit } = await editable();
    ui.press("down", "up", "enter", "a");
    items.value = items.value.map((item) => ({ ...item })).reverse();
    ui.press("b", "enter");
    expect(names()[1]).toBe("ab");
    ui.press("enter", "c");
    items.value = items.value.slice(0, 1);
    ui.flush();
    expect([onSubmit.mock.calls.length, ui.getByRole("grid").focused]).toEqual([1, true]);
  });
});

test("s is left to a command that has it, and Alt+S still sorts", async () => {
  const run = vi.fn();
  const App = () => {
    useCommands([{ label: "Save", keys: "s", run }]);
    return <Table autoFocus items={[2, 1]} columns={wide(1)} />;
  };
  const ui = await show(<App />);
  ui.press("s");
  expect([run.mock.calls.length, ui.text().includes("▲")]).toEqual([1, false]);
  ui.press("alt+s");
  expect(ui.text()).toContain("▲");
});

describe("the pointer", () => {
  const open = (props = {}) =>
    show(<Table cellCursor autoFocus items={numbers(20)} columns={wide(9)} {...props} />, 24, 7);
  const copied = (ui) => {
    ui.press("alt+w");
    return ui.clipboard;
  };

  test("in a gap counts as on the nearer cell, for a click and for either end of a drag", async () => {
    const ui = await open();
    ui.click({ x: 7, y: 3 });
    expect(copied(ui)).toBe("1:1");
    ui.pointerDown({ x: 6, y: 2 });
    ui.pointerMove({ x: 13, y: 3 });
    ui.pointerUp({ x: 13, y: 3 });
    expect(copied(ui)).toBe("0:0\t0:1\n1:0\t1:1");
  });

  test("scrolls the table when it is dragged past an edge", async () => {
    const ui = await open();
    ui.pointerDown({ x: 2, y: 5 });
    for (const x of [2, 3, 4]) ui.pointerMove({ x, y: 6 });
    ui.pointerUp({ x: 4, y: 6 });
    expect(copied(ui)).toBe("3:0\n4:0\n5:0\n6:0");
    expect(lines(ui)[5]).toContain("6:0");
  });

  test("in the field of an edit leaves the cursor there", async () => {
    const activeColumn = signal("C0");
    const ui = await open({ activeColumn, columns: wide(3, () => ({ edit() {} })) });
    ui.press("enter");
    ui.drag({ x: 2, y: 2 }, { x: 10, y: 3 });
    expect([activeColumn.value, ui.focused.role]).toEqual(["C0", "textbox"]);
  });
});

test.each(["row", "column", "table"])(
  "text that is being typed when its %s goes is shown, unless the table went",
  async (what) => {
    const gone = signal("");
    const columns = wide(2, (at) => ({ edit() {}, hidden: () => at === 0 && gone.value === "column" }));
    const table = <Table autoFocus items={() => (gone.value === "row" ? [2] : [1, 2])} columns={columns} />;
    const ui = await show(
      <Box height="100%">
        <Show when={() => gone.value !== "table"}>{table}</Show>
      </Box>,
      60,
      12,
    );
    ui.press("enter", "x", "y");
    gone.value = what;
    ui.flush();
    expect(ui.text().includes('"xy" was not saved')).toBe(what !== "table");
  },
);

test.each(["enter", "tab"])("a row that an edit sorts far away stays in sight after %s", async (key) => {
  const items = signal(numbers(100).map((id) => ({ id, rank: id })));
  const edit = ({ id }, text) => (items.value = items.value.with(id, { id, rank: Number(text) }));
  const columns = [{ title: "Rank", value: "rank", edit }];
  const table = <Table autoFocus items={items} key={({ id }) => id} columns={columns} sort={{ column: "rank" }} />;
  const ui = await show(table, 20, 6);
  ui.press("down", "enter", "5", "0", "0", key);
  expect(ui.text()).toContain("500");
});

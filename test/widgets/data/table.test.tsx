import { ProgressBar, signal, Table, type TableColumn, type TableSort, Text } from "triptych-ui";
import { describe, expect, test, vi } from "vitest";
import { draw, show } from "../../support/draw.js";
import { lines } from "./support.js";

type File = { name: string; size?: number };
const files: File[] = [{ name: "file10", size: 5 }, { name: "File9" }, { name: "a", size: 1200 }];
const columns: TableColumn<File>[] = [
  { title: "Name", value: "name" },
  { title: "Size", value: "size" },
];
const body = (ui) => lines(ui).slice(2);
const names = (ui) => body(ui).map((line) => line.trim().split(" ")[0]);

describe("columns", () => {
  test("a rendered Text sizes its column as a string does, also when it grows longer", async () => {
    const items = signal([{ id: 1, due: 12 }]);
    const shown = (render) =>
      show(<Table key="id" items={items} columns={[{ title: "Due", value: "due", render }, { title: "Id" }]} />, 30);
    const plain = await shown(({ due }) => `${due} min late`);
    const styled = await shown(({ due }) => (
      <Text color="warning">
        {due} min <Text bold>late</Text>
      </Text>
    ));
    expect(styled.text()).toBe(plain.text());
    items.value = [{ id: 1, due: 1200 }];
    expect(styled.text()).toContain("1200 min late");
    expect(styled.text()).toBe(plain.text());
  });

  test("they fit their values, and numbers go to the right", async () => {
    expect(await draw(<Table items={files} columns={columns} />, 18)).toEqual([
      " Name      Size",
      "──────────────────",
      " file10       5",
      " File9",
      " a         1200",
    ]);
  });

  test("widths in cells, shares and growth line up with the header, beside a scroll bar", async () => {
    const sized: TableColumn<File>[] = [
      { title: "A", value: "name", width: 4 },
      { title: "B", value: "name", grow: 1 },
      { title: "C", value: "size", width: "25%" },
    ];
    const rows = await draw(<Table items={files} columns={sized} />, 31, 3);
    expect([rows[0], rows[2]]).toEqual([" A     B                    C", " fil…  file10               5 ┃"]);
  });

  test("text gives way before numbers, then the table scrolls sideways with its header", async () => {
    const items = [{ name: "a very long name indeed", size: 123456789012 }];
    const ui = await show(<Table autoFocus items={items} columns={columns} />, 28, 3);
    expect(body(ui)).toEqual([" a very long…  123456789012"]);
    ui.resize(20, 3);
    ui.press("right", "right");
    expect([lines(ui)[0], lines(ui)[2]]).toEqual(["               Size", "y lo…  123456789012"]);
  });

  test("a value may wrap, hold colour codes or be a view", async () => {
    const rich: TableColumn<number>[] = [
      { title: "W", value: () => "two words", width: 5, wrap: true },
      { title: "C", render: () => "\x1b[31m字\x1b[0m" },
      { title: "P", render: (share) => <ProgressBar value={share} />, width: 4 },
    ];
    const ui = await show(<Table items={[1]} columns={rich} />);
    expect(body(ui)).toEqual([" two    字  ━━━━", " words"]);
  });

  test("dragging the gap after a title resizes its column, and a double click undoes that", async () => {
    const ui = await show(<Table items={files} columns={columns} />);
    ui.drag({ x: 7, y: 0 }, { x: 5, y: 0 });
    expect(body(ui)[0]).toBe(" fil…       5");
    ui.click({ x: 5, y: 0 });
    ui.click({ x: 5, y: 0 });
    expect(body(ui)[0]).toBe(" file10       5");
  });

  test("they can change", async () => {
    const shown = signal(columns);
    const ui = await show(<Table items={files} columns={shown} />);
    shown.value = columns.slice(1);
    expect([lines(ui)[0], lines(ui)[2]]).toEqual(["   Size", "      5"]);
  });
});

describe("sorting", () => {
  test("a click on a title sorts, another reverses, and a missing value stays last", async () => {
    const onSort = vi.fn();
    const ui = await show(<Table items={files} columns={columns} onSort={onSort} />);
    const click = (name) => ui.click(ui.getByRole("columnheader", { name }));
    click("Name");
    expect(names(ui)).toEqual(["a", "File9", "file10"]);
    click("Size");
    expect(names(ui)).toEqual(["file10", "a", "File9"]);
    click("Size");
    expect([lines(ui)[0], ...names(ui)]).toEqual([" Name    ▼ Size", "a", "file10", "File9"]);
    expect(onSort).toHaveBeenLastCalledWith({ column: "size", descending: true });
    expect(files[0]?.name).toBe("file10");
  });

  test("keys sort too, and the selection stays with its item", async () => {
    const [sort, value, cursor] = [signal<TableSort | undefined>(undefined), signal(files[0]), signal(0)];
    const ui = await show(
      <Table autoFocus items={files} columns={columns} {...{ sort, value, activeIndex: cursor }} />,
    );
    ui.press("s");
    expect([sort.value, value.value, cursor.value]).toEqual([{ column: "name", descending: false }, files[0], 2]);
    ui.press("s", "S");
    expect(sort.value).toEqual({ column: "size", descending: true });
  });

  test("compare replaces the values, and presorted leaves the order to the app", async () => {
    const byLength: TableColumn<File>[] = [
      { title: "N", value: "name", compare: (a, b) => a.name.length - b.name.length },
    ];
    const sort = signal<TableSort>({ column: "name" });
    expect(names(await show(<Table items={files} columns={byLength} sort={sort} />))).toEqual(["a", "File9", "file10"]);
    const ui = await show(<Table presorted items={files} columns={byLength} sort={sort} />);
    expect(names(ui)).toEqual(["file10", "File9", "a"]);
  });

  test("a column that does not exist is named", async () => {
    const table = <Table items={files} columns={columns} sort={signal({ column: "age" })} />;
    await expect(show(table)).rejects.toThrow('no column is "age". There are "name", "size".');
  });
});

test("the header stays while a billion rows scroll, and few are ever read", async () => {
  const at = vi.fn((size) => ({ name: "n", size }));
  const ui = await show(<Table autoFocus scrollbar={false} items={{ length: 1e9, at }} columns={columns} />, 20, 3);
  ui.press("end");
  expect([lines(ui)[0], lines(ui)[2]]).toEqual([" Name         Size", " n       999999999"]);
  expect(at.mock.calls.length).toBeLessThan(60);
});

test("marks have a column of their own", async () => {
  const ui = await show(<Table autoFocus multiple items={files} columns={columns} />);
  ui.press("space");
  expect([lines(ui)[0], lines(ui)[2]]).toEqual(["   Name      Size", " ✓ file10       5"]);
});

test("no rows, no columns and one cell", async () => {
  expect((await draw(<Table items={[]} columns={columns} fallback="No files" />))[2]).toBe(" No files");
  expect(await draw(<Table items={files} columns={[]} />, 3, 3)).toEqual(["───", "  ┃", "  │"]);
  const ui = await show(<Table autoFocus items={files} columns={columns} />, 1, 1);
  ui.press("down", "s", "pagedown", "end");
  ui.resize(18, 5);
  expect(names(ui)).toEqual(["a", "File9", "file10"]);
});

describe("value is as on any control", () => {
  const rows = ["a", "b", "c"];
  const letters = [{ title: "Letter", value: String }];

  test("a plain one is where it starts", async () => {
    const onChange = vi.fn();
    const one = await show(<Table autoFocus items={rows} columns={letters} value="b" onChange={onChange} />);
    one.press("down");
    const many = await show(
      <Table autoFocus multiple items={rows} columns={letters} value={["c"]} onChange={onChange} />,
    );
    many.press("space");
    expect(onChange.mock.calls).toEqual([["c"], [["c", "a"]]]);
  });

  test("a function is followed, and a move that onChange does not take is not made", async () => {
    const [held, cursor] = [signal("a"), signal(0)];
    const onChange = (next) => {
      if (next !== "c") held.value = next;
    };
    const ui = await show(
      <Table
        autoFocus
        items={rows}
        columns={letters}
        activeIndex={cursor}
        value={() => held.value}
        onChange={onChange}
      />,
    );
    ui.press("down", "down");
    expect([held.value, cursor.value]).toEqual(["b", 1]);
  });
});

describe("sort", () => {
  const column = (ui) =>
    lines(ui)
      .slice(2)
      .map((line) => line.trim());

  test.each([
    [
      ["10", "", "-5", "1.5", "-20", "1.25"],
      ["-20", "-5", "1.25", "1.5", "10"],
    ],
    [
      ["9007199254740993", "9007199254740992"],
      ["9007199254740992", "9007199254740993"],
    ],
    [
      ["1.10", "1.9.1", "1.9"],
      ["1.9", "1.9.1", "1.10"],
    ],
  ])("puts the text %j in order, given a plain value", async (items, order) => {
    const ui = await show(
      <Table items={items} columns={[{ title: "N", value: String }]} sort={{ column: "N" }} />,
      24,
      9,
    );
    expect(column(ui)).toEqual(order);
  });

  test("lapses while its column is taken away", async () => {
    const both = [
      { title: "A", value: (n) => -n },
      { title: "B", value: String },
    ];
    const shown = signal(both);
    const ui = await show(<Table autoFocus items={[1, 2]} columns={shown} activeIndex={0} />);
    ui.press("s");
    shown.value = both.slice(1);
    expect(column(ui)).toEqual(["1", "2"]);
    shown.value = both;
    expect(column(ui)).toEqual(["-2  2", "-1  1"]);
  });
});

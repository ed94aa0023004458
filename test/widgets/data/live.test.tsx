import {
  Button,
  batch,
  Checkbox,
  computed,
  List,
  Log,
  logBuffer,
  Row,
  Select,
  Stepper,
  signal,
  Table,
  Text,
  TextInput,
  Tree,
} from "triptych-ui";
import { describe, expect, test, vi } from "vitest";
import { draw, show } from "../../support/draw.js";
import { lines, numbers } from "./support.js";

const bare = { highlight: false, scrollbar: false, autoFocus: true };
const byId = ({ id }) => id;
const jobs = (ids, state = "old") => [...ids].map((id) => ({ id, state }));
const pointed = (item, row) => () => `${row.active.value ? ">" : " "}${item}`;

describe("deleting a record", () => {
  const views = {
    "a row of List": (ids, name) => <List items={ids}>{(id) => <Text>{() => name(id)}</Text>}</List>,
    "a row of Log": (ids, name) => <Log items={ids}>{(id) => <Text>{() => name(id)}</Text>}</Log>,
    "a key": (ids, name) => <List items={ids} key={name} value="a" children={name} />,
    "the key of a mark": (ids, name) => <List multiple items={ids} key={name} value={["a"]} children={name} />,
    isDisabled: (ids, name) => <List items={ids} isDisabled={(id) => name(id) === ""} children={name} />,
    "a column's value": (ids, name) => <Table items={ids} columns={[{ title: "N", value: name }]} />,
    "a column's render": (ids, name) => <Table items={ids} columns={[{ title: "N", render: name }]} />,
    "a sort": (ids, name) => <Table items={ids} sort={{ column: "N" }} columns={[{ title: "N", value: name }]} />,
    childrenOf: (ids, name) => (
      <Tree items={ids} expanded={["a"]} childrenOf={(id) => name(id) && []} children={name} />
    ),
  };
  const orders = ["ids, records", "records, ids", "batch: ids, records", "batch: records, ids"];
  const cases = Object.keys(views).flatMap((kind) => orders.map((order) => [kind, order]));

  test.each(cases)("that %s reads, in the order %s", async (kind, order) => {
    for (const isSecondChange of [false, true]) {
      const [records, ids] = [signal<object>({ a: "Alpha", b: "Beta" }), signal(["a", "b"])];
      const missed = vi.fn();
      const name = (id) => {
        if (!(id in records.value)) missed(id);
        return records.value[id].toLowerCase();
      };
      const ui = await show(views[kind](ids, name));
      if (isSecondChange) ids.value = ["b", "a"];
      const writes = [() => (ids.value = ["b"]), () => (records.value = { b: "Beta" })];
      if (order.endsWith("ids")) writes.reverse();
      const writeAll = () => writes.map((write) => write());
      if (order.startsWith("batch")) batch(writeAll);
      else writeAll();
      await ui.idle();
      expect(ui.text()).toContain("beta");
      expect(ui.text()).not.toContain("alpha");
      if (order !== "records, ids") expect(missed).not.toHaveBeenCalled();
      ui.dispose();
    }
  });

  test.each(Object.keys(views).filter((kind) => !kind.includes("key")))(
    "whose id stays is an error in %s",
    async (kind) => {
      const records = signal<object>({ a: "Alpha" });
      const ui = await show(views[kind](signal(["a"]), (id) => records.value[id].toLowerCase()));
      records.value = {};
      expect(() => ui.text()).toThrow("toLowerCase");
    },
  );
});

describe("a refresh with equal keys", () => {
  const row = (job) => (
    <Row gap={1}>
      <Text>{job.state}</Text>
      <TextInput label={job.id} width={8} />
    </Row>
  );
  const columns = () => [
    { title: "S", value: "state" },
    { title: "N", width: 8, render: (job) => <TextInput label={job.id} /> },
  ];
  test.each([
    ["List", (items) => <List items={items} key={byId} children={row} />],
    ["Table", (items) => <Table items={items} key={byId} columns={columns() as never} />],
    [
      "Table with live columns",
      (items) => <Table items={items} key={byId} columns={() => items.value && (columns() as never)} />,
    ],
    ["Tree", (items) => <Tree items={items} key={byId} childrenOf={() => undefined} children={row} />],
    ["Log", (items) => <Log items={items} key={byId} children={row} />],
  ])("shows the new data in %s, and keeps what is being typed", async (_, view) => {
    const items = signal(jobs("ab"));
    const ui = await show(view(items), 24);
    ui.getByRole("textbox", { name: "b" }).focus();
    ui.type("he");
    items.value = jobs("bca", "new");
    ui.type("y");
    expect(ui.text()).toMatch(/new .*hey/);
    expect(ui.text()).not.toContain("old");
  });

  test("gives value, the marks and onSelect the new objects, and is no change", async () => {
    const [items, value, marks] = [signal(jobs("ab")), signal({ id: "b", state: "" }), signal(jobs("ab"))];
    const [onChange, onSelect] = [vi.fn(), vi.fn()];
    const ui = await show([
      <List autoFocus key={byId} {...{ items, value, onChange, onSelect }} />,
      <List multiple key={byId} items={items} value={marks} onChange={onChange} />,
    ]);
    items.value = jobs("cba", "new");
    ui.press("enter");
    expect(value.value).toBe(items.value[1]);
    expect(marks.value).toEqual(jobs("ab", "new"));
    expect([onChange.mock.calls, onSelect.mock.calls]).toEqual([[], [[items.value[1], 1]]]);
  });

  test("keeps a range that Shift is extending", async () => {
    const [items, value] = [signal(jobs("abcd")), signal([])];
    const ui = await show(<List autoFocus multiple key={byId} items={items} value={value} activeIndex={1} />);
    ui.press("shift+down", "shift+down");
    items.value = jobs("zabcd", "new");
    ui.press("shift+up");
    expect(value.value).toEqual(jobs("bc", "new"));
  });

  test("does not pull back a reader whose value is worked out from the items", async () => {
    const items = signal(jobs(numbers(50)));
    const ui = await show(
      <List {...bare} key={byId} items={items} value={() => items.value[0]} children={byId} />,
      9,
      2,
    );
    ui.scroll({ x: 0, y: 0 }, 20);
    items.value = jobs(numbers(50), "new");
    expect(lines(ui)).toEqual(["20", "21"]);
  });
});

describe("marks", () => {
  test("outlast a filter, and marking all marks just what is there", async () => {
    const [items, value] = [signal(jobs("abc")), signal([])];
    const ui = await show(<List autoFocus multiple key={byId} items={items} value={value} children={byId} />);
    ui.press("space");
    items.value = jobs("bc");
    items.value = jobs("abc", "new");
    expect([lines(ui)[0], value.value]).toEqual([" ✓ a", jobs("a", "new")]);
    items.value = jobs("bc");
    ui.press("ctrl+a");
    expect(value.value).toEqual(jobs("bc"));
    ui.press("ctrl+a");
    expect(value.value).toEqual([]);
  });
});

describe("when the current item goes", () => {
  test.each([
    ["the next takes over, though items above went too", "abcdef", "c", "def", "d"],
    ["the one before takes over at the end", "abc", "c", "zab", "b"],
    ["an item that replaces it takes over", "abc", "b", "zaBc", "B"],
  ])("%s", async (_, before, current, after, expected) => {
    const [items, value, onChange] = [signal([...before]), signal(current), vi.fn()];
    await show(<List {...{ items, value, onChange }} />);
    items.value = [...after];
    expect([value.value, onChange.mock.calls]).toEqual([expected, [[expected]]]);
  });

  test("a value that the app works out from an id hears of the neighbour", async () => {
    const [items, id] = [signal(jobs("abc")), signal("b")];
    const value = () => items.value.find((job) => job.id === id.value);
    await show(<List key={byId} items={items} value={value} onChange={(job) => (id.value = job.id)} />);
    items.value = jobs("ac");
    expect(id.value).toBe("c");
  });

  test("it is current again after a reload that empties the list", async () => {
    const [items, value] = [signal([..."abc"]), signal<string | undefined>("b")];
    const ui = await show(<List {...bare} items={items} value={value} children={pointed} />);
    items.value = [];
    expect([ui.text(), value.value]).toEqual(["", undefined]);
    items.value = [..."zyab"];
    expect([lines(ui)[3], value.value]).toEqual([">b", "b"]);
  });

  test("into a closed branch, that branch takes over", async () => {
    const folders = { src: ["lib"], lib: ["util", "main"] };
    const [expanded, value, onChange] = [signal(["src", "lib"]), signal("main"), vi.fn()];
    await show(<Tree items={["src", "z"]} childrenOf={(name) => folders[name]} {...{ expanded, value, onChange }} />);
    expanded.value = ["lib"];
    expect([value.value, onChange.mock.calls]).toEqual(["src", [["src"]]]);
  });

  test("from the front of a log buffer, the cursor stays with its line", async () => {
    const [log, value] = [logBuffer({ limit: 3 }), signal("b")];
    log.write("a\nb\nc\n");
    await show(<List items={log} value={value} />);
    log.writeLine("d");
    expect(value.value).toBe("b");
  });

  test("the second of two clicks does not activate the item that took its place", async () => {
    const [items, onSelect] = [signal([..."abc"]), vi.fn()];
    const ui = await show(<List items={items} onSelect={onSelect} />);
    ui.click({ x: 1, y: 1 });
    items.value = [..."ac"];
    ui.click({ x: 1, y: 1 });
    expect(onSelect).not.toHaveBeenCalled();
  });
});

test("the cursor leaves an item that is disabled, and waits while all are", async () => {
  const [off, value] = [signal("b"), signal<string | undefined>("b")];
  await show(<List items={[..."abc"]} value={value} isDisabled={(item) => off.value.includes(item)} />);
  const after = (disabled) => {
    off.value = disabled;
    return value.value;
  };
  expect(["b", "bc", "abc", "ac"].map(after)).toEqual(["c", "a", undefined, "b"]);
});

test("a detail pane follows the current item from the first frame, and when items come late", async () => {
  const [items, value, active] = [signal(jobs("a")), signal<{ id: string } | undefined>(undefined), signal("")];
  const ui = await show([
    <Text>{() => `${value.value?.id} ${active.value}`}</Text>,
    <List items={items} key={byId} activeIndex={0} value={value} />,
    <List multiple items={items} key={byId} onActiveChange={(job) => (active.value = job?.state ?? "none")} />,
  ]);
  const after = (next) => {
    items.value = next;
    return lines(ui)[0];
  };
  expect(lines(ui)[0]).toBe("a old");
  expect([[], jobs("b"), jobs("b", "new")].map(after)).toEqual(["undefined none", "b old", "b new"]);
});

describe("props are live", () => {
  test("scrollbar, highlight, loop and a computed activeIndex", async () => {
    const [on, index] = [signal(false), signal(0)];
    const ui = await show(<List autoFocus items={numbers(9)} scrollbar={on} highlight={on} loop={on} />, 5, 2);
    ui.press("up");
    expect(lines(ui)).toEqual(["0", "1"]);
    on.value = true;
    ui.press("up");
    expect(lines(ui)).toEqual([" 7  │", " 8  ┃"]);
    const led = await show(
      <List {...bare} items={numbers(9)} activeIndex={computed(() => index.value)} children={pointed} />,
      5,
      2,
    );
    index.value = 5;
    expect(lines(led)).toEqual([" 4", ">5"]);
  });

  test("a cell follows the signals that its column reads, and a column keeps its dragged width", async () => {
    const [load, unit] = [signal(1), signal("s")];
    const columns = () => [
      { id: "load", title: `In ${unit.value}`, value: () => `${load.value}` },
      { title: "R", render: () => `${load.value}${unit.peek()}` },
    ];
    const ui = await show(<Table items={["a"]} columns={columns} />, 24, 3);
    ui.drag({ x: 7, y: 0 }, { x: 10, y: 0 });
    unit.value = "ms";
    load.value = 2;
    expect([lines(ui)[0], lines(ui)[2]]).toEqual([" In ms      R", " 2          2ms"]);
  });

  test("a Log follows while a function allows it, and counts new lines in a feed of fixed length", async () => {
    const [items, on] = [signal(numbers(20)), signal(false)];
    const ui = await show(<Log autoFocus scrollbar={false} items={items} follow={() => on.value} />, 14, 2);
    expect(lines(ui)).toEqual(["0", "1"]);
    on.value = true;
    ui.press("up");
    items.value = numbers(23).slice(3);
    expect(lines(ui)).toEqual(["17", "18  ↓ 3 new"]);
  });

  test("numbers may be NaN, fractions or out of range, and items may be still to come", async () => {
    const [items, index, size] = [signal<never>(undefined as never), signal(Number.NaN), signal(Number.NaN)];
    const columns = () => [
      { title: "N", value: String, width: size.value, minWidth: 9, maxWidth: size.value, grow: size.value },
    ];
    const ui = await show([
      <Table items={items} activeIndex={index} columns={columns} sort={{ column: "saved long ago" }} />,
      <Log items={() => ({ length: size.value, at: String })} topIndex={signal(Number.NaN)} />,
    ]);
    items.value = [..."abc"] as never;
    const after = (given) => {
      index.value = given;
      return index.value;
    };
    expect([1.4, Number.NaN, Infinity].map(after)).toEqual([1, 1, 2]);
    expect(ui.text()).toContain("c");
    size.value = -4;
    expect(ui.getAllByRole("row")).toHaveLength(4);
  });
});

describe("the reader's place", () => {
  const feeds = {
    List: (items) => <List {...bare} items={items} />,
    Table: (items) => <Table {...bare} items={items} columns={[{ title: "", value: String }]} />,
    Tree: (items) => <Tree {...bare} items={items} childrenOf={() => undefined} />,
    Log: (items) => <Log scrollbar={false} follow={false} items={items} />,
  };
  test.each(Object.keys(feeds))(
    "in %s holds through changes at both ends, and when the top item moves away",
    async (kind) => {
      const items = signal(numbers(100));
      const ui = await show(feeds[kind](items), 10, 7);
      ui.scroll({ x: 0, y: 4 }, 40);
      const before = lines(ui);
      items.value = numbers(130).slice(30);
      expect(lines(ui)).toEqual(before);
      items.value = [40, ...items.value.filter((n) => n !== 40)];
      expect(lines(ui).slice(3)).toEqual(before.slice(3));
    },
  );

  test("holds among lines that repeat", async () => {
    const paragraphs = (from, to) =>
      numbers(to)
        .slice(from)
        .flatMap((n) => ["", "--", `p${n}`]);
    const items = signal(paragraphs(0, 40));
    const ui = await show(feeds.Log(items), 10, 4);
    ui.scroll({ x: 0, y: 0 }, 60);
    items.value = paragraphs(7, 47);
    expect(lines(ui)).toEqual(["", "--", "p20"]);
  });

  test("holds at the top of a Log that is given older lines", async () => {
    const items = signal(numbers(20).slice(10));
    const ui = await show(<Log autoFocus scrollbar={false} items={items} />, 14, 2);
    ui.press("home");
    items.value = numbers(20);
    expect(lines(ui)).toEqual(["10", "11"]);
  });

  test("holds inside a row that wraps anew", async () => {
    const words = numbers(40).map((n) => `w${n + 10}`);
    const ui = await show(feeds.Log([words.join(" "), ...numbers(30)]), 4, 2);
    ui.scroll({ x: 0, y: 0 }, 20);
    ui.resize(8, 2);
    expect(lines(ui)[0]).toBe("w30 w31");
  });

  test("an append to a long list reads only the rows in sight", async () => {
    const at = vi.fn((id) => ({ id }));
    const length = signal(1e6);
    const items = () => ({ length: length.value, at });
    const ui = await show(<List autoFocus multiple items={items} key={byId} children={byId} />, 20, 5);
    ui.press("end", "space", "pageup");
    at.mockClear();
    length.value++;
    expect(ui.text()).toContain("✓ 999999");
    expect(at.mock.calls.length).toBeLessThan(30);
  });
});

test.each([
  ["at the end", [1, 12], () => false],
  ["in the middle", [1, 12, 1, 9, 1], () => false],
  ["disabled", [1, 12, 1, 12], (size) => size > 1],
])("Page Down and Page Up reach every line of a tall row %s", async (_, sizes, isDisabled) => {
  const items = sizes.map((size, item) => numbers(size).map((line) => `${item}.${line}`));
  const list = (
    <List {...bare} items={items} isDisabled={(row) => isDisabled(row.length)} children={(row) => row.join("\n")} />
  );
  const ui = await show(list, 10, 4);
  for (const key of ["pagedown", "pageup"]) {
    const seen = new Set(lines(ui));
    for (const _ of numbers(20)) {
      ui.press(key);
      for (const line of lines(ui)) seen.add(line);
    }
    expect([...seen].sort()).toEqual(items.flat().sort());
  }
});

test("a focused list does not show the caret of a field in its rows", async () => {
  const ui = await show(<List autoFocus items={[1]} children={() => <TextInput />} />);
  expect(ui.caret).toBeUndefined();
  ui.press("tab");
  expect(ui.caret).toBeDefined();
});

test("a focused row outlasts scrolling, and typing brings it back", async () => {
  const ui = await show(
    <List {...bare} items={numbers(99)} children={(n) => <TextInput placeholder={`n${n}`} />} />,
    10,
    3,
  );
  ui.press("tab");
  ui.type("a");
  ui.scroll({ x: 0, y: 0 }, 50);
  expect(lines(ui).map((line) => line.slice(2))).toEqual(["n50", "n51", "n52"]);
  ui.type("b");
  expect(lines(ui)[0]).toContain("ab");
});

test.each([
  [["1.5", "n/a", "1.25", "-5", "-20"], "-20 -5 1.25 1.5 n/a", "1.5 1.25 -5 -20 n/a"],
  [[3, "—", 20, "pending", -1], "-1 3 20 — pending", "20 3 -1 — pending"],
  [["1,200", "-", "−3", "9e2"], "−3 9e2 1,200 -", "1,200 9e2 −3 -"],
  [["Brazil", "1984", "Alien"], "1984 Alien Brazil", "Brazil Alien 1984"],
])("%j sorts by number, with placeholders last", async (items, up, down) => {
  const order = async (descending) => {
    const table = (
      <Table items={items} sort={{ column: "N", descending }} columns={[{ title: "N", value: (item) => item }]} />
    );
    return (await draw(table, 20, 9))
      .slice(2)
      .map((line) => line.trim())
      .join(" ");
  };
  expect([await order(false), await order(true)]).toEqual([up, down]);
});

describe.each(["dark", "light", "highContrast"] as const)("in the %s theme", (theme) => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, channel) => {
      const level = Number.parseInt(hex.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255;
      return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
    }, 0.05);

  test.each(["elsewhere", "on the list", "on the control"])(
    "controls in a highlighted row are legible with focus %s",
    async (focus) => {
      const controls = [
        <TextInput value="Z" />,
        <TextInput placeholder="Z" />,
        <TextInput value="Z" disabled />,
        <Select options={["Z"]} value="Z" />,
        <Stepper value={7} />,
        <Checkbox value={true}>Z</Checkbox>,
        <Button>Z</Button>,
        <Button variant="primary">Z</Button>,
        <Button variant="danger">Z</Button>,
        ...["accent", "success", "warning", "danger"].map((color) => <Text color={color as never}>Z</Text>),
      ];
      for (const [index, control] of controls.entries()) {
        const ui = await show(<List theme={theme} items={[1]} children={() => control} />, 20, 1);
        ui.press(...Array(["elsewhere", "on the list", "on the control"].indexOf(focus)).fill("tab"));
        const found = [...ui.text().matchAll(/[Z7✓x]/g)];
        expect(found.length).toBeGreaterThan(0);
        for (const { index: x } of found) {
          const { color, background } = ui.cell(x, 0);
          const [a, b] = [luminance(color), luminance(background)];
          expect(Math.max(a / b, b / a), `control ${index}, ${color} on ${background}`).toBeGreaterThanOrEqual(3);
        }
        ui.dispose();
      }
    },
  );
});

test("a tree 100,000 levels deep opens, and closes around its cursor", async () => {
  const [expanded, value] = [signal(numbers(100_000)), signal(0)];
  const ui = await show(
    <Tree autoFocus items={[0]} childrenOf={(n) => [n + 1]} expanded={expanded} value={value} />,
    30,
    3,
  );
  ui.press("end");
  expect([value.value, lines(ui)[2]]).toEqual([100_000, expect.stringContaining("▸ 100000")]);
  expanded.value = numbers(5);
  expect(value.value).toBe(5);
});

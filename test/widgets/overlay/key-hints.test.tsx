import {
  Box,
  CommandPalette,
  Dialog,
  KeyHelp,
  KeyHints,
  keyHandler,
  List,
  ScrollView,
  Stepper,
  signal,
  Table,
  TextArea,
  TextInput,
  useCommands,
  useKeymap,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

async function app(commands, content = () => undefined, size = { columns: 70, rows: 14 }) {
  const ran = [];
  const ui = await render(() => {
    useCommands(commands.map((command) => ({ run: () => ran.push(command.label), ...command })));
    return (
      <Box height="100%">
        <Box flexGrow={1}>{content()}</Box>
        <KeyHints />
      </Box>
    );
  }, size);
  return { ui, ran, hints: () => ui.text().split("\n")[size.rows - 1] ?? "" };
}

const FOCUSED = {
  nothing: () => undefined,
  table: () => <Table autoFocus items={[2, 1]} columns={[{ title: "n", value: (n) => n }]} />,
  list: () => <List autoFocus items={["a", "b"]} />,
  "list with type-ahead": () => <List autoFocus items={["a", "b"]} typeAhead={String} onSelect={() => {}} />,
  "list with vim's keys": () => <List autoFocus vimKeys items={["a", "b"]} />,
  field: () => <TextInput autoFocus />,
  "read-only field": () => <TextInput autoFocus readOnly value="a" onSubmit={() => {}} />,
  stepper: () => <Stepper autoFocus value={1} />,
  "text area": () => <TextArea autoFocus />,
  "scroll view with nothing to scroll": () => <ScrollView autoFocus>a</ScrollView>,
  "box with keys": () => <Box focusable autoFocus onKey={keyHandler({ "s g": () => {} })} />,
  dialog: () => <Dialog>a</Dialog>,
};

test.each(Object.keys(FOCUSED))(
  "with focus on a %s, a key is hinted if and only if it runs its command",
  async (name) => {
    for (const keys of ["s", "j", "enter", "end", "ctrl+k", "ctrl+x then s", "g then g", "g then b"]) {
      const { ui, ran, hints } = await app([{ label: "Act", keys }], FOCUSED[name], { columns: 20, rows: 8 });
      const isHinted = hints().includes("Act");
      ui.press(...keys.split(" then "));
      ui.advance(1500);
      expect(isHinted, keys).toBe(ran.length === 1);
      ui.dispose();
    }
  },
);

test("a hint follows focus, and shows the first key that works", async () => {
  const { ui, hints } = await app([{ label: "Save", keys: "s ctrl+s" }], () => <TextInput />);
  expect(hints()).toBe("s Save");
  ui.press("tab");
  expect(hints()).toBe("Ctrl+S Save");
});

test("a stepper's arrows are not hinted", async () => {
  expect((await app([{ label: "Act", keys: "up" }], FOCUSED.stepper)).hints()).toBe("");
});

test("a table leaves s to a command, unless a dialog keeps the key from that", async () => {
  const save = [{ label: "Save", keys: "s" }];
  const plain = await app(save, FOCUSED.table);
  const inDialog = await app(save, () => <Dialog>{FOCUSED.table()}</Dialog>);
  for (const { ui } of [plain, inDialog]) ui.press("s");
  expect([plain, inDialog].map(({ ui, ran }) => [ran, ui.text().includes("▲")])).toEqual([
    [["Save"], false],
    [[], true],
  ]);
});

test("hints show what may follow the start of a sequence", async () => {
  const { ui, hints } = await app([
    { label: "Top", keys: "g then g" },
    { label: "Branches", keys: "g then b", hint: false },
    { label: "Tags", keys: "g then t", disabled: true },
  ]);
  expect(hints()).toBe("g g Top");
  ui.press("g");
  expect(hints()).toBe("g …   g Top   b Branches");
  ui.advance(1500);
  expect(hints()).toBe("g g Top");
});

const COMMANDS = [
  { id: "save", label: "Save", menu: "File", keys: "ctrl+x then ctrl+s" },
  { label: "Quit", menu: "File", keys: "q ctrl+q", hint: false },
  { id: "top", label: "Top", group: "Move", keys: "g then g" },
  { id: "about", label: "About" },
];

test("the help lists every key by group, and closes with the key that opened it", async () => {
  const { ui } = await app(COMMANDS, () => <KeyHelp />, { columns: 34, rows: 16 });
  ui.press("?");
  expect(ui.text().match(/(?<=│ {2})\S.*?(?= *│)/g)).toEqual([
    "?, F1          Help",
    "File",
    "Ctrl+X Ctrl+S  Save",
    "q, Ctrl+Q      Quit",
    "Move",
    "g g            Top",
  ]);
  ui.resize(80, 16);
  expect(ui.text()).toMatch(/Help +File +Move/);
  ui.press("?");
  expect(ui.getAllByRole("dialog")).toEqual([]);
});

test("a keymap rebinds commands by id or label, everywhere, and is live", async () => {
  const keymap = signal({ save: "q", top: null, about: ["f2", "a then a"] });
  const { ui, ran, hints } = await app(COMMANDS, () => [useKeymap(keymap), <CommandPalette />]);
  expect(hints()).toBe("q Save   F2 About   Ctrl+P Commands");
  ui.press("q", "ctrl+q", "g", "g", "a", "a", "ctrl+p");
  expect(ran.splice(0)).toEqual(["Save", "Quit", "About"]);
  expect(ui.text()).toMatch(/Quit +Ctrl\+Q/);
  keymap.value = { Quit: "x" };
  ui.press("escape", "q", "x", "g", "g");
  expect(ran).toEqual(["Quit", "Top"]);
});

test.each([
  [
    { save: "ctlr+s" },
    'The keys for "save" were skipped. Unknown key "ctlr" in the chord "ctlr+s". Did you mean "ctrl"?',
  ],
  [{ save: 5 }, "or null, but got 5."],
  [{ save: [{}] }, "but got an object."],
  [{ save: "g then" }, '"then" needs a key on each side'],
  [{ svae: "s" }, "There is no such command. The commands are save, top."],
  [["save"], "A keymap must be an object"],
  ["{}", "but this is text."],
])("the keymap %j is reported, and the default keys stay", async (data, message) => {
  const errors = [];
  const options = { ids: ["save", "top"], onError: (error) => errors.push(error) };
  const { ui, ran } = await app(COMMANDS, () => useKeymap(data, options));
  ui.press("ctrl+x", "ctrl+s");
  expect([errors, ran]).toEqual([[expect.stringContaining(message)], ["Save"]]);
});

test("a bad entry shows in a toast until it is mended, and the good ones apply", async () => {
  const keymap = signal({ save: "nope", top: "t" });
  const { ui, ran } = await app(COMMANDS, () => useKeymap(keymap));
  ui.press("t");
  expect([ran, ui.text().includes('"save"')]).toEqual([["Top"], true]);
  keymap.value = {};
  expect(ui.text()).not.toContain('"save"');
});

test("the palette shows a command's group, and finds it by that", async () => {
  function App() {
    useCommands([
      { group: "Go to", label: "Log", run() {} },
      { label: "Quit", run() {} },
    ]);
    return <CommandPalette />;
  }
  const ui = await render(App);
  ui.press("ctrl+p");
  ui.type("go");
  await ui.idle();
  expect(ui.text()).toContain("Go to: Log");
  expect(ui.text()).not.toContain("Quit");
});

import fc from "fast-check";
import {
  Box,
  Button,
  Checkbox,
  ColorPicker,
  CommandPalette,
  ContextMenu,
  createNavigator,
  DatePicker,
  For,
  Form,
  Gauge,
  Keep,
  MenuBar,
  ProgressBar,
  RadioGroup,
  Select,
  Slider,
  Sparkline,
  Split,
  Stepper,
  signal,
  Tabs,
  Text,
  TextArea,
  TextInput,
  useCommands,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { z } from "zod";

const RUNS = Number(process.env.TRIPTYCH_RUNS ?? 12);
const KEYS = "up down left right home end pageup pagedown enter space escape tab shift+tab backspace 1 k".split(" ");

/** The data behind one control: some items, two limits, and whether the control is disabled or hidden. */
class Model {
  made = 0;
  /** Goes up at each refresh, and shows in labels, so that stale text can be told from fresh. */
  version = signal(0);
  items = signal([this.newItem(), this.newItem(), this.newItem(), this.newItem()]);
  min = signal(0);
  max = signal(9);
  disabled = signal(false);
  shown = signal(true);
  value = signal(undefined);
  /** What `onChange` last said, and the keys of the items that were run. */
  told = undefined;
  ran = [];

  newItem() {
    return { key: `k${this.made++}x`, disabled: false };
  }

  get keys() {
    return this.items.value.map(({ key }) => key);
  }

  get enabled() {
    return this.items.value.filter(({ disabled }) => !disabled).map(({ key }) => key);
  }

  get bound() {
    return { value: this.value, onChange: (value) => (this.told = { value }), autoFocus: true };
  }

  options = () => this.items.value.map(({ key, disabled }) => ({ value: key, label: this.labelOf(key), disabled }));
  commands = () => this.items.value.map(({ key, disabled }) => ({ label: key, disabled, run: () => this.run(key) }));
  labelOf = (key) => `${key}v${this.version.value}`;

  run(key) {
    expect(this.enabled).toContain(key);
    this.ran.push(key);
  }

  edit(change) {
    this.items.value = change(this.items.value);
  }
}

const at = (items, index) => index % Math.max(1, items.length);
const DATA_CHANGES = {
  insert: (model, n) => model.edit((items) => items.toSpliced(n % (items.length + 1), 0, model.newItem())),
  grow: (model) => model.edit((items) => [...Array.from({ length: 9 }, () => model.newItem()), ...items]),
  delete: (model, n) => model.edit((items) => items.toSpliced(at(items, n), 1)),
  reverse: (model) => model.edit((items) => items.toReversed()),
  refresh(model) {
    model.edit((items) => structuredClone(items));
    model.version.value++;
  },
  empty: (model) => model.edit(() => []),
  disableItem: (model, n) =>
    model.edit((items) => items.map((item, i) => (i === at(items, n) ? { ...item, disabled: !item.disabled } : item))),
  limit(model, n) {
    model[n % 2 ? "min" : "max"].value = [0, 3, 9, -4, NaN, Infinity, -Infinity, undefined][(n >> 1) % 8];
  },
  swapLimits(model) {
    [model.min.value, model.max.value] = [model.max.value, model.min.value];
  },
};
const OTHER_STEPS = {
  press: (_, n, ui) => ui.press(KEYS[n % KEYS.length]),
  open: (_, __, ui, { opener = "enter" }) => ui.press(opener),
  click: (_, n, ui) => ui.click({ x: n % 13, y: n % 7 }),
  resize: (_, n, ui) => ui.resize(24 + (n % 40), 10 + (n % 9)),
  wait: (_, __, ui) => ui.advance(600),
  /** The control is disabled or hidden for a moment. */
  blink(model, n, ui) {
    const [before, flag] = [ui.focused, n % 2 ? model.disabled : model.shown];
    flag.value = !flag.value;
    ui.advance(20);
    flag.value = !flag.value;
    if (before?.mounted) expect(ui.focused === before, "focus comes back").toBe(true);
  },
};
const STEPS = { ...DATA_CHANGES, ...OTHER_STEPS };
const steps = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(STEPS), "press", "press", "press", "open", "delete"), fc.nat(999)),
  { maxLength: 30, size: "max" },
);

/** A chosen key stays while its item is usable, and otherwise passes to a neighbour. */
function checkChoice(model, before, usable, isDataChange) {
  const { value } = model.value;
  if (model.told) expect(value).toBe(model.told.value);
  if (!isDataChange || before.value === undefined || model.enabled.length === 0) return;
  if (usable.includes(before.value)) return expect(value).toBe(before.value);
  expect(model.enabled).toContain(value);
  const from = before.keys.indexOf(before.value);
  const beside = [before.keys[from + 1], before.keys[from - 1]].find((key) => model.enabled.includes(key));
  if (from >= 0 && beside && before.enabled.length > 0) expect(value).toBe(beside);
}

const choosing = (Control, props) => ({
  view: (model) => <Control options={model.options} {...model.bound} {...props} />,
  check: (model, before, _, isDataChange) => checkChoice(model, before, model.keys, isDataChange),
});

const ranged = (Control) => ({
  view: (model) => <Control min={model.min} max={model.max} {...model.bound} />,
  check({ value: { value }, min, max }, before, _, isDataChange) {
    if (isDataChange) expect(value).toBe(before.value);
    // Typing that is given up goes back to the value from before it.
    else if (value !== before.value && Control === Slider)
      expect(value >= (min.value ?? 0) && value <= (max.value ?? 100)).toBe(true);
    expect(value === undefined || Number.isFinite(value)).toBe(true);
  },
});

const day = (limit) => () => (limit.value === undefined ? undefined : `2026-03-${10 + limit.value}`);
const dated = (inline) => ({
  opener: "down",
  view: (model) => (
    <DatePicker {...{ inline }} today="2026-03-14" min={day(model.min)} max={day(model.max)} {...model.bound} />
  ),
  check: (model, before, _, isDataChange) => isDataChange && expect(model.value.value).toBe(before.value),
});

/** The row that Enter would act on: the bold one in an open list. */
function activeRow(ui) {
  const rows = [...ui.getAllByRole("option"), ...ui.getAllByRole("menuitem")];
  const lit = rows.filter(
    ({ bounds: { x, y, width } }) => width > 1 && isOnScreen(ui, x + 1, y) && ui.cell(x + 1, y).bold,
  );
  return lit.at(-1)?.text.match(/k\d+x/)?.[0];
}

function isOnScreen(ui, x, y) {
  const { width, height } = ui.root().bounds;
  return x >= 0 && y >= 0 && x < width && y < height;
}

function Offer({ model, item }) {
  const { key } = item.peek();
  useCommands([{ label: key, disabled: () => item.value.disabled, run: () => model.run(key) }]);
}

const rowsOf = (model, row) => (
  <For each={model.items} key={(item) => item.key}>
    {row}
  </For>
);
const { Navigator, RouteLink } = createNavigator();
const buttons = (model) =>
  rowsOf(model, (item) => (
    <Button disabled={() => item.value.disabled} onPress={() => model.run(item.value.key)}>
      {() => model.labelOf(item.value.key)}
    </Button>
  ));

const CONTROLS = {
  Select: choosing(Select),
  RadioGroup: choosing(RadioGroup),
  "Select multiple": {
    view: (model) => <Select multiple options={model.options} {...model.bound} />,
    check(model, before, _, isDataChange) {
      if (isDataChange && model.enabled.length > 0)
        expect(model.value.value).toEqual(before.value?.filter((key) => model.keys.includes(key)));
    },
  },
  Tabs: {
    view(model) {
      const page = (label) => [<Text>page {label}</Text>, <TextInput />];
      return (
        <Tabs items={() => model.options().map((tab) => ({ ...tab, content: page(tab.label) }))} {...model.bound} />
      );
    },
    check(model, before, ui, isDataChange) {
      checkChoice(model, before, model.enabled, isDataChange);
      const [page] = ui.getAllByRole("tabpanel");
      expect(page !== undefined).toBe(model.enabled.length > 0);
      if (!page) return;
      if (model.value.value) expect(page.label).toBe(model.labelOf(model.value.value));
      expect(page.text).toContain(`page ${page.label}`);
      if (isDataChange) expect(ui.text().split("\n")[1]).toContain(page.label);
    },
  },
  Slider: ranged(Slider),
  Stepper: ranged(Stepper),
  DatePicker: dated(false),
  "DatePicker inline": dated(true),
  ContextMenu: {
    opener: "shift+f10",
    view: (model) => <ContextMenu items={model.commands}>{<Button autoFocus>target</Button>}</ContextMenu>,
  },
  MenuBar: {
    opener: "f10",
    view: (model) => (
      <MenuBar
        items={() => [{ label: "All", items: [...model.commands(), { label: "More", items: model.commands }] }]}
      />
    ),
  },
  CommandPalette: {
    opener: "ctrl+p",
    view: (model) => [rowsOf(model, (item) => <Offer {...{ model, item }} />), <CommandPalette />],
  },
  // Each is longer than the text, because a lone suggestion that equals the text is not shown.
  suggestions: {
    opener: "down",
    view: (model) => <TextInput autoFocus suggestions={(text) => model.enabled.map((key) => `${key} ${text}`)} />,
  },
  "rows of buttons": { opener: "tab", view: buttons },
  Navigator: {
    opener: "tab",
    view(model) {
      const screen = { title: "Screen", view: () => [<RouteLink to={["screen"]}>deeper</RouteLink>, buttons(model)] };
      return <Navigator initial={["screen"]} routes={{ screen }} />;
    },
  },
  Split: {
    opener: "tab",
    view: (model) => (
      <Split min={model.min} value={() => model.max.value / 10} height={6}>
        <TextArea autoFocus rows={model.min} maxRows={model.max} />
        <Box>
          <Checkbox>box</Checkbox>
          <ColorPicker />
        </Box>
      </Split>
    ),
  },
  Form: {
    opener: "tab",
    view: (model) => (
      <Form autoFocus dense schema={z.object({ names: z.array(z.string()) })} value={() => ({ names: model.keys })} />
    ),
  },
  meters: {
    view: ({ min, max, items }) => [
      <ProgressBar value={min} max={max} />,
      <Sparkline values={() => items.value.map((_, index) => index)} min={min} max={max} />,
      <Gauge value={() => items.value.length} min={min} max={max} height={3} />,
    ],
  },
};

async function drive(control, script) {
  const model = new Model();
  const App = () => [
    <Button autoFocus>outside</Button>,
    <Keep when={model.shown}>
      <Box disabled={model.disabled}>{control.view(model)}</Box>
    </Keep>,
  ];
  const ui = await render(App, { columns: 50, rows: 16 });
  for (const [name, number] of script) {
    const { keys, enabled } = model;
    const before = { keys, enabled, value: model.value.value, focused: ui.focused, row: activeRow(ui) };
    const isDataChange = name in DATA_CHANGES;
    STEPS[name](model, number, ui, control);

    expect(ui.text()).not.toMatch(/NaN|Infinity|undefined/);
    for (const [, version] of ui.text().matchAll(/k\d+xv(\d+)/g)) expect(Number(version)).toBe(model.version.value);
    // Focus is on a view that can use it, or waits for one that is disabled.
    const { focused } = ui;
    if (focused) expect([focused.mounted, focused.disabled]).toEqual([true, false]);
    else if (before.focused) expect(ui.app.stage.focus.waiting?.disabled, "focus is not lost").toBe(true);
    if (name === "refresh" && before.focused) expect(focused === before.focused, "focus stays").toBe(true);
    const row = activeRow(ui);
    if (row) expect(model.enabled).toContain(row);
    if (isDataChange && model.enabled.includes(before.row)) expect(row, "the cursor stays, in sight").toBe(before.row);
    control.check?.(model, before, ui, isDataChange);
  }
  await ui.idle();
  ui.dispose();
}

test.each(Object.keys(CONTROLS))("%s stays right under any mix of input and changes of data", async (name) => {
  await fc.assert(
    fc.asyncProperty(steps, (script) => drive(CONTROLS[name], script)),
    { seed: 15, numRuns: RUNS },
  );
});

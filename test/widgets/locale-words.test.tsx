import { readFileSync } from "node:fs";
import * as T from "triptych-ui";
import { script } from "triptych-ui/prompts";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { z } from "zod";

// The apps here have only Greek data and words, and a Greek locale. Any Latin letter that is left is therefore ours.

const source = readFileSync(new URL("../../src/view/locale/words.ts", import.meta.url), "utf8");
const declared = [...source.matchAll(/^ {2}(\w+): (.)/gm)].map(([, name, start]) => ({ name, start }));
const greek = (names, separator) => Object.fromEntries(names.split(separator).map((name) => [name, "λ"]));
const TABLES = {
  dateParts: { year: "εεεε", month: "μμ", day: "ηη", hour: "ωω", minute: "λλ" },
  states: greek("checked,not checked", ","),
  icons: { check: "σωστό" },
  diffStatus: { added: "νέο" },
  keyNames: { ctrl: "κ", p: "π", escape: "δ", shift: "σ", ...greek("d enter space tab pageup pagedown", " ") },
  promptKeys: greek(
    "submit,move,change,answer,mark,all,filter,close filter,complete,month,type,calendar,new line",
    ",",
  ),
  taskStates: greek("waiting running retrying done skipped failed cancelled", " "),
};
const used = new Set();
const words = {};
for (const { name, start } of declared) {
  const word = start === "(" ? () => "λέξη" : start === "s" ? "λέξη" : TABLES[name];
  Object.defineProperty(words, name, { get: () => used.add(name) && word });
}

const items = ["α", "β"];
const values = [1, 20_000.5, 3_000_000];
const folder = [
  { name: "α", kind: "file", size: 12 },
  { name: "β", kind: "file", disabled: true },
];
const picker = (mode, fileSystem = { list: () => folder }) => (
  <T.FilePicker autoFocus mode={mode} fileSystem={fileSystem} onCancel={() => {}} />
);
const vanishing = (after) => {
  let calls = 0;
  return { list: () => (calls++ === 0 ? folder : after) };
};
const schema = z.object({
  α: z.number(),
  β: z.string().min(2),
  γ: z.array(z.string()),
  δ: z.enum(items).optional(),
  ε: z.unknown(),
});
const Commands = () => {
  T.useCommands([{ label: "α", menu: "β", keys: "shift+escape", run() {} }]);
  return [<T.MenuBar />, <T.KeyHints />, <T.CommandPalette />, <T.KeyHelp />];
};
const Asking = () => {
  const [dialogs, toast] = [T.useDialogs(), T.useToast()];
  return <T.Button autoFocus onPress={() => [toast(<T.Spinner />), void dialogs.prompt("α")]} />;
};
const { Navigator, RouteLink } = T.createNavigator();
const routes = { α: { title: "α", view: () => <RouteLink autoFocus to={["α"]} children="β" /> } };
const lines = T.signal(Array(60).fill("α"));
const addLine = () => {
  lines.value = [...lines.value, "β"];
};
const edited = T.signal(items);
const counted = [...Array(700).keys()];
const video = {
  width: 2,
  height: 2,
  duration: 9,
  frame: () => ({ width: 2, height: 2, data: new Uint8ClampedArray(16) }),
};
const series = [{ values, x: [new Date(0), new Date(4e9), new Date(9e9)] }];
const question = (kind, options) =>
  script((prompts) => prompts[kind]({ message: "α", ...options }), { fileSystem: { list: () => folder } });
const never = () => new Promise(() => {});
const Tasks = script(({ tasks }) => {
  const run = (task) => (task.attempt === 1 ? Promise.reject(new Error("β")) : (task.advance() ?? never()));
  return tasks(Array(30).fill({ title: "α", retries: 1, total: 9, run }));
});

/** Each scene is a view and the steps that show the rest of it: chords, or functions of the harness. */
const SCENES = {
  Button: [() => <T.Button>α</T.Button>],
  Checkbox: [() => <T.Checkbox>α</T.Checkbox>],
  Toggle: [() => <T.Toggle>α</T.Toggle>],
  RadioGroup: [() => <T.RadioGroup options={items} />],
  Link: [() => <T.Link>α</T.Link>],
  Divider: [() => <T.Divider />],
  Spinner: [() => <T.Spinner />],
  ProgressBar: [() => <T.ProgressBar value={0.5} />],
  Sparkline: [() => <T.Sparkline values={values} />],
  Slider: [() => <T.Slider value={3} />],
  Stepper: [() => <T.Stepper value={3} />],
  Select: [() => <T.Select autoFocus filter options={items} />, "enter", "ω"],
  "Select without options": [() => <T.Select autoFocus options={[]} />, "enter"],
  ColorPicker: [() => <T.ColorPicker inline />],
  DatePicker: [() => <T.DatePicker autoFocus mode="datetime" />, "down"],
  TextInput: [() => <T.TextInput autoFocus suggestions={items} />, "down"],
  TextArea: [() => <T.TextArea />],
  CodeEditor: [() => <T.CodeEditor autoFocus allowRegex />, "escape", "ctrl+f", "alt+r", "("],
  FilePicker: [() => picker("open"), "ω"],
  "FilePicker that saves": [() => picker("save"), "α", "enter", "backspace", "β", "enter"],
  "FilePicker in an empty folder": [() => picker("folder", { list: () => [] })],
  "FilePicker whose file has gone": [() => picker("open", vanishing([])), "α", "enter"],
  "FilePicker whose file is locked": [
    () => picker("open", vanishing([{ ...folder[0], disabled: true }])),
    "α",
    "enter",
  ],
  "FilePicker that is refused": [() => picker("open", { list: () => Promise.reject(new Error("No")) })],
  Form: [
    () => <T.Form autoFocus schema={schema} value={{ γ: ["α"] }} onSubmit={() => {}} onCancel={() => {}} />,
    "enter",
  ],
  "Form in steps": [
    () => (
      <T.Form
        autoFocus
        schema={z.object({ α: z.string(), β: z.string() })}
        steps={items.map((title) => ({ title, fields: [title] }))}
        onSubmit={() => new Promise(() => {})}
      />
    ),
    "enter",
    (ui) => ui.press("enter") ?? "pending",
  ],
  List: [() => <T.List items={items} multiple />],
  Table: [
    () => <T.Table autoFocus items={values} columns={[{ title: "α", value: (time) => new Date(time) }]} />,
    "s",
    "shift+s",
  ],
  "Table whose edited row goes": [
    () => <T.Table autoFocus items={edited} columns={[{ title: "α", value: String, edit() {} }]} />,
    "enter",
    "γ",
    () => (edited.value = ["β"]),
  ],
  Tree: [
    () => <T.Tree autoFocus items={items} childrenOf={() => () => new Promise(() => {})} />,
    (ui) => ui.press("right") ?? "pending",
  ],
  Log: [() => <T.Log autoFocus height={5} items={lines} />, "pageup", addLine],
  ScrollView: [() => <T.ScrollView>α</T.ScrollView>],
  Markdown: [() => <T.Markdown>{"# α\n- [x] β\n\n![](γ)\n\n> δ"}</T.Markdown>],
  Code: [() => <T.Code lineNumbers>α</T.Code>],
  Diff: [() => <T.Diff autoFocus before={"α\n".repeat(9)} after={`${"α\n".repeat(9)}β`} />, "/", "ω"],
  "Diff of nothing": [() => <T.Diff />],
  "Diff that is cut short": [() => <T.Diff patch={"--- /dev/null\n+++ α\n@@ -0,0 +1,2 @@\n+β"} />],
  "Diff of unlike texts": [() => <T.Diff before={counted.join("\n")} after={[...counted].reverse().join("\n")} />],
  Tabs: [() => <T.Tabs items={[{ label: "α", content: "β" }]} />],
  Split: [() => <T.Split>{items}</T.Split>],
  Navigator: [() => <Navigator routes={routes} initial={["α"]} />, "enter"],
  "MenuBar, KeyHints and CommandPalette": [() => <Commands />, "f10", "down", "escape", "escape", "ctrl+p", "ω"],
  ContextMenu: [
    () => <T.ContextMenu items={[{ label: "α", items: [] }]} children={<T.Button autoFocus children="α" />} />,
    "menu",
    "right",
  ],
  "dialogs and toasts": [() => <Asking />, "enter"],
  LineChart: [() => <T.LineChart autoFocus focusable series={series} />, "left"],
  AreaChart: [() => <T.AreaChart series={[]} />],
  BarChart: [() => <T.BarChart autoFocus focusable series={[{ values }]} />],
  ScatterChart: [() => <T.ScatterChart series={series} yAxis={{ scale: "log" }} />],
  Histogram: [() => <T.Histogram autoFocus focusable values={values} />, "left"],
  HeatMap: [() => <T.HeatMap values={[values]} />],
  FunctionPlot: [() => <T.FunctionPlot curves={[{ y: Math.sin }]} />],
  Gauge: [() => <T.Gauge value={0.5} />],
  Image: [() => <T.Image src={new Uint8Array(3)} />],
  Video: [() => <T.Video autoFocus controls src={video} />, "space"],
  Audio: [() => <T.Audio autoFocus controls src={undefined} />, "m"],
  failedAudio: [() => <T.Audio controls src="none.mp3" onError={() => {}} />],
  text: [
    question("text", { validate: (text) => text !== "" && never() }),
    "enter",
    "α",
    (ui) => ui.press("enter") ?? "pending",
  ],
  number: [question("number", { min: 2, max: 3 }), "enter", "1", "enter", "1", "enter"],
  confirm: [question("confirm")],
  multiselect: [
    question("multiselect", { options: counted.slice(0, 12), min: 1, max: 11 }),
    "enter",
    "/",
    "ctrl+a",
    "enter",
    "enter",
    "space",
    "enter",
  ],
  path: [question("path", { mode: "open" }), "/", "enter"],
  date: [question("date"), "9", "enter"],
  icon: [() => <T.Icon name="check" />],
  editor: [question("editor")],
  tasks: [Tasks, (ui) => ui.advance(2000)],
};

const spoken = (node) => [node.label, node.text, node.valueText, ...node.children.map(spoken)].join(" ");

/** All that a scene shows and speaks, at each of its steps. */
async function play([View, ...steps], wrap) {
  const ui = await render(() => wrap(<View />), { columns: 80, rows: 30 });
  const seen = [];
  for (const step of [() => {}, ...steps]) {
    const state = typeof step === "string" ? ui.press(step) : step(ui);
    await (state === "pending" ? Promise.resolve() : ui.idle());
    ui.advance(300);
    seen.push(ui.text(), ...ui.app.semantics().map(spoken));
  }
  ui.dispose();
  return seen.join("\n");
}

test("no widget has an English word left under a pseudo-locale, and every word is used", async () => {
  const left = {};
  for (const [name, scene] of Object.entries(SCENES)) {
    const all = await play(scene, (view) => <T.LocaleProvider locale="el" words={words} children={view} />);
    // Colours are hex in any language, and "byte" is what Intl gives for Greek. A letter to press stays that letter.
    const english = all.replace(/#[\da-f]{6}|\d\sbyte|(y\/n|a|A) λ/g, "").match(/[a-z]+/gi);
    if (english) left[name] = [...new Set(english)];
  }
  expect(left).toEqual({});
  // Only a Terminal, the plain lines of prompts and a served page use these.
  expect(declared.map(({ name }) => name).filter((name) => !used.has(name))).toEqual([
    "shell",
    "warning",
    "error",
    "notices",
  ]);
}, 30_000);

test("the search finds English where there is no provider", async () => {
  expect(await play(SCENES.Stepper, (view) => view)).toContain("Increase");
});

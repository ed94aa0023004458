import { z } from "zod";

const ITEMS = ["alpha", "beta", "gamma"];
const MANY = Array.from({ length: 40 }, (_, index) => `item ${index}`);
const LONG = "a long line of words that cannot fit in the width of the screen at all";
const SERIES = [
  { name: "one", values: [1, 3, 2] },
  { name: "two", values: [2, 1, 2] },
];
const MENU = [{ label: "Open" }];
const FILES = {
  list: (path) => [path.length > 1 ? "inner.md" : "a.md", "b.txt", ".hidden"].map((name) => ({ name, kind: "file" })),
};
const text = { children: "words" };
const chart = { height: 10, series: SERIES };
const axes = { xAxis: { title: "across" }, yAxis: { title: "up" } };
const field = { value: "other", ranges: [{ start: 0, end: 2, bold: true }] };

/**
 * For each component that has a view: the props that it is mounted with, the reactive props that must change what it
 * shows, and the plain props that must.
 */
export const CASES = {
  AreaChart: [chart, { ...axes, stacked: true, legend: false }],
  BarChart: [
    { ...chart, categories: ITEMS },
    { ...axes, stacked: true, direction: "horizontal", categories: ["x", "y", "z"] },
  ],
  Box: [text],
  Button: [text, { variant: "danger" }],
  Canvas: [{ height: 6, shapes: [] }],
  Checkbox: [text, { value: true, checked: true }],
  Code: [{ children: "let a = 1" }, { language: "js", lineNumbers: true }],
  CodeEditor: [
    { value: `\tlet a\n${LONG}` },
    { ...field, language: "js", rows: 3, wrap: true, lineNumbers: false, tabSize: 7 },
  ],
  ColorPicker: [{}, { value: "#3366cc", placeholder: "tint", expanded: true }, { inline: true }],
  Column: [text],
  ContextMenu: [{ ...text, items: MENU }],
  Drawing: [{ height: 1, draw() {} }],
  DatePicker: [
    { today: "2026-03-01" },
    { value: "2026-03-14", placeholder: "when", expanded: true },
    { inline: true, mode: "time", multiple: true },
  ],
  Dialog: [
    { ...text, open: true },
    { open: false, title: "Title" },
  ],
  Diff: [
    { before: "let a\n", after: `\tlet b\n${LONG}\n` },
    { mode: "split", language: "js", lineNumbers: false, tabSize: 7, search: "let" },
  ],
  Divider: [{}, { title: "Title", color: "red" }, { direction: "vertical" }],
  FilePicker: [
    { fileSystem: FILES, height: 10 },
    { showHidden: true, value: "/b.txt" },
    { extensions: [".md"], folder: "/docs" },
  ],
  Form: [
    { schema: z.object({ name: z.string(), town: z.string() }), onSubmit() {} },
    {
      value: { name: "Ada" },
      steps: [
        { title: "First", fields: ["name"] },
        { title: "Second", fields: ["town"] },
      ],
    },
    { submitLabel: "Go", dense: true, fields: { name: { label: "Who" } }, onCancel() {} },
  ],
  FunctionPlot: [
    { height: 10, curves: [{ y: Math.sin }] },
    { ...axes, square: true },
  ],
  Gauge: [{ height: 6, value: 0.5 }, { value: 0.2, min: -1, max: 4, caption: "load" }, { format: () => "half" }],
  HeatMap: [
    {
      height: 6,
      values: [
        [1, 2],
        [3, 4],
      ],
    },
    { rowNames: ITEMS, columnNames: ITEMS, colors: ["red", "blue"], min: -9, max: 9 },
    { format: () => "n" },
  ],
  Histogram: [
    { height: 8, values: [1, 2, 2, 3, 9] },
    { ...axes, bins: 2, barColor: "red" },
  ],
  Icon: [{ name: "check" }, { name: "star" }],
  Image: [{ src: { width: 2, height: 2, data: new Uint8ClampedArray(16).fill(255) }, height: 3 }, { fit: "fill" }],
  LineChart: [chart, { ...axes, legend: false }],
  Link: [text, { href: "https://example.com/" }],
  List: [
    { items: MANY, height: 5 },
    { items: ITEMS, value: "item 2", activeIndex: 1, highlight: false, scrollbar: false },
    { multiple: true, isDisabled: () => true, children: () => "row" },
  ],
  Log: [
    { items: MANY, height: 5 },
    { items: ITEMS, scrollbar: false },
    { follow: false, children: () => "row" },
  ],
  Markdown: [text, { children: "other" }],
  Menu: [
    { items: MENU, open: true, anchor: { x: 1, y: 1 }, onClose() {} },
    { items: [{ label: "Close" }], open: false },
  ],
  MenuBar: [{ items: [{ label: "File", items: MENU }] }, { items: [{ label: "Edit", items: MENU }] }],
  Popover: [{ ...text, open: true, anchor: { x: 9, y: 6 } }, { open: false }, { placement: "above" }],
  ProgressBar: [{ value: 0.5 }, { value: 0.2, max: 4 }],
  RadioGroup: [{ options: ITEMS }, { options: ["x"], value: "beta" }],
  Row: [text],
  ScatterChart: [chart, axes],
  Scene3D: [{ height: 8, solids: [] }],
  ScrollView: [{ children: MANY.join("\n"), height: 5 }, { scrollbar: false }, { follow: true }],
  Select: [{ options: ITEMS }, { value: "beta", placeholder: "pick", expanded: true }],
  Slider: [{ value: 31 }, { value: 70, min: 20, max: 50 }, { format: false, trackColor: () => "red" }],
  Sparkline: [{ values: [1, 3, 2] }, { values: [3, 1], min: -9, max: 9 }],
  Spinner: [{}, { color: "red" }, { frames: ["x"], children: "words" }],
  Split: [{ children: ["one", "two"], height: 6 }, { value: 0.2 }, { direction: "vertical" }],
  Spacer: [{}],
  Stack: [text],
  Stepper: [{}, { value: 3, placeholder: "count" }],
  Table: [
    { items: MANY, height: 5, columns: [{ title: "Name", value: String }] },
    {
      items: ITEMS,
      value: "item 2",
      activeIndex: 1,
      sort: { column: "Name", descending: true },
      scrollbar: false,
      highlight: false,
    },
    { multiple: true },
  ],
  Tabs: [{ items: ITEMS.map((id) => ({ id, title: id, label: id, content: id })) }, { value: "beta" }],
  Text: [text],
  TextArea: [
    { value: `${LONG}\nb\nc\nd\ne\nf` },
    { ...field, rows: 2, maxRows: 9, wrap: false, lineNumbers: true, secret: true },
  ],
  TextInput: [
    { value: LONG, alignSelf: "start" },
    { value: "other", password: true, secret: true, wrap: true },
    { columns: 9, before: "$", after: "kg" },
  ],
  TextOrBox: [text],
  Toggle: [text, { value: true, checked: true }],
  Tooltip: [{ ...text, text: "tip" }],
  Tree: [
    { items: ITEMS, childrenOf: (item) => (item === "alpha" ? ["inner"] : undefined) },
    { expanded: ["alpha"], value: "beta", activeIndex: 1 },
    { children: () => "row" },
  ],
};

// What a key and a paste cost in a text field, from the input to the finished cells.
// Usage: npx tsx bench/text-entry.tsx [lines] [keys] [paste bytes]
import {
  type Child,
  CommandPalette,
  type Input,
  List,
  mount,
  Select,
  Stepper,
  signal,
  Text,
  TextArea,
  type TextEditor,
  TextInput,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { timed } from "./lib/timing.js";

const [lines = 100_000, keys = 1000, bytes = 1_000_000] = process.argv.slice(2).map(Number);
const SCREEN = { columns: 120, rows: 40 };
const SMALL = Math.min(1000, lines);

const quantile = (times: number[], share: number): number =>
  times.toSorted((a, b) => a - b)[Math.floor((times.length - 1) * share)] as number;
const ms = (time: number): string => `${time.toFixed(3)} ms`;

async function open(Field: typeof TextArea | typeof TextInput, text: string) {
  const value = signal(text);
  let editor: TextEditor | undefined;
  const props = Field === TextArea ? { lineNumbers: true, height: "100%" as const } : {};
  const start = performance.now();
  const ui = await render(() => <Field {...props} value={value} autoFocus editorRef={(given) => (editor = given)} />, {
    ...SCREEN,
    warnings: false,
  });
  const opening = performance.now() - start;
  editor?.select(text.length >> 1);
  return { ui, value, opening };
}

async function keyTimes(count: number, chords: string[]) {
  const text = Array.from({ length: count }, (_, line) => `${line}: the quick brown fox jumps over the lazy dog`).join(
    "\n",
  );
  const { ui, opening } = await open(TextArea, text);
  const times = Array.from({ length: keys }, (_, index) =>
    timed(() => ui.press(chords[index % chords.length] as string)),
  );
  ui.dispose();
  return { opening, median: quantile(times, 0.5), worst: quantile(times, 0.99) };
}

console.log(`A key in a TextArea of ${lines} lines (target: under 2 ms)`);
const KEYS = {
  typing: [..."word", "space"],
  enter: ["enter"],
  backspace: ["backspace"],
  down: ["down", "down", "up"],
  page: ["pagedown", "pageup"],
};
for (const [name, chords] of Object.entries(KEYS)) {
  await keyTimes(SMALL, chords);
  const [small, large] = [await keyTimes(SMALL, chords), await keyTimes(lines, chords)];
  const ratio = (large.median / small.median).toFixed(2);
  console.log(
    `  ${name.padEnd(10)} median ${ms(large.median)}, 99% ${ms(large.worst)}, ${ratio} times that with ${SMALL} lines; opened in ${ms(large.opening)}`,
  );
}

console.log(`A paste of ${bytes} bytes (target: under 200 ms)`);
const PASTES = {
  lines: "the quick brown fox jumps over the lazy dog\n",
  "one line": "the quick brown fox ",
  "one line with tabs": "the\tquick brown fox ",
  "mixed scripts": "naïve 日本語 👍🏽 text\n",
  "one line of Chinese": "敏捷的棕色狐狸",
};
for (const Field of [TextArea, TextInput]) {
  for (const [name, piece] of Object.entries(PASTES)) {
    const text = piece.repeat(Math.ceil(bytes / Buffer.byteLength(piece)));
    const times: number[] = [];
    for (let round = 0; round < 5; round++) {
      const { ui, value } = await open(Field, "");
      times.push(timed(() => ui.paste(text)));
      if (value.value.length < text.length - 1) throw new Error(`The paste of ${name} lost text.`);
      ui.dispose();
    }
    console.log(
      `  ${Field.name.padEnd(10)} ${name.padEnd(20)} median ${ms(quantile(times, 0.5))}, worst ${ms(quantile(times, 1))}`,
    );
  }
}

const RUN = "the quick brown fox ".repeat(1600);
const WORDS = Array.from({ length: 1000 }, (_, index) => `the word number ${index}`);
const TAKERS: Record<string, () => Child> = {
  TextInput: () => <TextInput autoFocus />,
  password: () => <TextInput autoFocus password />,
  maxLength: () => <TextInput autoFocus maxLength={10_000} />,
  suggestions: () => <TextInput autoFocus suggestions={WORDS} />,
  TextArea: () => <TextArea autoFocus lineNumbers maxRows={20} />,
  Stepper: () => <Stepper autoFocus />,
  Select: () => <Select autoFocus options={WORDS} />,
  CommandPalette: () => <CommandPalette open />,
  List: () => (
    <List autoFocus items={WORDS} typeAhead={(word) => word}>
      {(word) => <Text>{word}</Text>}
    </List>
  ),
};
const keyOf = (text: string): Input => ({ type: "key", key: text === " " ? "space" : text, text });

function inputTime(Taker: () => Child, inputs: Input[]): number {
  const times = Array.from({ length: 3 }, () => {
    const app = mount(Taker, { renderer: { render() {} }, size: { width: SCREEN.columns, height: SCREEN.rows } });
    // The first key opens a Select.
    app.send(keyOf("t"));
    const time = timed(() => app.send(...inputs));
    app.exit();
    return time;
  });
  return quantile(times, 0.5);
}

const runOfKeys = [...RUN].map(keyOf);
const delivery = inputTime(() => <Text focusable autoFocus onKey={() => {}} />, runOfKeys);
console.log(`A run of ${RUN.length} keys, which takes ${ms(delivery)} to deliver to a handler that does nothing`);
for (const [name, Taker] of Object.entries(TAKERS)) {
  const [typed, pasted] = [inputTime(Taker, runOfKeys), inputTime(Taker, [{ type: "paste", text: RUN }])];
  console.log(
    `  ${name.padEnd(15)} typed ${ms(typed)}, ${(typed / delivery).toFixed(1)} times delivery; pasted ${ms(pasted)}`,
  );
}

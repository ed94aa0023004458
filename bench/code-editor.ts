// What a key costs in a CodeEditor, from the input to the finished cells, in a long file against a short one.
// Usage: npx tsx bench/code-editor.ts [lines] [keys] [--cpu]
// With --cpu it counts the processor's time in place of the clock's, for a machine that is busy with other work.
import { CodeEditor, createElement, signal, type TextEditor } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { median, timed } from "./lib/timing.js";

const [LONG = 100_000, KEYS = 600] = process.argv
  .slice(2)
  .filter((argument) => argument !== "--cpu")
  .map(Number);
const SHORT = 100;
const TARGET = 2;
/** The two files take turns, this many keys at a time, so that both meet the same load. */
const TURN = 12;

function cpuTimed(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
const measure = process.argv.includes("--cpu") ? cpuTimed : timed;

const tenLines = (n: number): string => `/**
 * Adds up the orders of customer ${n}.
 */
export function total${n}(orders: Order[]): number {
  const open = orders.filter((order) => order.state === "open");
  // Prices are in cents.
  const sum = open.reduce((all, { price }) => all + price, ${n});
  return Math.round(sum / 100);
}

`;

/** An editor with its caret at the end of a line of code, a share of the way through the file. */
async function open(lines: number, share: number) {
  const text = Array.from({ length: lines / 10 }, (_, index) => tenLines(index)).join("");
  const value = signal(text);
  let editor: TextEditor | undefined;
  const editorRef = (given: TextEditor): void => {
    editor = given;
  };
  const view = () => createElement(CodeEditor, { value, editorRef, language: "ts", height: "100%", autoFocus: true });
  const ui = await render(view, { columns: 120, rows: 40, warnings: false });
  const marker = "(sum / 100);";
  editor?.select(text.indexOf(marker, Math.min(text.length * share, text.lastIndexOf(marker))) + marker.length);
  const { x, y } = ui.getByRole("textbox").bounds;
  const colors = new Set(
    Array.from({ length: 1600 }, (_, at) => ui.cell(x + 10 + (at % 40), y + Math.floor(at / 40)).color),
  );
  if (colors.size < 4) throw new Error("The code is not highlighted.");
  return { ui, value, times: [] as number[] };
}

// Each of these leaves the text as it was, so the short file stays short.
const SCRIPTS: Record<string, string[]> = {
  typing: [..."word()", ...Array<string>(6).fill("backspace")],
  enter: ["enter", "backspace", "backspace"],
  moving: ["up", "left", "right", "down"],
};

console.log(
  `A key in ${LONG} lines against one in ${SHORT}, with a bound signal and highlighting (target: ${TARGET} times)`,
);
let worst = 0;
for (const [place, share] of Object.entries({ top: 0, middle: 0.5, end: 1 })) {
  for (const [name, chords] of Object.entries(SCRIPTS)) {
    const [short, long] = [await open(SHORT, share), await open(LONG, share)];
    for (let done = 0; done < KEYS; done += TURN) {
      for (const { ui, times } of [short, long]) {
        const turn = (): void => {
          for (let key = 0; key < TURN; key++) ui.press(chords[key % chords.length] as string);
        };
        times.push(measure(turn) / TURN);
      }
    }
    const lengthBefore = long.value.value.length;
    long.ui.press("x");
    if (long.value.value.length !== lengthBefore + 1) throw new Error("A key did not reach the signal.");
    const [few, many] = [median(short.times), median(long.times)];
    worst = Math.max(worst, many / few);
    console.log(
      `  ${place.padEnd(7)} ${name.padEnd(7)} ${many.toFixed(3)} ms against ${few.toFixed(3)} ms: ${(many / few).toFixed(2)} times`,
    );
    for (const { ui } of [short, long]) ui.dispose();
  }
}
console.log(`The worst ratio is ${worst.toFixed(2)}.`);

import { Diff, loadDiff } from "triptych-ui";
import { expect, onTestFinished, test } from "vitest";
import { DEPTHS, ON_BLACK, ON_WHITE, SchemeTerminal, SOLARIZED } from "../../backends/tty/schemes.js";

const PATCH = `--- a/a\x1b]0;title\x07.js
+++ b/a\x1b]0;title\x07.js
@@ -1,2 +1,2 @@ \x1b[2J
-const total = f("a", 1); // note
+const sum = f("a", 1); // note
 \x1b]52;c;eA==\x07\x9b2J
text \x1bc`;

async function show(scheme, options) {
  await loadDiff();
  const terminal = new SchemeTerminal(() => <Diff autoFocus patch={PATCH} />, scheme, { rows: 8, ...options });
  onTestFinished(() => terminal.stop());
  return terminal.settled();
}

const cases = [ON_WHITE, ON_BLACK, SOLARIZED].flatMap((scheme) =>
  Object.keys(DEPTHS).map((depth) => [depth, scheme.name, scheme]),
);

test.each(cases)("with %s colours, it is legible on %s", async (depth, _name, scheme) => {
  const terminal = await show(scheme, { env: DEPTHS[depth] });
  expect(terminal.emulator.text()).toContain("+ const sum");
  expect(terminal.illegible({ blocks: false })).toEqual([]);
});

test.each([
  ["that tells nothing of its colours", { env: DEPTHS[16], tells: [] }],
  ["without colour", { env: { ...DEPTHS[16], NO_COLOR: "1" } }],
])("a terminal %s gets signs and underlines, no fill, and none of the patch's controls", async (_name, options) => {
  const { emulator, output } = await show(ON_WHITE, options);
  const y = emulator.lines().findIndex((line) => line.includes("+ const sum"));
  const cells = Array.from({ length: 60 }, (_, x) => emulator.cell(x, y));
  expect(cells.map((cell) => (cell.isUnderline() ? cell.getChars() : "")).join("")).toBe("sum");
  expect(cells.filter((cell) => !cell.isBgDefault())).toEqual([]);
  expect(output).not.toMatch(/\x1b\]0;title|\x1b\]52|\x9b|\x1bc/);
  expect(emulator.text()).toMatch(/\]0;title.*\[2J.*\]52;c;eA==.*<U\+009B>2J.*text .c/s);
});

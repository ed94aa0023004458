import fc from "fast-check";
import { graphemes, TextArea, TextInput } from "triptych-ui";
import { expect, test } from "vitest";
import { clusterStart } from "../../../src/widgets/input/boundaries.js";
import { TextBuffer } from "../../../src/widgets/input/buffer.js";
import { field } from "./support.js";

const PIECES = [
  "a",
  " ",
  "\n",
  "\r\n",
  "\t",
  "字",
  "\u0301",
  "\u200d",
  "👩",
  "🏽",
  "🇳",
  "\u1112",
  "\u1161",
  "क",
  "\u094d",
  "\ud83d",
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 120, size: "max" }).map((all) => all.join(""));
function boundaries(whole) {
  const all = [0];
  for (const cluster of graphemes(whole)) all.push(all.at(-1) + cluster.length);
  return all;
}

test("looking back for a cluster's start agrees with reading from the beginning", () => {
  const runs = fc.array(fc.tuple(fc.constantFrom(...PIECES, "👩\u200d", "क\u094d"), fc.nat(45)), { maxLength: 8 });
  const check = (parts) => {
    const whole = parts.map(([piece, count]) => piece.repeat(count)).join("");
    const starts = boundaries(whole);
    const indexes = Array.from({ length: whole.length }, (_, index) => index);
    expect(indexes.map((index) => clusterStart(whole, index))).toEqual(
      indexes.map((index) => starts.findLast((start) => start <= index)),
    );
  };
  fc.assert(fc.property(runs, check), { seed: 1, numRuns: 150 });
});

test("a buffer of many blocks agrees with a string", () => {
  const piece = fc.tuple(fc.constantFrom("", "x", "\n", "some words\n", "ab\r\n"), fc.constantFrom(1, 3, 9000));
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 20, 40_000), piece, fc.boolean());
  const check = (edits) => {
    let plain = "0123456\n".repeat(8192);
    let buffer = TextBuffer.of(plain);
    for (const [place, length, [inserted, count], atBlockEdge] of edits) {
      const from = Math.min(
        plain.length,
        atBlockEdge ? (place % 5) * 16_384 - (place % 5 && place % 2) : place % (plain.length + 1),
      );
      const to = Math.min(plain.length, from + length);
      expect(buffer.slice(from, to) === plain.slice(from, to)).toBe(true);
      plain = plain.slice(0, from) + inserted.repeat(count) + plain.slice(to);
      buffer = buffer.replace(from, to, inserted.repeat(count));
      const lines = plain.split(/\r?\n/);
      const index = plain.slice(0, from).split("\n").length - 1;
      expect([buffer.text === plain, buffer.lineCount]).toEqual([true, lines.length]);
      expect(buffer.lineAt(from)).toMatchObject({ index, text: lines[index] });
      expect(buffer.line(lines.length - 1)).toMatchObject({ text: lines.at(-1), end: plain.length });
    }
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 6 }), check), { seed: 1, numRuns: 60 });
});

const KEYS =
  "left right up down home end shift+left shift+down ctrl+left alt+f pagedown backspace delete ctrl+w ctrl+k ctrl+y ctrl+t ctrl+z alt+z enter x space";

test.each([TextInput, TextArea])(
  "after any input the caret of $name shows, between clusters, and undo gives the text back",
  async (Field) => {
    const action = fc.oneof(
      fc.constantFrom(...KEYS.split(" ")),
      fc.constantFrom(...KEYS.split(" ")),
      fc.record({ paste: text }),
      fc.record({ x: fc.nat(9), y: fc.nat(3) }),
    );
    const check = async (start, actions, columns) => {
      const { ui, value, editor } = await field(start, {}, { Field, columns });
      for (const one of actions) {
        if (typeof one === "string") ui.press(one);
        else if ("paste" in one) ui.paste(one.paste);
        else ui.click({ x: one.x % (columns - 1), y: one.y });
        expect(boundaries(value.value)).toContain(editor.selection.value.head);
        expect(ui.caret).toBeDefined();
      }
      for (const _ of actions) ui.press("ctrl+z");
      expect(value.value).toBe(start);
      ui.dispose();
    };
    await fc.assert(
      fc.asyncProperty(text, fc.array(action, { maxLength: 30, size: "max" }), fc.integer({ min: 2, max: 12 }), check),
      { seed: 1, numRuns: 80 },
    );
  },
);

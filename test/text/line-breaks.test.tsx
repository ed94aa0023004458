import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { Box, graphemes, lineStarts, longestWord, parseCss, Text, TextArea, textWidth } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { allowsBreak } from "../../src/text/break-rules.js";
import { draw, show } from "../support/draw.js";

const lines = (text, width, mode) =>
  lineStarts(text, width, mode).map((start, line, starts) => text.slice(start, starts[line + 1]).trimEnd());

test.each([
  ["it is 10\u00a0km", 9, ["it is", "10\u00a0km"]],
  ["日本\u2060語", 4, ["日", "本\u2060語"]],
  ["你好。”再见", 6, ["你", "好。”", "再见"]],
  ["約１００％です", 8, ["約１０", "０％です"]],
  ["彼は「はい」", 6, ["彼は", "「は", "い」"]],
  ["et bonjour !", 10, ["et", "bonjour !"]],
  ["a « mot » b", 7, ["a", "« mot »", "b"]],
  ["a ( b )", 5, ["a", "( b )"]],
  ["bonjour !", 7, ["bonjour", "!"]],
  ["use --dry-run", 11, ["use", "--dry-run"]],
  ["it is in /usr/bin or ./bin", 11, ["it is in", "/usr/bin or", "./bin"]],
  ["edit the .env", 11, ["edit", "the .env"]],
  ["the .env-local", 11, ["the", ".env-local"]],
  ["first-come-served", 13, ["first-come-", "served"]],
  ["/usr/local/share/doc", 13, ["/usr/local/", "share/doc"]],
  ["2026-01-15-0001", 13, ["2026-01-15-", "0001"]],
  ["Союз-19", 6, ["Союз-", "19"]],
  ["café/2026", 7, ["café/", "2026"]],
  ["एक किताब किताबें", 10, ["एक किताब", "किताबें"]],
  ["ஒரு மொழிகள்", 8, ["ஒரு", "மொழிகள்"]],
  ["ภาษาไทยง่ายมาก", 9, ["ภาษาไทย", "ง่ายมาก"]],
  ["ພາສາລາວ", 6, ["ພາສາ", "ລາວ"]],
  ["ខ្ញុំស្រលាញ់អ្នក", 9, ["ខ្ញុំស្រលាញ់", "អ្នក"]],
])("%j in %i columns", (text, width, expected) => expect(lines(text, width)).toEqual(expected));

test("a long run of Thai breaks between words all the way", () => {
  expect(new Set(lines("ภาษาไทย".repeat(500), 6))).toEqual(new Set(["ภาษา", "ไทย"]));
});

test("a soft hyphen shows only where the line breaks at it, and needs room there", async () => {
  const word = <Text>{"Donau\u00addampf\u00adschiff"}</Text>;
  expect(await draw(word, 16)).toEqual(["Donaudampfschiff"]);
  expect(await draw(word, 13)).toEqual(["Donaudampf-", "schiff"]);
  expect(await draw(word, 10)).toEqual(["Donau-", "dampf-", "schiff"]);
  const ui = await show(word, 13);
  ui.drag({ x: 0, y: 0 }, { x: 12, y: 1 });
  expect(ui.clipboard).toBe("Donaudampfschiff");
});

test("prose takes every break, in a text and in a field", async () => {
  const expected = ["a well-", "known"];
  expect(await draw(<Text>a well-known</Text>, 11)).toEqual(["a", "well-known"]);
  expect(await draw(<Text wrap="prose">a well-known</Text>, 11)).toEqual(expected);
  const ui = await show(<TextArea wrap="prose" value="a well-known" padding={0} border={false} />, 12);
  expect(ui.text().split("\n")).toEqual(expected);
});

test("a sheet can ask for prose", async () => {
  const view = (
    <Box sheet={await parseCss("Text { wrap: prose }")}>
      <Text>a well-known</Text>
    </Box>
  );
  expect(await draw(view, 11)).toEqual(["a well-", "known"]);
});

const pieces = fc.array(fc.constantFrom("a", "bc", "1", " ", " ", "-", "/", ".", "(", ")", "!", '"', "«", "»"));
const modes = fc.constantFrom("word", "prose");

test("simple text breaks as it does on the path for clusters", () => {
  const property = fc.property(pieces, fc.integer({ min: 1, max: 9 }), modes, (parts, width, mode) => {
    const text = parts.join("");
    expect(lineStarts(text.replaceAll("c", "λ"), width, mode)).toEqual(lineStarts(text, width, mode));
    expect(longestWord(`${text}\nλ`, mode)).toBe(longestWord(`${text}\nc`, mode));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("at the width of the longest word, prose makes only the breaks that are allowed", () => {
  const property = fc.property(pieces, (parts) => {
    const text = parts.join("").trim().replaceAll("c", "字");
    const starts = lineStarts(text, longestWord(text, "prose"), "prose").slice(1);
    expect(starts.filter((start) => !allowsBreak(text, start))).toEqual([]);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

const folder = process.env.TRIPTYCH_CONFORMANCE_DIR;

describe.skipIf(!folder)("LineBreakTest.txt, in TRIPTYCH_CONFORMANCE_DIR", () => {
  /** Each case that is one paragraph, with the offsets at which it may break. */
  const cases = () =>
    readFileSync(join(folder, "LineBreakTest.txt"), "utf8")
      .split("\n")
      .filter((line) => line.startsWith("×"))
      .map((line) => {
        let text = "";
        const allowed = new Set();
        for (const [, sign, hex] of line.split("#")[0].matchAll(/([×÷]) (\w+)/g)) {
          if (sign === "÷") allowed.add(text.length);
          text += String.fromCodePoint(Number.parseInt(hex, 16));
        }
        return { text, allowed };
      })
      .filter(({ text }) => !/[\p{Cc}\p{Cs}\u2028\u2029]/u.test(text));

  test("the rules are right between every two clusters", () => {
    const all = cases();
    const wrong = all.filter(({ text, allowed }) => {
      let offset = 0;
      return [...graphemes(text)].slice(0, -1).some((cluster) => {
        offset += cluster.length;
        return allowsBreak(text, offset) !== allowed.has(offset);
      });
    });
    expect(all.length).toBeGreaterThan(16_000);
    expect(wrong).toEqual([]);
  });

  test("by default, no break is forbidden where an earlier one would do", () => {
    const wrong = cases().filter(({ text, allowed }) => {
      // After an ideograph and a zero-width space, a line may always start.
      const lead = "字\u200b";
      for (let width = textWidth(text); width < textWidth(lead + text); width++) {
        const offset = (lineStarts(lead + text, Math.max(2, width))[1] ?? 0) - lead.length;
        if (offset > 0 && !allowed.has(offset) && /^[^ \p{M}\p{Cf}]/u.test(text)) return true;
      }
      return false;
    });
    expect(wrong).toEqual([]);
  });
});

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { Box, Row, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { describeCell } from "../../src/testing/cell.js";
import { matchScreen } from "../../src/testing/snapshots/match-screen.js";
import { parseScreen } from "../../src/testing/snapshots/screen-parse.js";
import { show } from "../support/draw.js";
import { scene, trees } from "../support/scenes.js";
import { folderOf } from "./folder.js";

const card = (color = "red") =>
  show(
    <Box focusable autoFocus caret={{ x: 2, y: 1 }}>
      <Row>
        <Text bold>Two words</Text>
        <Text id="mark" color={color}>
          !
        </Text>
      </Row>
      <Text background={17} color="#ff8800">
        {" 字 | # "}
      </Text>
      <Text underline="curly" underlineColor="blue" href={'https://example.com/"a" #b'}>
        link
      </Text>
    </Box>,
    12,
    3,
  );

/** Version 1, which users have stored. */
const STORED = `triptych screen 1
size 12x3
caret 1:2 bar

0 |Two words!  |
1 | 字 | #     |
2 |link        |

0:0-8 bold # Two words
0:9 color=red # !
1:0-11 color=#ff8800 background=17 # 字 | #
2:0-3 underline=curly underlineColor=blue href="https://example.com/\\"a\\" #b" # link
`;

const stored = (content) => join(folderOf({ "card.screen.txt": content }), "card.screen.txt");

test("a snapshot is the rows and then the styles", async () => {
  expect((await card()).snapshot()).toBe(STORED);
});

test("a snapshot loses nothing of any cell", async () => {
  const property = fc.asyncProperty(trees, async (tree) => {
    const ui = await render(scene(tree).App, { columns: 31, rows: 13 });
    const { rows } = parseScreen(ui.snapshot());
    // A snapshot holds right-to-left rows in logical order.
    const grid = ui.cells.grid.inLogicalOrder();
    rows.forEach((row, y) => {
      const words = (style) => style.split(" ").filter(Boolean).sort();
      const cells = row.map((_, x) => {
        const { text, ...style } = describeCell(grid.cell(x, y));
        const given = Object.entries(style).filter(([, value]) => ![false, undefined, "default"].includes(value));
        return [text, given.map(([name, value]) => (value === true ? name : `${name}=${value}`)).sort()];
      });
      expect(row.map(({ text, style }) => [text, words(style)])).toEqual(cells);
      expect(row).toHaveLength(31);
    });
    ui.dispose();
  });
  await fc.assert(property, { seed: 3, numRuns: 60 });
});

test.each([
  ["CRLF line ends", STORED.replaceAll("\n", "\r\n")],
  ["a byte-order mark", `\ufeff${STORED}`],
  ["UTF-16", Buffer.from(`\ufeff${STORED.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["no last line end", STORED.trimEnd()],
  ["trailing space", `${STORED.replaceAll("\n", " \n")}\n\n`],
])("one with %s matches, and an update leaves it alone", async (_, content) => {
  const path = stored(content);
  expect(matchScreen(await card(), path, "all")).toEqual({ status: "matched" });
  expect(readFileSync(path)).toEqual(Buffer.from(content));
});

test.each(["a\ud800b", "a\u2028b\u00a0", "\ufeffa", "<<<<<<< a", "🇯\x1b[1m🇵"])(
  "%j is stored and read back",
  async (text) => {
    const path = join(folderOf(), "odd.screen.txt");
    const ui = await show(<Text color="red">{text}</Text>);
    matchScreen(ui, path, "new");
    writeFileSync(path, readFileSync(path, "utf8").replaceAll("\n", "\r\n"));
    expect(matchScreen(ui, path, "none").status).toBe("matched");
    expect(matchScreen(await show(<Text>other</Text>), path, "none").status).toBe("unmatched");
  },
);

test("a change of colour in one cell fails, and names the cell and its view", async () => {
  const path = stored(STORED);
  expect(matchScreen(await card("green"), path, "new").message.split("\n")).toEqual([
    `The screen does not match ${path}.`,
    "1 cell changed:",
    expect.stringContaining('row 0, column 9: 1 cell of Text#mark "!"'),
    "What changed:",
    '  row 0, column 9: "!" color=red is now "!" color=green',
  ]);
  expect(readFileSync(path, "utf8")).toBe(STORED);
});

test("a change of size or caret is named", async () => {
  const ui = await card();
  ui.resize(14, 4);
  ui.focused.blur();
  expect(matchScreen(ui, stored(STORED), "none").message).toContain(
    "The size was 12×3 and is now 14×4.\nThe caret was 1:2 bar and is now hidden.",
  );
});

test("a missing snapshot is not written where none may be", async () => {
  const path = join(folderOf(), "new.screen.txt");
  expect(matchScreen(await card(), path, "none").message).toContain("is missing");
  expect(existsSync(path)).toBe(false);
});

test.each([
  ["", 'it ends before "triptych screen 1"'],
  ["hello", 'line 1 should be "triptych screen 1"'],
  [STORED.replace("screen 1", "screen 2"), "it is in version 2 of the format"],
  [STORED.slice(0, STORED.indexOf("2 |")), "it ends before row 2"],
  [STORED.replace("0:9 color=red", "0:9 colour=red"), "line 10 should be a style"],
  [STORED.replace("0:9", "7:9"), "line 10 should be a style on the screen"],
  [STORED.replace("0:9", "<<<<<<< HEAD\n0:9"), "line 10 starts a merge conflict"],
  [Buffer.from(STORED.replace("link", "lïnk"), "latin1"), "it is not UTF-8 text"],
])("a corrupt snapshot is reported and kept, even by an update (%#)", async (content, reason) => {
  const [ui, path] = [await card(), stored(content)];
  expect(() => matchScreen(ui, path, "all")).toThrow(`${path} cannot be read: ${reason}`);
  expect(readFileSync(path)).toEqual(Buffer.from(content));
});

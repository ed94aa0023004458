import {
  chmodSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import iconv from "iconv-lite";
import { render } from "triptych-ui/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { Csv } from "../../examples/data/csv.js";
import { DataEditor } from "../../examples/data/editor.js";
import { EncodedText } from "../../examples/data/encoding.js";
import { openFile } from "../../examples/data/file.js";
import { Sheet } from "../../examples/data/sheet.js";

const sheetOf = (bytes, dates, write = async () => {}) =>
  new Sheet(new Csv(new EncodedText(Buffer.from(bytes))), { name: "", hasChanged: async () => false, write }, dates);

describe("a file", () => {
  test.each([
    ["utf-8", "name,town\nAda,Zürich\nBo,@"],
    ["utf-8", '\ufeffsep=;\r\nname;town\r\n"Ada" ;"Zürich"\r\n\r\nBo;@\r\n'],
    ["utf-8", "Members, 2025\n\nname;town\r\nAda;Zürich\nBo;@\r\n;\n"],
    ["utf-8", "Members,,\nname,town,\nAda,Zürich,\nBo,@,\n"],
    ["utf-8", "name|town\rAda|Zürich\rBo|@\r"],
    ["utf-16le", "\ufeffname\ttown\r\nAda\tZürich\r\nBo\t@\r\n"],
    ["utf-16be", "name,town\nAda,Zürich\nBo,@\n"],
    ["windows-1252", "name;town\r\nAda;Zürich\r\nBo;@\r\n"],
  ])("in %s, %j, is read, and only the edited cell is written", (encoding, text) => {
    const sheet = sheetOf(iconv.encode(text, encoding));
    const { csv } = sheet;
    expect([csv.titles, ...csv.rows.map(({ cells }) => cells.slice(0, 2))]).toEqual([
      ["name", "town"],
      ["Ada", "Zürich"],
      ["Bo", "@"],
    ]);
    sheet.setCell(csv.rows[1], 1, 'é "x"');
    expect(csv.bytesWith(sheet.shown.value)).toEqual(iconv.encode(text.replace("@", '"é ""x"""'), encoding));
  });

  test("keeps its invalid bytes, its quotes and its short rows", () => {
    const bytes = (last) => Buffer.concat([Buffer.from('a,b,c\n"ééé\n""é""",x'), Buffer.of(0xff), Buffer.from(last)]);
    const sheet = sheetOf(bytes(',"1"\nshort\n'));
    sheet.setCell(sheet.csv.rows[0], 2, "2");
    sheet.setCell(sheet.csv.rows[1], 2, "3");
    expect(sheet.csv.bytesWith(sheet.shown.value)).toEqual(bytes(',"2"\nshort,,3\n'));
  });

  test.each([
    ['a,b\n1,2\n"3,4\n', "Line 3 has a quoted cell"],
    ["\n", "The file is empty."],
    ["PK\x03\x04", "workbook"],
  ])("%j is refused with the reason", (text, reason) => expect(() => sheetOf(text)).toThrow(reason));
});

test.each([
  ["OSLO", [0, 2]],
  ["total>9,5", [0, 1]],
  ['oslo total<100 "home town":sl', [2]],
  ['"new york"', [1]],
  ["total=", [3]],
])("the filter %s finds %j", (query, ids) => {
  const sheet = sheetOf("Home town;Total\nOslo;1.200,5\nNew York;10\nOslo;9,5\nRome;\n");
  sheet.query.value = query;
  expect(sheet.shown.value.map(({ id }) => id)).toEqual(ids);
});

test("a row that is filtered, sorted and edited is saved in its place, through a link", async () => {
  const folder = mkdtempSync(join(tmpdir(), "triptych-data-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, link] = [join(folder, "a.csv"), join(folder, "link.csv")];
  writeFileSync(path, "n;town\r\n10,5;Oslo\r\n1;Rome\r\n9,25;Oslo\r\n");
  chmodSync(path, 0o640);
  symlinkSync(path, link);
  const { bytes, storage } = await openFile(link);
  const ui = await render(() => <DataEditor sheet={new Sheet(new Csv(new EncodedText(bytes)), storage)} />);
  onTestFinished(() => ui.dispose());
  ui.press("/", "o", "s", "enter", "s", "ctrl+home", "right", "enter", "x", "enter", "q");
  expect(ui.text()).toContain("Quit without saving");
  ui.press("escape", "ctrl+s");
  await ui.waitFor(() => ui.text().includes("Saved"));
  expect(readFileSync(path, "utf8")).toBe("n;town\r\n10,5;Oslo\r\n1;Rome\r\n9,25;x\r\n");
  expect([statSync(path).mode & 0o777, readdirSync(folder)]).toEqual([0o640, ["a.csv", "link.csv"]]);

  writeFileSync(path, "changed");
  ui.press("u", "ctrl+s");
  await ui.waitFor(() => ui.text().includes("Another program has changed"));
  expect(readFileSync(path, "utf8")).toBe("changed");
});

describe("dates", () => {
  test.each([
    ["31.12.2024", "01.02.2025", "10.02.2025"],
    ["12/31/24", "2/1/25 12:05 AM", "2/1/25 1:00 PM"],
    ["31/12/2024", "02/01/2025", "01/02/2025"],
    ["Dec 31, 2024", "1-Feb-25", "2 April 2025"],
    ["2025-01-01T09:00+09:00", "2025-01-01T01:00Z", "2025-1-2"],
    ["1.2.9", "1.2.10", "2.1.10"],
  ])("%s, %s and %s sort in that order", async (first, second, third) => {
    const sheet = sheetOf(`when;n\n${third};c\n${first};a\n${second};b\n`);
    const ui = await render(() => <DataEditor sheet={sheet} />);
    onTestFinished(() => ui.dispose());
    ui.press("s");
    expect(ui.text().match(/ [abc]$/gm)).toEqual([" a", " b", " c"]);
  });

  test("that a spreadsheet wrote as numbers are filtered by a date", () => {
    const sheet = sheetOf("when,n\n45658,a\n45659,b\n");
    sheet.query.value = "when>2025-01-01";
    expect(sheet.shown.value.map(({ cells }) => cells[1])).toEqual(["b"]);
  });

  test("that can be read both ways are reported, and follow the option", () => {
    const text = "when,n\n01/02/2025 10:00,a\n02/01/2025 11:00,b\n";
    expect(sheetOf(text).unclearDates).toContain("The dates in when may have the day or the month first");
    const found = ["dmy", "mdy"].map((order) => {
      const sheet = sheetOf(text, order);
      sheet.query.value = "when=2025-02-01";
      return sheet.shown.value.map(({ cells }) => cells[1]);
    });
    expect(found).toEqual([["a"], ["b"]]);
  });
});

test.each([
  ["a;b\r\n1;2\r\n\r\n3;4\r\n", "a enter x enter a enter ; enter", 'a;b\r\n1;2\r\nx;\r\n";";\r\n\r\n3;4\r\n'],
  ["a,b\n1,2\n3,4", "down a enter x enter a enter y enter", "a,b\n1,2\n3,4\nx,\ny,"],
  ["a,b\n1,2\n3,4", "down a enter x enter up d d", "a,b\n1,2\nx,\n"],
  ["a,b", "a enter x enter", "a,b\nx,"],
  ["a,b\n1,2\n3,4\n5,6\n", "d d d d u", "a,b\n3,4\n5,6\n"],
  ["a,b\n3,2\n1,4\n5,6\n", "s / 2 enter a enter x enter", "a,b\n3,2\nx,\n1,4\n5,6\n"],
])("rows are added to and deleted from %j by %s", async (text, keys, expected) => {
  let written;
  const sheet = sheetOf(text, undefined, async (bytes) => (written = bytes.toString()));
  const ui = await render(() => <DataEditor sheet={sheet} />);
  onTestFinished(() => ui.dispose());
  ui.press(...keys.split(" "), "ctrl+s");
  await ui.idle();
  expect(written).toBe(expected);
});

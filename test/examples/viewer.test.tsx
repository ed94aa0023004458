import { appendFileSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadRichText } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { ViewedFile } from "../../examples/viewer/file.js";
import { Reader } from "../../examples/viewer/reader.js";
import { tail } from "../../examples/viewer/tail.js";
import { Viewer } from "../../examples/viewer/viewer.js";
import { show } from "../support/draw.js";

const TEXT = "café crème\nà 5\n";
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();

function read(bytes, size = bytes.length, options = {}) {
  const reader = new Reader({ stored: true, ...options });
  let text = "";
  for (let at = 0; at < bytes.length; at += size) text += reader.read(bytes.subarray(at, at + size));
  return [text + reader.read(new Uint8Array(0), true), reader.format];
}

describe("decoding", () => {
  test.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
    ["UTF-16BE", utf16be(`\ufeff${TEXT}`)],
    ["UTF-16BE", utf16be(TEXT)],
    ["Latin-1", Buffer.from(TEXT, "latin1")],
  ])("%s, whole or a byte at a time (%#)", (name, bytes) => {
    expect(read(bytes)).toEqual([TEXT, name]);
    expect(read(bytes, 1)).toEqual([TEXT, name]);
  });

  test("lines in different encodings, Windows quotes, and a damaged character", () => {
    const bytes = Buffer.concat([Buffer.from("é\n"), Buffer.from([0x93, 0xe9, 0x94, 10, 0xc3, 0xa9, 0xff, 10])]);
    expect(read(bytes)).toEqual(["é\n“é”\né\ufffd\n", "UTF-8 and Latin-1"]);
  });

  test("UTF-16 without a Latin letter, and an encoding that is named", () => {
    expect(read(Buffer.from("\ufeff日本語", "utf16le"))).toEqual(["日本語", "UTF-16LE"]);
    expect(read(Buffer.from([0xc4, 0xe0]), 1, { encoding: "windows-1251" })).toEqual(["Да", "WINDOWS-1251"]);
    expect(() => new Reader({ encoding: "klingon" })).toThrow("klingon");
  });

  test("line ends", () => {
    expect(read(Buffer.from("a\r\nb\r\n"))[1]).toBe("UTF-8 · CRLF");
    expect(read(Buffer.from("a\rb\r"))).toEqual(["a\nb\n", "UTF-8 · CR"]);
    expect(read(Buffer.from("1%\r2%"), 9, { stored: false })[0]).toBe("1%\r2%");
  });

  test("anything else is dumped", () => {
    const [text, format] = read(Buffer.from("\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x1b[2J", "latin1"), 7);
    expect([format, ...(text as string).split("\n")]).toEqual([
      "binary",
      "00000000  7f 45 4c 46 02 01 01 00  00 00 00 00 00 00 00 00  .ELF............",
      `00000010  ${"1b 5b 32 4a".padEnd(48)}  .[2J`,
      "",
    ]);
  });
});

describe("the pager", () => {
  async function open(text, { name = "a.txt", ended = true, limit = 100, follow = false } = {}) {
    const file = new ViewedFile(name, { limit });
    file.add(Buffer.from(text), ended);
    const ui = await show(<Viewer file={file} follow={follow} />, 50, 6);
    const body = () =>
      ui
        .text()
        .split("\n")
        .slice(1, 5)
        .map((line) => line.slice(0, 49).trim());
    return { ui, file, body };
  }
  const LINES = Array.from({ length: 30 }, (_, n) => (n % 10 === 9 ? "\x1b[31mEr\x1b[0mror (x)" : "fine")).join("\n");

  test("it searches through colour codes, marks what it finds and goes round", async () => {
    const { ui, body } = await open(LINES);
    ui.type("/error (\n");
    expect([body()[2], ui.cell(5, 3).inverse]).toEqual(["10  Error (x)", true]);
    ui.type("nnn");
    expect([body()[2], ui.getByRole("status").text]).toEqual(["10  Error (x)", "Went round to the start"]);
    ui.type("/ERROR\n");
    expect(ui.getByRole("status").text).toBe("“ERROR” is not found");
  });

  test("a line keeps its colours around a match", async () => {
    const { ui } = await open("\x1b[38;2;255;0;0mred\x1b[0m 38");
    ui.type("/38\n");
    expect([ui.cell(4, 1).color, ui.cell(4, 1).inverse, ui.cell(8, 1).inverse]).toEqual(["#ff0000", false, true]);
  });

  test("a filter keeps line numbers and takes in new lines, and Escape ends it", async () => {
    const { ui, file, body } = await open(LINES, { ended: false });
    ui.type("&error\n");
    file.add(Buffer.from("!\nfine\nerror"));
    expect(body()).toEqual(["10  Error (x)", "20  Error (x)", "30  Error (x)!", "32  error"]);
    ui.press("escape", "down");
    expect(body()[0]).toBe("2  fine");
  });

  test("it follows, and numbers lines from the start of the stream when old ones are dropped", async () => {
    const { ui, file, body } = await open(`${LINES}\n`, { ended: false, limit: 10, follow: true });
    file.add(Buffer.from("new\n"));
    expect([body()[3], ui.text()]).toEqual(["31  new", expect.stringContaining("last 10 lines")]);
    ui.type(":25\n");
    expect(body()[2]).toBe("25  fine");
    ui.type(":5\n");
    expect(ui.getByRole("status").text).toBe("There is no line 5");
  });

  test("Escape leaves a prompt, and the keys of a pager work", async () => {
    const { ui, body } = await open(LINES);
    ui.type("/q");
    ui.press("escape", "down", "j", "space");
    expect(body()[0]).toBe("6  fine");
    ui.type("Glq");
    expect([body()[3], ui.exited]).toEqual(["Error (x)", { value: undefined }]);
  });

  test("Markdown has a preview, and an empty file says so", async () => {
    await loadRichText();
    const { ui, body } = await open("- **a**", { name: "notes.md" });
    ui.press("m");
    expect(body()[1]).toBe("• a");
    expect((await open("")).body()[0]).toBe("Empty.");
  });
});

test("a followed file is read on as it grows, is emptied and is replaced", async () => {
  const folder = mkdtempSync(join(tmpdir(), "viewer-"));
  const path = join(folder, "a.log");
  writeFileSync(path, "first");
  const pieces = tail(path, new AbortController().signal);
  const next = async () => String((await pieces.next()).value);
  expect(await next()).toBe("first");
  appendFileSync(path, "more");
  expect(await next()).toBe("more");
  writeFileSync(path, "cut");
  expect(await next()).toBe("cut");
  renameSync(path, `${path}.1`);
  writeFileSync(path, "rotated");
  expect(await next()).toBe("rotated");
  await pieces.return(undefined);
  rmSync(folder, { recursive: true });
});

test("the pager's keys scroll the preview too", async () => {
  await loadRichText();
  const file = new ViewedFile("a.md");
  file.add(Buffer.from(Array.from({ length: 30 }, (_, index) => `- item ${index}\n`).join("")), true);
  const ui = await show(<Viewer file={file} />, 40, 8);
  ui.press("m", "j", "j");
  expect(ui.text().split("\n")[1]).toContain("• item 1");
  ui.press("shift+g");
  expect(ui.text()).toContain("• item 29");
});

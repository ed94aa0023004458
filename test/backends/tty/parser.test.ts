import fc from "fast-check";
import { expect, test } from "vitest";
import { quirksOf } from "../../../src/backends/tty/input/keys.js";
import { InputParser, MAX_SEQUENCE } from "../../../src/backends/tty/input/parser.js";

function parse(chunks, parser = new InputParser()) {
  return [...[chunks].flat().flatMap((chunk) => parser.feed(chunk)), ...parser.timeOut()];
}
const keysOf = (...args) =>
  parse(...args)
    .map((item) => item.key ?? item.type)
    .join(" ");

const KEYS = {
  xterm: {
    "\x1b[1;5A": "ctrl+up",
    "\x1bOH": "home",
    "\x1b[1;2P": "shift+f1",
    "\x1b[1;2R": "shift+f3",
    "\x1b[24;7~": "ctrl+alt+f12",
    "\x1b[29~": "menu",
    "\x1bOM": "enter",
    "\x1bOq": "1",
    "\x1bO5R": "ctrl+f3",
    "\x1b\r": "alt+enter",
    "\x1b\x01": "ctrl+alt+a",
    "\x1bé": "alt+é",
    "\x1f": "ctrl+_",
  },
  modifyOtherKeys: {
    "\x1b[27;5;9~": "ctrl+tab",
    "\x1b[27;2;65~": "shift+a",
    "\x1b[27;2;63~": "?",
    "\x1b[27;5;67~": "ctrl+c",
    "\x1b[27;6;65~": "ctrl+shift+a",
    "\x1b[27;2;32~": "shift+space",
  },
  kitty: {
    "\x1b[27u": "escape",
    "\x1b[105;5u": "ctrl+i",
    "\x1b[97:65;6u": "ctrl+shift+a",
    "\x1b[61:43;6u": "ctrl++",
    "\x1b[99;197u": "ctrl+c",
    "\x1b[107;9u": "meta+k",
    "\x1b[97::113;5u": "ctrl+a",
    "\x1b[1089:1057:99;6u": "ctrl+shift+c",
    "\x1b[57376u": "f13",
    "\x1b[57398u": "f35",
    "\x1b[57400;129u": "1",
    "\x1b[57414u": "enter",
    "\x1b[57426u": "delete",
    "\x1b[57427~": "clear",
    "\x1b[1;129A": "up",
  },
  rxvt: {
    "\x1b[7~": "home",
    "\x1b[11~": "f1",
    "\x1b[a": "shift+up",
    "\x1bOd": "ctrl+left",
    "\x1b[3$": "shift+delete",
    "\x1b[5^": "ctrl+pageup",
    "\x1b[8@": "ctrl+shift+end",
    "\x1b\x1b[A": "alt+up",
  },
  "tmux and screen": { "\x1b[1~": "home", "\x1b[4~": "end", "\x1bOA": "up", "\x1b[65;6u": "ctrl+shift+a" },
  linux: { "\x1b[[A": "f1", "\x1b[[E": "f5", "\x1b[G": "clear", "\x1b[34~": "f20" },
};

test.each(Object.entries(KEYS))("the keys of %s", (_, keys) => {
  expect(Object.keys(keys).map((bytes) => keysOf(bytes))).toEqual(Object.values(keys));
});

test("the Linux console and Windows Terminal each mean something else by a control code", () => {
  const on = (env) => keysOf("\x1b\t\x08\x7f", new InputParser(undefined, quirksOf(env)));
  expect(on({})).toBe("alt+tab backspace backspace");
  expect(on({ TERM: "linux" })).toBe("shift+tab backspace backspace");
  expect(on({ WT_SESSION: "x" })).toBe("alt+tab ctrl+backspace backspace");
});

test("Konsole's shift+enter is distinct, also where no variable names the terminal", () => {
  const on = (env) => keysOf("\x1bOM\r", new InputParser(undefined, quirksOf(env)));
  expect(on({ KONSOLE_VERSION: "221203", XTERM_VERSION: "outer" })).toBe("shift+enter enter");
  expect(on({ TERM: "xterm-256color" })).toBe("shift+enter enter");
  expect(on({ XTERM_VERSION: "XTerm(379)" })).toBe("enter enter");
});

test("on Windows, what Backspace sends depends on the version of Node", () => {
  const on = (node, env = { WT_SESSION: "x" }) =>
    keysOf("\b\x7f\x1b[34~", new InputParser(undefined, quirksOf(env, { platform: "win32", versions: { node } })));
  for (const node of ["20.19.0", "22.16.0", "23.11.0", "24.1.0"])
    expect(on(node)).toBe("backspace ctrl+backspace shift+f10");
  for (const node of ["22.17.0", "24.2.0", "25.0.0"]) expect(on(node)).toBe("ctrl+backspace backspace f20");
  expect(on("24.2.0", {})).toBe("ctrl+backspace backspace f20");
});

test.each([
  ["\x1b[", "alt+["],
  ["\x1bO", "alt+shift+o"],
  ["\x1b]x", "alt+] x"],
  ["\x1bPa", "alt+shift+p a"],
  ["\x1b\x1b", "escape escape"],
  ["\x1b\x1b[<35;1;1M", "escape pointer"],
  ["\x1b\x1b]11;rgb:0/0/0\x07", "escape reply"],
  ["\x1b[1;\x03", "ctrl+c"],
  ["\x1b]11;rgb\x1b[A", "up"],
  ["\x1b[97;1:3u\x1b[57441u\x1b[9999999999u\x1b[12;40R", "reply reply reply reply"],
])("%j is %s", (bytes, expected) => {
  expect(keysOf(bytes)).toBe(expected);
});

test("a terminal without SGR reports still has a mouse, past column 95 too", () => {
  expect(parse(Buffer.from("\x1b[M \xe8\x22\x1b[M#\xe8\x22", "latin1"))).toMatchObject([
    { action: "down", button: "primary", x: 199, y: 1 },
    { action: "up", x: 199, y: 1 },
  ]);
});

test("a position that is due is not shift+F3", () => {
  const parser = new InputParser();
  parser.positionsDue = 1;
  expect(keysOf("\x1b[1;2R\x1b[1;2R", parser)).toBe("reply shift+f3");
});

test.each(["[", "]1", "P1", "_G", "O"])(
  "an endless sequence that starts with %s is held in bounded memory",
  (start) => {
    const parser = new InputParser();
    expect(parser.feed(`\x1b${start}${"1".repeat(1e6)}`)).toEqual([]);
    expect(parser.held.length).toBeLessThanOrEqual(MAX_SEQUENCE + 1);
    expect(keysOf("\x03", parser)).toBe("ctrl+c");
  },
);

test("a paste over the limit comes in parts, with no character cut and nothing lost", () => {
  const text = "漢\x1b[20😀\r".repeat(50);
  const parts = parse(`\x1b[200~${text}\x1b[201~`, new InputParser(16));
  expect(parts.every((part) => part.type === "paste" && Buffer.byteLength(part.text) < 28)).toBe(true);
  expect(parts.map((part) => part.text).join("")).toBe(text);
});

const cut = (bytes, places) =>
  [0, ...places.map((place) => place % (bytes.length + 1)).sort((a, b) => a - b)].map((from, index, all) =>
    bytes.subarray(from, all[index + 1]),
  );

test("valid input is the same however it is cut", () => {
  const others = [
    ...["a", "字", "😀", "\x1b[I", "\x1b[<0;12;3M", "\x1b[200~a\x1b\x1b[A字\x1b[201~", "\x1b[?62;4c", "\x1b[?2026;2$y"],
    ...["\x1b]11;rgb:00/00/00\x1b\\", "\x1bP>|tmux 3.4\x1b\\", "\x1b_Gi=31;OK\x1b\\"],
  ];
  const sequences = fc.array(fc.constantFrom(...Object.values(KEYS).flatMap(Object.keys), ...others));
  const property = fc.property(sequences, fc.array(fc.nat()), (parts, places) => {
    const parsed = parse(cut(Buffer.from(parts.join("")), places));
    expect(parsed).toEqual(parts.flatMap((part) => parse(part)));
    expect(parsed).toHaveLength(parts.length);
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});

test("any bytes are taken, never type a control character, and leave the keyboard working", () => {
  const likely = fc.constantFrom(...Buffer.from("\x1b\x1b\x1b[[]OP_;:<?0123uM~\\\x07"));
  const bytes = fc.array(fc.oneof(likely, likely, fc.nat(255)), { maxLength: 200, size: "max" });
  const property = fc.property(bytes, fc.array(fc.nat()), (codes, places) => {
    const parser = new InputParser();
    const parsed = parse(cut(Buffer.from(codes), places), parser);
    expect(parsed).toEqual(parse(Buffer.from(codes)));
    expect(parsed.filter((item) => item.type === "key" && /\p{Cc}/u.test(item.key + item.text))).toEqual([]);
    expect(keysOf("a", parser)).toBe("a");
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});

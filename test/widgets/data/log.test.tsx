import fc from "fast-check";
import { Log, logBuffer, onLayout, signal, Text } from "triptych-ui";
import { describe, expect, test, vi } from "vitest";
import { draw, show } from "../../support/draw.js";
import { lines, numbers } from "./support.js";

function filled(count, limit?) {
  const log = logBuffer({ limit });
  for (const line of numbers(count)) log.writeLine(`${line}`);
  return log;
}
const all = (log) => numbers(log.length).map((index) => log.at(index));
const bare = { autoFocus: true, scrollbar: false };

describe("following", () => {
  test("it stays at the end until the user scrolls away, counts what is new, and End resumes", async () => {
    const [log, follow] = [filled(10), signal(true)];
    const ui = await show(<Log {...bare} items={log} follow={follow} />, 14, 2);
    log.writeLine("10");
    expect(lines(ui)).toEqual(["9", "10"]);
    ui.press("up");
    log.write("11\n12\n");
    expect([follow.value, lines(ui)]).toEqual([false, ["8", "9   ↓ 2 new"]]);
    ui.press("end");
    log.writeLine("13");
    expect([follow.value, lines(ui)]).toEqual([true, ["12", "13"]]);
  });

  test("the wheel, the badge and the signal resume it too", async () => {
    const [log, follow] = [filled(10), signal(false)];
    const ui = await show(<Log {...bare} items={log} follow={follow} />, 14, 2);
    expect(lines(ui)).toEqual(["0", "1"]);
    ui.scroll({ x: 0, y: 0 }, 50);
    expect(follow.value).toBe(true);
    ui.press("home");
    log.writeLine("10");
    ui.click(ui.getByText("1 new"));
    expect(lines(ui)).toEqual(["9", "10"]);
    ui.press("home");
    follow.value = true;
    expect(lines(ui)).toEqual(["9", "10"]);
  });

  test("the end of a wrapped last line shows, as it grows", async () => {
    const log = filled(10);
    const ui = await show(<Log {...bare} items={log} />, 3, 2);
    log.write("aa bb");
    expect(lines(ui)).toEqual(["aa", "bb"]);
    log.write(" cc");
    expect(lines(ui)).toEqual(["bb", "cc"]);
  });

  test("what the user is reading stands still while old lines are dropped", async () => {
    const [log, topIndex] = [filled(20, 20), signal(10)];
    const ui = await show(<Log {...bare} items={log} follow={false} topIndex={topIndex} />, 5, 2);
    log.write("a\nb\nc\n");
    expect([lines(ui), topIndex.value]).toEqual([["10", "11"], 7]);
    log.write("x\n".repeat(8));
    expect(lines(ui)).toEqual(["11", "12"]);
  });

  test("after clear it follows again", async () => {
    const log = filled(10);
    const ui = await show(<Log {...bare} items={log} fallback="None" />, 20, 2);
    ui.press("home");
    log.clear();
    expect(ui.text()).toBe(" None");
    log.write("a\nb\nc");
    expect(lines(ui)).toEqual(["b", "c"]);
  });
});

test("a new line mounts one row, and a flood between two frames no more than show", async () => {
  const log = filled(100, 100);
  const row = vi.fn((line) => <Text>{line}</Text>);
  const ui = await show(<Log {...bare} items={log} children={row} />, 10, 5);
  row.mockClear();
  log.writeLine("one");
  ui.text();
  expect(row).toHaveBeenCalledTimes(1);
  for (const line of numbers(5000)) log.writeLine(`${line}`);
  expect(lines(ui).at(-1)).toBe("4999");
  expect(row.mock.calls.length).toBeLessThanOrEqual(7);
});

test("a new line takes one round of layout", async () => {
  const [log, laidOut] = [filled(100, 100), vi.fn()];
  const Probe = () => void onLayout(laidOut);
  const ui = await show([<Probe />, <Log {...bare} items={log} />]);
  laidOut.mockClear();
  log.writeLine("new");
  expect(lines(ui).at(-1)).toBe("new");
  expect(laidOut).toHaveBeenCalledTimes(1);
});

test("a control scrolls it, and names what is not a number", async () => {
  let control;
  const ui = await show(<Log {...bare} items={filled(50)} controlRef={(given) => (control = given)} />, 5, 2);
  control.scrollTo(7);
  expect(lines(ui)).toEqual(["7", "8"]);
  control.scrollBy(Infinity);
  expect(lines(ui)).toEqual(["48", "49"]);
  expect(() => control.scrollTo(Number.NaN)).toThrow("scrollTo takes a number, not NaN.");
});

test("without wrapping it scrolls sideways, and stays there when the long line leaves", async () => {
  const ui = await show(
    <Log {...bare} follow={false} wrap={false} items={["0123456789abcdefgh", "", "12345678x", "", "", ""]} />,
    6,
    2,
  );
  ui.press("right");
  expect(lines(ui)).toEqual(["89abcd"]);
  ui.press("down");
  expect(lines(ui)).toEqual(["", "x"]);
});

test("an array in a signal, one line and one cell", async () => {
  const items = signal(["a", "a"]);
  const ui = await show(<Log {...bare} items={items} />, 1, 1);
  items.value = [...items.value, "b"];
  expect(ui.text()).toBe("b");
  expect(await draw(<Log items={["only"]} />)).toEqual(["only"]);
});

describe("the buffer", () => {
  test("a colour lasts from one line to the next, even when its start has been dropped", async () => {
    const log = logBuffer({ limit: 2 });
    log.write("\x1b[1;38;2;255;0;0mone\ntwo\x1b[22m\nthree\x1b[39m\nfour\x1b[2J");
    expect(all(log)).toEqual(["\x1b[38;2;255;0;0mthree\x1b[39m", "four\x1b[2J"]);
    const ui = await show(<Log items={log} />);
    expect([lines(ui), ui.cell(0, 0).color]).toEqual([["three", "four"], "#ff0000"]);
  });

  test("where the pieces end makes no difference", () => {
    const piece = fc.constantFrom("a", "\n", "\r\n", "\r", "😀", "\x1b[31m", "\x1b[48;5;7m", "\x1b[m");
    const property = fc.property(fc.array(piece, { maxLength: 60 }), fc.integer({ min: 1, max: 5 }), (pieces, size) => {
      const [text, whole, parts] = [pieces.join(""), logBuffer({ limit: 4 }), logBuffer({ limit: 4 })];
      whole.write(text);
      for (let at = 0; at < text.length; at += size) parts.write(text.slice(at, at + size));
      expect([parts.dropped, all(parts)]).toEqual([whole.dropped, all(whole)]);
    });
    fc.assert(property, { seed: 8 });
  });

  test("progress output stays one line, and a line without end is broken with nothing lost", async () => {
    const log = logBuffer();
    for (const percent of numbers(40_000)) log.write(`\r${percent}%`);
    expect(await draw(<Log items={log} />)).toEqual(["39999%"]);
    const endless = `x${"😀".repeat(100_000)}`;
    log.clear();
    log.write(endless);
    expect([log.length, all(log).join("") === endless]).toEqual([4, true]);
    expect(all(log).every((line) => !/\p{Cs}/u.test(line))).toBe(true);
  });

  test("bytes and a senseless limit are refused", () => {
    expect(() => logBuffer().write(new Uint8Array(1) as never)).toThrow("TextDecoder");
    expect(() => logBuffer({ limit: 0 })).toThrow("not 0");
  });
});

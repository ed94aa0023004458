import { loadRichText, Markdown, Row, signal, Text } from "triptych-ui";
import { renderToString } from "triptych-ui/tty";
import { beforeAll, describe, expect, test } from "vitest";
import { draw, show } from "../../support/draw.js";

beforeAll(loadRichText);

describe("bare addresses", () => {
  test.each([
    ["https://example.com/x", "https://example.com/x", "https://example.com/x"],
    ["See http://example.com/a_(b), then.", "http://example.com/a_(b)", "http://example.com/a_(b)"],
    ["(https://example.com/_a_).", "https://example.com/_a_", "https://example.com/_a_"],
    ["at www.example.com/a?b=1.", "www.example.com/a?b=1", "http://www.example.com/a?b=1"],
    ["mail me@example.com!", "me@example.com", "mailto:me@example.com"],
    ["https://example.com/a%20%C3%A9", "https://example.com/a%20%C3%A9", "https://example.com/a%20%C3%A9"],
    ["README.md example.com //a.com www. `https://a.com`", "", undefined],
  ])("%s", async (source, text, href) => {
    const ui = await show(<Markdown>{source}</Markdown>, 60, 1);
    const linked = Array.from({ length: 60 }, (_, x) => ui.cell(x, 0)).filter((cell) => cell.href);
    expect(linked.map((cell) => cell.text).join("")).toBe(text);
    expect(linked[0]?.href).toBe(href);
    expect(ui.text()).toBe(source.replaceAll("`", ""));
  });

  test("one in angle brackets is still decoded", async () => {
    expect(await draw(<Markdown>{"<https://a.com/%C3%A9>"}</Markdown>)).toEqual(["https://a.com/é"]);
  });
});

describe("tables", () => {
  const SETTINGS = "name|default|note\n-|-:|-\nSCREEN_READER_MODE|1,000,000.25|how the app speaks to you";
  const WIDE = "a|b|c|d\n-|-|-|-\n1111111|2222222|3333333|4444444";

  test("prose wraps before a word is split", async () => {
    expect(await draw(<Markdown>{SETTINGS}</Markdown>, 42, 8)).toEqual([
      "name                     default  note",
      "──────────────────  ────────────  ────────",
      "SCREEN_READER_MODE  1,000,000.25  how the",
      "                                  app",
      "                                  speaks",
      "                                  to you",
    ]);
  });

  test("a long word is split before a number is, and before the table scrolls", async () => {
    const rows = await draw(<Markdown>{SETTINGS}</Markdown>, 35, 9);
    expect(rows.slice(2, 4)).toEqual(["SCREEN_READER  1,000,000.25  how", "_MODE                        the"]);
  });

  test("what cannot fit scrolls, by keys and by wheel, and stops when there is room", async () => {
    const ui = await show(<Markdown>{WIDE}</Markdown>, 20, 5);
    expect(ui.text().split("\n").slice(2)).toEqual(["1111111  2222222", "━━━━━━━━━━━─────────"]);
    await ui.press("tab");
    for (let step = 0; step < 8; step++) await ui.press("right");
    expect(ui.text()).toContain("3333333  4444444");
    await ui.scroll({ x: 1, y: 2 }, 0, -20);
    expect(ui.text()).toContain("1111111");
    await ui.resize(40, 5);
    expect(ui.text().split("\n").slice(2)).toEqual(["1111111  2222222  3333333  4444444"]);
  });

  test("where nobody can scroll, the other columns go below", async () => {
    expect((await renderToString(() => <Markdown>{WIDE}</Markdown>, { columns: 20 })).split("\n")).toEqual([
      ...["a        b", "───────  ───────", "1111111  2222222", ""],
      ...["c        d", "───────  ───────", "3333333  4444444"],
    ]);
  });

  test("from right to left, the first column is at the right, and the last can be scrolled to", async () => {
    const ui = await show(<Markdown direction="rtl">{WIDE}</Markdown>, 40, 5);
    expect(ui.text().split("\n")[2]).toBe("      4444444  3333333  2222222  1111111");
    await ui.resize(20, 5);
    expect(ui.text().split("\n")[2]).toBe("    2222222  1111111");
    await ui.scroll({ x: 1, y: 2 }, 0, -20);
    expect(ui.text()).toContain("4444444  3333333");
  });

  test("it is as wide as its content in a row, and follows rows that arrive", async () => {
    const source = signal("a|b\n-|-\n1|2");
    const ui = await show(
      <Row>
        <Markdown>{source}</Markdown>
        <Text>|</Text>
      </Row>,
    );
    expect(ui.text().split("\n")[0]).toBe("a  b|");
    source.value += "\none two|3";
    expect(ui.text().split("\n")).toEqual(["a        b|", "───────  ─", "1        2", "one two  3"]);
  });
});

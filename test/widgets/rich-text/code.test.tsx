import { Code, loadRichText, signal } from "triptych-ui";
import { beforeAll, expect, test } from "vitest";
import { draw, show } from "../../support/draw.js";

beforeAll(loadRichText);

test.each(["ts", "TypeScript", "src/app.test.tsx"])("%s is coloured by the theme", async (language) => {
  const ui = await show(<Code language={language} theme={{ success: "#00ff00" }} children={'let a = "b";'} />);
  expect([ui.text(), ui.cell(10, 0).color]).toEqual([' let a = "b";', "#00ff00"]);
  expect(ui.cell(1, 0).color).not.toBe(ui.cell(5, 0).color);
});

test("a comment is coloured across lines", async () => {
  const ui = await show(<Code language="c" theme={{ muted: "#111111" }} children={"/* a\nif */ b"} />);
  expect(ui.cell(1, 1).color).toBe("#111111");
});

test.each(["klingon", "constructor", "", undefined])("in the language %j it is plain", async (language) => {
  const ui = await show(<Code language={language} children="let 1" />);
  expect([ui.text(), ui.cell(1, 0).color]).toEqual([" let 1", ui.cell(5, 0).color]);
});

test("lines are numbered, and wrap beside their numbers", async () => {
  const code = <Code lineNumbers={9} children={"a\r\n\tb\r\n\r\nlong line\r\n"} />;
  expect(await draw(code, 12)).toEqual(["  9  a", " 10      b", " 11", " 12  long", "     line"]);
  expect(await draw(<Code ellipsis children="long line" />, 8)).toEqual([" long …"]);
});

test("control codes are dropped, and a very long line is plain", async () => {
  const ui = await show(<Code language="js" wrap={false} children={`\x1b[2Jlet\nlet ${"(".repeat(5000)}`} />, 7);
  expect(ui.text()).toBe(" let\n let (");
  expect(ui.cell(1, 1).color).not.toBe(ui.cell(1, 0).color);
});

test("as the code grows, finished lines keep their views", async () => {
  const source = signal("let a\nle");
  const ui = await show(<Code language="js">{source}</Code>);
  const keyword = ui.getByText("let");
  source.value += "t b";
  expect([ui.text(), keyword.mounted]).toEqual([" let a\n let b", true]);
});

test("no code, one cell, and children that are not text", async () => {
  expect(await draw(<Code language="js" />, 1, 1)).toEqual([""]);
  await expect(show(<Code children={(<Code />) as never} />)).rejects.toThrow("The children of <Code> must be text");
});

test("line numbers follow a signal", async () => {
  const numbers = signal(false);
  const ui = await show(<Code lineNumbers={numbers}>{"a\nb"}</Code>);
  numbers.value = 9;
  expect(ui.text()).toBe("  9  a\n 10  b");
});

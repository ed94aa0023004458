import { Box, Button, parseCss, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

const CSS = `@charset "utf-8";
/* A café */
:root { --Line: on-accent; theme: light, accent #ff00ff; }
.card {
  border: round var(--Line);
  border-bottom: double red;
  title: "Ça va";
  padding: 0 1ch;
  background-color: rgb(1 2 3);
  & > Text:first-child { font-weight: bold; text-decoration: underline wavy; color: accent !important }
  Button { color: inherit; background: initial }
}
@media (max-width: 30) and (prefers-color-scheme: dark) {
  #card { width: 14; transition: border-color 0.2s ease-out }
}
`;

async function cellsWith(source) {
  const ui = await show(
    <Box sheet={await parseCss(source)}>
      <Box id="card" class="card">
        <Text color="blue">one</Text>
        <Button>two</Button>
      </Box>
    </Box>,
  );
  return { text: ui.text(), cells: [0, 1, 2, 3].map((y) => ui.cell(y === 0 ? 0 : 3, y)) };
}

test("CSS text styles views", async () => {
  const { text, cells } = await cellsWith(CSS);
  expect(text.split("\n")).toEqual(["╭─ Ça va ────╮", "│ one        │", "│  two       │", "╘════════════╛"]);
  expect(cells).toMatchObject([
    { color: "#ffffff" },
    { bold: true, underline: "curly", color: "#ff00ff" },
    { color: "#1f2530", background: "#010203" },
    { color: "red" },
  ]);
});

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each(
  Object.entries({
    "as bytes": new TextEncoder().encode(CSS).buffer,
    "with a byte-order mark": Buffer.from(`\ufeff${CSS}`),
    "as a string with a byte-order mark": `\ufeff${CSS}`,
    "as UTF-16": utf16(`\ufeff${CSS}`),
    "as big-endian UTF-16": utf16(`\ufeff${CSS}`).swap16(),
    "as UTF-16 with no mark": utf16(CSS),
    "with CRLF": CSS.replaceAll("\n", "\r\n"),
    "with CR": CSS.replaceAll("\n", "\r"),
    "in upper case": CSS.toUpperCase().replace("ÇA VA", "Ça va"),
    "with a comment in Latin-1": Buffer.concat([Buffer.from("/* é */", "latin1"), Buffer.from(CSS)]),
  }),
)("a sheet %s reads the same", async (_, source) => {
  expect(await cellsWith(source)).toEqual(await cellsWith(CSS));
});

test.each([
  [".a {\r\n  backgrund: red }", 'app.css:2:3: Unknown property "backgrund". Did you mean "background"?'],
  ["\ufeff.a { flex-directon: row }", 'app.css:1:6: Unknown property "flex-directon". Did you mean "flex-direction"?'],
  [".a { color: gren }", /^app.css:1:6: Invalid color "gren": .* Did you mean "green"\?$/],
  [".a { width: 10px }", 'app.css:1:6: Invalid width "10px": sizes are in cells'],
  [".a { border: rond }", 'Did you mean "round"?'],
  [".a { *width: 1 }", 'Unknown property "*width"'],
  [".a { width: inherit }", "only text styles"],
  ["\n.a { color: red", "app.css:2:1: Unclosed block."],
  [".a {\n color: red\n width: 2 }", /^app.css:2:\d+: Missed semicolon/],
  ["\n\n  .a::before { color: red }", 'app.css:3:3: Invalid selector ".a::before"'],
  ["@media (min-width: 40em) {}", 'app.css:1:1: Invalid query "(min-width: 40em)": expected a number of cells'],
  ['@import "other.css";', 'app.css:1:1: "@import" is not supported'],
  ["width: 2;", "app.css:1:1: A declaration must be inside"],
  [Buffer.from('.a {\n title: "é" }', "latin1"), "app.css:2:2: This is not UTF-8 or UTF-16"],
  [utf16(".a {}").toString(), "pass the file's bytes"],
  [`${"a{".repeat(5000)}${"}".repeat(5000)}`, "nest more than 32 deep"],
  [`${"a,b,c,d{".repeat(9)}${"}".repeat(9)}`, "over 1000 selectors"],
])("a mistake is placed and named: %#", async (source, message) => {
  await expect(parseCss(source, { file: "app.css" })).rejects.toThrow(message);
});

test("a sheet that was not awaited is refused", async () => {
  await expect(show(<Box sheet={parseCss("")} />)).rejects.toThrow("Await parseCss");
});

import "triptych-ui/vitest";
import { Code, loadRichText, Markdown } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../../support/draw.js";

const DOCUMENT = `# Release notes
**Bold**, *italic*, ~~struck~~, \`code\` and [a link](https://example.com).

## Changes
1. Lists are virtual
   - at any length
2. Tables sort

- [x] Done
- [ ] To do

> Quoted advice.

| Widget | Rows |
| ------ | ---: |
| List   | 1000 |`;

const SOURCE = `// Doubles each number.
export function twice(all: number[]) {
\treturn all.map((n) => n * 2, "ok");
}`;

test.each([
  ["markdown", <Markdown paddingX={1} children={DOCUMENT} />, 20],
  ["code", <Code language="ts" lineNumbers children={SOURCE} />, 4],
])("%s", async (name, view, rows) => {
  await loadRichText();
  const ui = await show(view, 48, rows);
  expect(ui).toMatchScreen(`rich-text/${name}`);
  await expect(ui).toMatchImage(`rich-text/${name}`);
});

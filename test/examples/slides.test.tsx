import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, test } from "vitest";
import { parseDeck } from "../../examples/slides/deck.js";
import { parseExpression } from "../../examples/slides/expression.js";
import { Slides } from "../../examples/slides/slides.js";

test("a deck is split at its rules, but not at those of front matter or code", () => {
  const source =
    "---\ntitle: T\n---\n# One #\n![a](<b c.png>)\n\n---\n## Two\n````md\n```\n---\n# no\n````\n---\n\n---\n```plot\ny = x";
  expect(parseDeck(source.replaceAll("\n", "\r\n"))).toEqual([
    { title: "One", isCover: true, markdown: "", figures: [{ kind: "image", alt: "a", src: "b c.png" }] },
    { title: "Two", isCover: false, markdown: "````md\n```\n---\n# no\n````", figures: [] },
    { title: "", isCover: false, markdown: "", figures: [{ kind: "plot", lines: ["y = x"] }] },
  ]);
});

test.each([
  ["-x^2", -9],
  ["2^-1", 0.5],
  ["2^3^2", 512],
  ["2x y - 1 - 1", 22],
  ["12 / x / 2", 2],
  ["2(x + 1)cos(pi)", -8],
])("%s is %d where x is 3 and y is 4", (source, value) => expect(parseExpression(source)(3, 4)).toBe(value));

test.each(["", "x +", "(x", "x)", "constructor(1)"])("%j is no expression", (source) =>
  expect(() => parseExpression(source)).toThrow("Cannot read"),
);

test("keys go through the steps of a morph and then to the next slide, and a bad plot says why", async () => {
  const deck = parseDeck("```morph\na=b\nb=a\n```\n---\n```plot\ny = nope\n```");
  const ui = await render(() => <Slides deck={deck} imageAt={String} />);
  await ui.idle();
  ui.press("left", "right");
  ui.advance(1000);
  expect(ui.text()).toMatch(/b = a.*1 \/ 2/s);
  ui.press("space", "space");
  expect(ui.text()).toMatch(/Cannot read "nope" at nope.*2 \/ 2/s);
});

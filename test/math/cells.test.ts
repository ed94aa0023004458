import fc from "fast-check";
import { expect, test } from "vitest";
import { rowsOf } from "../../src/math/tex/block.js";
import { layOutCells, lineOf } from "../../src/math/tex/cells.js";
import { formulaOf, parse } from "../../src/math/tex/parse.js";

const tex = String.raw;
const tree = (source, display = true, macros = {}) => parse(formulaOf(source, display, macros));
const rows = (source, width = Infinity) => rowsOf(layOutCells(tree(source), true, width));

test.each([
  [
    tex`x=\frac{-b\pm\sqrt{b^2-4ac}}{2a}`,
    ["           ________", "     −b ± √b² − 4ac", "x = ────────────────", "           2a"],
  ],
  [tex`\sum_{i=1}^n i^2`, [" n", " ∑  i²", "i=1"]],
  [tex`\int_0^1 x\,dx`, ["⌠1", "⎮  x dx", "⌡0"]],
  [tex`A\begin{bmatrix}1&20\\300&4\end{bmatrix}`, ["A ⎡  1   20 ⎤", "  ⎣ 300  4  ⎦"]],
  [tex`\begin{cases}1&x>0\\0&\text{else}\end{cases}`, ["⎧ 1  x > 0", "⎨", "⎩ 0  else"]],
  [tex`\begin{aligned}ab&=c\\&=d\end{aligned}`, ["ab = c", "   = d"]],
  [tex`\begin{alignedat}{2}a&=bcd\end{alignedat}`, ["a = bcd"]],
  [tex`e^{i\pi}+1`, [" iπ", "e   + 1"]],
  [tex`\underbrace{a+b}_n`, ["a + b", "╰─┬─╯", "  n"]],
  [tex`\frac{\text{日本}}{2}`, ["日本", "────", " 2"]],
  [tex`a\\b`, ["a", "b"]],
])("%s is laid out over rows", (source, expected) => expect(rows(source)).toEqual(expected));

test.each([
  [tex`\frac{a+b}{2c}`, "(a + b)/(2c)"],
  [tex`\frac{\frac ab}{c}`, "(a/b)/c"],
  [tex`\frac1x y`, "1/x y"],
  [tex`\sqrt{x}y+\sqrt[3]{xy}`, "√x y + ³√(xy)"],
  [tex`x^\alpha y^{n+1}_i`, "x^α yᵢⁿ⁺¹"],
  [tex`e^{i\pi}`, "e^(iπ)"],
  [tex`-\sin x, f'(a)\in\mathbb R`, "−sin x, f′(a) ∈ ℝ"],
  [tex`\begin{pmatrix}a&b\\c&d\end{pmatrix}`, "(a, b; c, d)"],
  [tex`\prescript{14}{6}{C}`, "₆¹⁴C"],
  [tex`[0,1)`, "[0, 1)"],
])("%s keeps its meaning on one line", (source, expected) => expect(lineOf(tree(source, false))).toBe(expected));

test("a commutative diagram keeps its letters and arrows", () => {
  expect(rows(tex`\begin{CD}A@>f>>B\\@VVV@VVV\\C@>>>D\end{CD}`).join("\n")).toMatch(/f.*A.*→.*B.*↓.*↓.*C.*→.*D/s);
});

test("a formula that is too wide breaks before an operator, or else takes its one-line form", () => {
  expect(rows("aa+bb+cc=dd", 10)).toEqual(["aa + bb", " + cc = dd"]);
  expect(rows(tex`\frac{abcdefgh}{2}`, 5)).toEqual(["(abcd", "efgh)", "/2"]);
});

test("no letter is lost or covered, however a formula nests and however narrow its box", () => {
  const forms = [
    tex`\frac{#}{@}`,
    tex`\sqrt[{#}]{@}`,
    "{#}^{@}",
    "{#}_{@}",
    "#+@",
    tex`\sum_{#}^{@}`,
    tex`\left\{#\right.@`,
  ];
  forms.push(tex`\begin{pmatrix}#\\{@}\end{pmatrix}`, tex`\boxed{#}@`, tex`\overset{#}{@}`, tex`\int_{#}^{@}`);
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constant("Q"),
      fc
        .tuple(fc.constantFrom(...forms), tie("formula"), tie("formula"))
        .map(([form, a, b]) => form.replace("#", a).replace("@", b)),
    ),
  }));
  const property = fc.property(formula, fc.integer({ min: 1, max: 40 }), (source, width) => {
    const shown = rows(source, width);
    expect(shown.join("").match(/Q/g)).toEqual(source.match(/Q/g));
    expect(Math.max(...shown.map(({ length }) => length))).toBeLessThanOrEqual(width);
  });
  fc.assert(property, { seed: 23, numRuns: 150 });
});

test.each([
  ["a macro that calls itself", tex`\def\a{\a}\a`, /expand too far/],
  ["a macro that doubles its argument", tex`\def\a#1{\a{#1#1}}\a x`, /expand too far/],
  ["a macro that doubles itself", tex`\def\a{x}` + tex`\edef\a{\a\a}`.repeat(40), /expand too far/],
  ["deep nesting", tex`\sqrt{`.repeat(1000) + "}".repeat(1000), /nests more than 100/],
  ["a huge alignment", tex`\def\n{99999}\begin{alignat*}{\n}a&b\end{alignat*}`, /99 pairs/],
  ["a huge alignment at the start", tex`\begin{alignat}{99999}a&b\end{alignat}`, /99 pairs/],
  ["a long source", "x".repeat(10_001), /longer than 10000/],
  ["a link", tex`\href{https://example.com}{x}`, /href/],
])("%s is an error", (_, source, reason) => expect(tree(source).message).toMatch(reason));

test("what one formula defines is unknown to the next, and the given macros are left as they were", () => {
  const macros = Object.freeze({ half: tex`\frac{#1}{2}` });
  expect(lineOf(tree(tex`\gdef\mine{y}\half\mine`, false, macros))).toBe("y/2");
  expect(tree(tex`\mine`, false, macros).message).toContain(tex`\mine`);
});

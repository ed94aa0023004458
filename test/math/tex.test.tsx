import { Box, Canvas, Markdown, Rect, Shape, signal, useMorph } from "triptych-ui";
import { Tagged } from "triptych-ui/math";
import { render } from "triptych-ui/testing";
import { loadTex, Tex, texMath, useTex } from "triptych-ui/tex";
import { beforeAll, expect, test } from "vitest";
import { show } from "../support/draw.js";

const tex = String.raw;

beforeAll(loadTex);

async function shapesOf(...formulas) {
  let shapes;
  const Probe = () => {
    shapes = formulas.map((formula) => useTex(...[formula].flat()));
    return null;
  };
  await (await show(<Probe />)).idle();
  return shapes.map(({ value }) => value);
}
const outlinesIn = (shape) => shape.shapes.filter(({ kind }) => kind === "outline");

test("a formula follows its source, has a label, and shows bad TeX with the error", async () => {
  const source = signal(tex`\frac12`);
  const ui = await show(<Tex alignSelf="start">{source}</Tex>, 40);
  expect(ui.text()).toBe("1\n─\n2");
  expect(ui.getByRole("math").label).toBe("1/2");
  source.value = tex`a+\nope`;
  expect(ui.text()).toBe("a+\\nope\nUnsupported function name: \\nope");
  source.value = "";
  expect(ui.text()).toBe("");
});

test("it wraps in a narrow box, comes back in a wide one, and is not mirrored", async () => {
  const ui = await show(<Box direction="rtl" children={<Tex>(aa+bb)+cc=dd</Tex>} />, 12);
  expect(ui.text()).toMatch(/^ *\(aa \+ bb\)\n *\+ cc = dd$/);
  ui.resize(19, 6);
  expect([ui.text(), ui.getByRole("math").bounds.height]).toEqual(["(aa + bb) + cc = dd", 1]);
});

test("outlines come for rarer letters too, even when two formulas wait for the same part of the font", async () => {
  const shapes = await shapesOf(tex`\mathfrak g`, tex`\mathfrak g+1`, tex`x\tag1`, [
    tex`\half x`,
    { macros: { half: "#1/2" } },
  ]);
  expect(shapes.map((shape) => outlinesIn(shape).length)).toEqual([1, 3, 4, 3]);
});

test("with a letter that the font lacks, the whole formula is characters, in pixels too", async () => {
  const [shape] = await shapesOf(tex`x+\text{日}`);
  expect(shape.shapes.map(({ text, only }) => [text, only])).toEqual([..."x+日"].map((text) => [text, undefined]));
});

test("a macro that one app redefines keeps its outline in another", async () => {
  const [redefined] = await shapesOf(tex`\def\pi{abc}\pi`);
  const [plain] = await shapesOf(tex`\pi`);
  expect([outlinesIn(redefined).length, outlinesIn(plain).length]).toEqual([3, 1]);
});

test("in a morph, a glyph travels to its like and the others fade where they are", async () => {
  const [from, to] = await shapesOf(tex`\class{a}{a}+\class{b}{b}`, tex`\class{c}{c}-\class{a}{a}`);
  const box = (shape, tag) => Tagged.bounds(shape, tag);
  const between = Shape.morph(from, to, 0.25);
  expect(box(to, "a").x).toBeGreaterThan(box(from, "a").x + 2);
  expect(box(between, "a").x).toBeCloseTo(box(from, "a").x * 0.75 + box(to, "a").x * 0.25);
  expect(box(between, "a").width).toBeCloseTo(box(from, "a").width);
  expect(box(between, "b")).toEqual(box(from, "b"));
  expect(["a", "b", "c"].map((tag) => Tagged.find(between, tag)[0].options.opacity)).toEqual([1, 0.5, 0]);
});

test("in cells the characters travel, and a morph that keeps changing its goal stays small", async () => {
  const source = signal("a+b=0");
  let shape;
  const Morphing = () => {
    shape = useMorph(useTex(source, { at: [0, 0] }), { duration: 100, easing: "linear" });
    return <Canvas height={1} viewBox={Rect.of(-10, -1, 20, 2)} shapes={shape} />;
  };
  const ui = await show(<Morphing />);
  const first = ui.text().indexOf("a");
  source.value = "0=b+a";
  ui.advance(25);
  expect(ui.text().indexOf("a")).toBeGreaterThan(first);
  ui.advance(200);
  expect(ui.text().trim()).toBe("0 = b + a");
  for (const letter of "cdefghijklmnopq") {
    source.value = `${letter}=0`;
    ui.advance(40);
  }
  expect(shape.value.shapes.length).toBeLessThan(20);
});

async function markdown(source, props = { math: texMath({ macros: { R: tex`\mathbb R` } }) }) {
  const ui = await show(<Markdown {...props}>{source}</Markdown>, 50, 12);
  await ui.idle();
  return ui;
}

test.each([
  ["It is $5 and $6.", "It is $5 and $6."],
  ["From $5-$6, or 5$ and 6$.", "From $5-$6, or 5$ and 6$."],
  ["Pay $5 for $x^2$.", "Pay $5 for x²."],
  [tex`\$x\$ and ${"`$x$`"}, $5 for ${"`$HOME`"}`, "$x$ and $x$, $5 for $HOME"],
  [tex`$a_1*b_2*c$ in $\R$`, "a₁ ∗ b₂ ∗ c in ℝ"],
  [tex`$\nope$`, tex`$\nope$ (Unsupported function name: \nope)`],
  ["$$ is open\n\nand *this* is not in it $$", "$$ is open\n\nand this is not in it $$"],
])("Markdown shows %j", async (source, text) => expect((await markdown(source)).text()).toBe(text));

test.each(["a\n$$\n\\frac12\n$$\nb", "a\n\n$$\\frac12$$\n\nb", "a\n```math\n\\frac12\n```\nb"])(
  "%j has a formula on rows of its own, whole or streamed",
  async (source) => {
    const whole = (await markdown(source)).text();
    expect(whole.replaceAll(" ", "")).toBe("a\n\n1\n─\n2\n\nb");
    const growing = signal("");
    const ui = await markdown(growing);
    for (const character of source) growing.value += character;
    expect(ui.text()).toBe(whole);
  },
);

test("with inlineOutlines, a formula is a view among the words", async () => {
  const ui = await markdown("Let $x^2$ be", { math: texMath({ inlineOutlines: true }) });
  expect([ui.text(), ui.getByRole("math").bounds]).toEqual(["Let x² be", Rect.of(4, 0, 2, 1)]);
});

test("a document cannot define macros without end", async () => {
  const ui = await markdown(tex`$\def\a{x}\a$ `.repeat(51));
  expect(ui.text()).toMatch(/^(x\s){50}\$\\def/);
});

test("dollar signs are text in a document that does not ask, beside one that does", async () => {
  await markdown("$x^2$");
  expect((await markdown("$x^2$\n\n$$y$$", {})).text()).toBe("$x^2$\n\n$$y$$");
  await expect(markdown("", { math: true })).rejects.toThrow("texMath()");
});

test.each([
  [tex`\alpha x^2 \le 2\pi r`, "alpha x^2 <= 2 pi r"],
  [tex`\sum_{k=1}^\infty a_k \ne \sqrt{x+1}`, "sum_(k=1)^inf a_k != sqrt(x + 1)"],
  [tex`f'(\theta) \in \Omega`, "f′(theta) in Omega"],
  [tex`\forall x \lfloor x \rfloor`, "forall x floor(x)"],
])("a terminal with only ASCII gets %s spelled out", async (source, expected) => {
  const Both = () => (
    <Box alignItems="start">
      <Tex inline>{source}</Tex>
      <Markdown math={texMath()}>{`$${source}$`}</Markdown>
    </Box>
  );
  const ui = await render(Both, { columns: 50, rows: 2, ascii: true });
  await ui.idle();
  expect(ui.text()).toBe(`${expected}\n${expected}`);
});

test("the first outlines of a formula replace its characters with no morph", async () => {
  let shape;
  const Morphing = () => {
    // This alphabet is in a part of the font that no other test loads, so the outlines come late.
    const formula = useTex(tex`\class{g}{\mathtt{G}}`);
    shape = useMorph(() => Tagged.restyle(formula.value, "g", { fill: "accent" }), { duration: 600 });
    return null;
  };
  const ui = await show(<Morphing />);
  await ui.idle();
  expect(outlinesIn(shape.value).map(({ options }) => options.opacity ?? 1)).toEqual([1]);
});

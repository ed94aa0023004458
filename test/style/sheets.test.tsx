import { Box, Button, ErrorBoundary, For, Row, Show, signal, styleSheet, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test, vi } from "vitest";
import { Styled } from "../../src/view/sheets/styled.js";
import { show } from "../support/draw.js";

/** The letters on screen that are bold. */
const bold = (ui) =>
  ui
    .text()
    .split("\n")
    .flatMap((line, y) => [...line].filter((letter, x) => letter !== " " && ui.cell(x, y).bold))
    .join("");

const boldIf = (selector) => styleSheet({ Text: { bold: false }, [selector]: { bold: true } });
const inside = (sheet, views, ...size) => show(<Box sheet={sheet}>{views}</Box>, ...size);

describe("selectors", () => {
  const views = [
    <Text id="First">a</Text>,
    <Row class="bar  wide">
      <Text class="x">b</Text>
      <Show when>
        <Text checked>c</Text>
      </Show>
      <Box>
        <Text class="x">d</Text>
      </Box>
      <Text selected>e</Text>
    </Row>,
    <Text disabled>f</Text>,
  ];

  test.each([
    ["Text", "abcdef"],
    ["#first", "a"],
    [".x", "bd"],
    ["Row Text", "bcde"],
    [".bar.wide>Text", "bce"],
    [".x + Text", "c"],
    [".x ~ Text", "ce"],
    ["#First + Row Box > *.x", "d"],
    [":root > Text", "af"],
    [":selected, :disabled, :checked", "cef"],
    ["Text:first-child", "abd"],
    ["Text:last-child", "def"],
    [":only-child.x", "d"],
    ["Row > :nth-child(even)", "ce"],
    [".bar > :nth-last-child(-n + 3)", "ce"],
    ["Text:not(.x, :selected)", "acf"],
    [".bar.narrow Text", ""],
  ])("%s", async (selector, letters) => {
    expect(bold(await inside(boldIf(selector), views))).toBe(letters);
  });
});

test("pointer and focus states", async () => {
  const ui = await inside(
    styleSheet({
      ".a:hover": { title: "hover" },
      ".a:focus-within": { title: "within" },
      "Text:focus": { bold: true },
      "Text:focus-visible": { italic: true },
      "Text:active": { dim: true },
    }),
    <Box class="a" border>
      <Text focusable>x</Text>
    </Box>,
  );
  ui.hover({ x: 1, y: 1 });
  expect(ui.text()).toContain("hover");
  ui.send({ type: "pointer", action: "down", button: "primary", x: 1, y: 1 });
  expect(ui.text()).toContain("within");
  expect(ui.cell(1, 1)).toMatchObject({ bold: true, italic: false, dim: true });
  ui.send({ type: "pointer", action: "up", button: "primary", x: 1, y: 1 });
  ui.focused.blur();
  ui.press("tab");
  expect(ui.cell(1, 1)).toMatchObject({ bold: true, italic: true, dim: false });
});

describe("the cascade", () => {
  const colors = (ui, count) => Array.from({ length: count }, (_, y) => ui.cell(1, y).color);

  test("goes by specificity and then order, above a widget's defaults and below props", async () => {
    const sheet = styleSheet({
      "#id": { color: "red" },
      ".a.b": { color: "green" },
      ".b": { color: "yellow" },
      ".a": { color: "blue" },
      Button: { color: "magenta" },
      ":root": { color: "cyan" },
    });
    const ui = await inside(sheet, [
      <Button id="id" class="a b">
        1
      </Button>,
      <Button class="a b">2</Button>,
      <Button class="b">3</Button>,
      <Button>4</Button>,
      <Button class="a" color="white">
        5
      </Button>,
      <Text>66</Text>,
    ]);
    expect(colors(ui, 6)).toEqual(["red", "green", "yellow", "magenta", "white", "cyan"]);
  });

  test("a later shorthand overrides an earlier side", async () => {
    const sheet = styleSheet({ Text: { paddingLeft: 5, padding: "0 1", marginX: 4, marginLeft: 2 } });
    expect((await inside(sheet, <Text>a</Text>)).text()).toBe("   a");
  });

  test("a component's sheet stays inside it, and wins a tie with one further out", async () => {
    const own = styleSheet({ ".t": { color: "green" }, ".app .t": { bold: true } });
    const Card = () => (
      <Box sheet={own}>
        <Text class="t">in</Text>
      </Box>
    );
    const ui = await show(
      <Box class="app" sheet={styleSheet({ ".t": { color: "red", italic: true } })}>
        <Card />
        <Text class="t">out</Text>
      </Box>,
    );
    expect(colors(ui, 2)).toEqual(["green", "red"]);
    expect(ui.cell(0, 0)).toMatchObject({ italic: true, bold: false });
  });

  test("a widget's own sheet and its user's add up, and sheets can be swapped", async () => {
    const user = signal(styleSheet({ Text: { color: "red" } }));
    const ui = await show(
      <Text sheet={user} defaults={{ sheet: styleSheet({ Text: { color: "blue", bold: true } }) }}>
        aa
      </Text>,
    );
    expect(ui.cell(0, 0)).toMatchObject({ color: "red", bold: true });
    user.value = undefined;
    expect(ui.cell(0, 0)).toMatchObject({ color: "blue", bold: true });
  });
});

test("rules follow the width and the colour scheme", async () => {
  const sheet = styleSheet({
    "@media (max-width: 60)": { ".side": { display: "none" } },
    ".main": { "@media (prefers-color-scheme: light) and (20 < height <= 30)": { bold: true } },
  });
  const ui = await render(() => (
    <Row sheet={sheet}>
      <Text class="side">s</Text>
      <Text class="main">m</Text>
    </Row>
  ));
  expect([ui.text(), bold(ui)]).toEqual(["sm", ""]);
  ui.resize(60, 30);
  ui.send({ type: "environment", scheme: "light" });
  expect([ui.text(), bold(ui)]).toEqual(["m", "m"]);
  ui.resize(61, 20);
  expect([ui.text(), bold(ui)]).toEqual(["sm", ""]);
});

test("places follow a list as it changes", async () => {
  const items = signal(["a", "b", "c"]);
  const ui = await inside(boldIf("Text:nth-child(odd)"), <For each={items}>{(item) => <Text>{item}</Text>}</For>);
  items.value = ["z", "a", "b", "c"];
  expect(bold(ui)).toBe("zb");
  items.value = ["c", "a"];
  expect(bold(ui)).toBe("c");
});

describe("variables", () => {
  test("inherit, fall back, name theme roles, and follow states and props", async () => {
    const gap = signal(1);
    const sheet = styleSheet({
      ":root": { "--ink": "var(--accent)", "--indent": "0 var(--gap)", "&:hover": { "--ink": "red" } },
      Text: { color: "var(--ink)", padding: "var(--indent)", bold: "var(--strong, true)" },
    });
    const ui = await show(
      <Box variables={() => ({ gap: gap.value })}>
        <Box sheet={sheet}>
          <Text>a</Text>
        </Box>
      </Box>,
    );
    expect(ui.cell(1, 0)).toMatchObject({ text: "a", color: "cyan", bold: true });
    gap.value = 3;
    ui.hover({ x: 0, y: 0 });
    expect(ui.cell(3, 0)).toMatchObject({ text: "a", color: "red" });
  });

  test("one may go with the rule that uses it", async () => {
    const [outer, inner] = [signal("on"), signal("uses")];
    const sheet = styleSheet({ ".on": { "--x": 2 }, ".uses": { paddingLeft: "var(--x)" } });
    const ui = await inside(
      sheet,
      <Box class={outer}>
        <Text class={inner}>a</Text>
      </Box>,
    );
    outer.value = "";
    inner.value = "";
    expect(ui.text()).toBe("a");
  });

  test.each([
    [{ "--size": 1, width: "var(--sise)" }, '--sise is not defined on this view or around it. Did you mean "--size"?'],
    [{ "--a": "var(--b)", "--b": "var(--a)", width: "var(--a)" }, "--a is defined by itself"],
    [{ "--a": "red", width: "var(--a)" }, 'Invalid width "var(--a)", which is "red" here: expected cells'],
  ])("a mistake reaches the nearest error boundary: %j", async (rule, message) => {
    const ui = await show(
      <ErrorBoundary fallback={(error) => error.message}>
        <Box sheet={styleSheet({ Box: rule })} />
      </ErrorBoundary>,
      200,
    );
    expect(ui.text()).toContain(message);
  });
});

test("a class that changes starts a transition", async () => {
  const name = signal("bar");
  const sheet = styleSheet({ ".bar": { width: 2, "&.open": { width: 12, transition: "width 100ms linear" } } });
  const ui = await inside(sheet, <Box id="a" class={name} />);
  name.value = "bar open";
  ui.advance(50);
  expect(ui.getById("a").bounds.width).toBe(7);
});

test("a hover matches only the views that it can affect", async () => {
  const sheet = styleSheet({
    ".row:hover": { background: "hover" },
    ".row:hover .name": { bold: true },
    ".row:hover + .row": { dim: true },
    ".row:nth-child(even)": { italic: true },
    ".other:hover *": { inverse: true },
  });
  const row = (
    <Row class="row">
      <Text class="name">a</Text>
      <Text>b</Text>
    </Row>
  );
  const ui = await inside(sheet, Array(500).fill(row));
  ui.hover({ x: 0, y: 1 });
  const matched = vi.spyOn(Styled.prototype, "setRules");
  ui.hover({ x: 0, y: 3 });
  // For the row that is left and the one that is entered: itself, its name and the next row.
  expect(matched).toHaveBeenCalledTimes(6);
  matched.mockRestore();
  expect([ui.cell(0, 1).bold, ui.cell(0, 3).bold, ui.cell(0, 4).dim]).toEqual([false, true, true]);
});

test.each([
  [{ ".a": { colour: "red" } }, 'at ".a" › "colour": Unknown property "colour". Did you mean "color"?'],
  [{ ".a": { "&:hover": { width: -1 } } }, 'at ".a" › "&:hover" › "width": Invalid value -1: expected cells'],
  [{ ".a:hovre": { bold: true } }, 'Did you mean ":hover"?'],
  [{ ".a >": { bold: true } }, "ends without naming a view"],
  [{ "[role=x]": { bold: true } }, '"[" is out of place'],
  [{ ".a": { color: signal("red") } }, "A sheet holds plain values"],
  [{ color: "red" }, "must be inside a selector"],
  [{ "@media (max-widht: 3)": {} }, 'Did you mean "max-width"?'],
  [".a { color: red }", "use parseCss"],
])("a mistake in an object is refused: %#", (rules, message) => {
  expect(() => styleSheet(rules)).toThrow(message);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { BarChart, Box, Button, LineChart, List, ProgressBar, Row, Text, TextInput, themes, useApp } from "triptych-ui";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import Dashboard from "../../../examples/dashboard/app.js";
import Widgets from "../../../examples/widgets/app.js";
import { anyScheme, contrast, DEPTHS, ON_BLACK, ON_WHITE, SchemeTerminal, SOLARIZED } from "./schemes.js";

const INKS = ["text", "muted", "accent", "success", "warning", "danger", "series2", "series5"];
const inks = () =>
  INKS.map((color) => (
    <Text color={color}>
      {color[0]}
      <Text bold>b</Text>
      <Text dim>d</Text>字
    </Text>
  ));
const SERIES = [
  { name: "one", values: [1, 3, 2] },
  { name: "two", values: [2, 1, 3] },
];

const sampler = (theme) => () => (
  <Box theme={theme} border title="title">
    <Row>{inks()}</Row>
    <Row>
      <Button autoFocus>focused</Button>
      <Button>button</Button>
      <Button variant="danger">danger</Button>
      <Button disabled>disabled</Button>
    </Row>
    <TextInput value="typed" />
    <TextInput placeholder="placeholder" />
    <List items={[1]} height={1} focusable={false}>
      {() => <Row>lit {inks()}</Row>}
    </List>
    <List items={[1]} height={1}>
      {() => <Row>unlit {inks()}</Row>}
    </List>
    <ProgressBar value={0.5} />
    <LineChart height={6} series={SERIES} />
    <BarChart height={6} series={SERIES} categories={["a", "b", "c"]} />
  </Box>
);

async function illegible(App, scheme, options, judging) {
  const terminal = await new SchemeTerminal(App, scheme, { rows: 21, ...options }).settled();
  const found = terminal.illegible(judging);
  expect(terminal.emulator.text()).toContain("placeholder");
  await terminal.stop();
  return found;
}

function show(App, scheme, options) {
  const terminal = new SchemeTerminal(App, scheme, options);
  onTestFinished(() => terminal.stop());
  return terminal.settled();
}

/** Among 16 colours, none may have enough contrast with a fill. */
const bestOf16 = ({ foreground, palette }) => ({
  blocks: false,
  attainable: (under) => Math.max(...[foreground, ...palette].map((rgb) => contrast(rgb, under))),
});

test.each(Object.keys(DEPTHS))("with %s colours, every theme is legible on any scheme", async (depth) => {
  const anyTheme = fc.constantFrom(undefined, undefined, undefined, ...Object.keys(themes));
  const property = fc.asyncProperty(anyScheme, anyTheme, async (scheme, theme) => {
    const judging = depth === "16" ? bestOf16(scheme) : { blocks: theme === undefined || theme === "terminal" };
    expect(await illegible(sampler(theme), scheme, { env: DEPTHS[depth] }, judging)).toEqual([]);
  });
  await fc.assert(property, { seed: 16, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 12), endOnFailure: true });
});

const folder = process.env.TRIPTYCH_CONFORMANCE_DIR;

describe.runIf(folder)("of the well-known schemes", () => {
  async function failing(options, judging = () => ({})) {
    const rgb = (hex) => Number.parseInt(hex.slice(1), 16);
    const schemes = JSON.parse(readFileSync(join(folder, "schemes.json"), "utf8"));
    expect(schemes.length).toBeGreaterThanOrEqual(40);
    const names = [];
    for (const { name, foreground, background, palette } of schemes) {
      const scheme = { foreground: rgb(foreground), background: rgb(background), palette: palette.map(rgb) };
      if ((await illegible(sampler(), scheme, options, judging(scheme))).length > 0) names.push(name);
    }
    return names;
  }

  test("all are legible", async () => expect(await failing()).toEqual([]));

  test("nine in ten are legible on a terminal that tells nothing", async () => {
    expect((await failing({ tells: [] }, () => ({ dims: false }))).length).toBeLessThanOrEqual(4);
  });
});

describe.each([ON_WHITE, SOLARIZED])("on $name", (scheme) => {
  test("every page of the widgets example is legible", async () => {
    const terminal = await show(Widgets, scheme, { columns: 100 });
    for (const page of [1, 2, 3, 4, 5, 6]) {
      await terminal.settled(`\x1b${page}\t`);
      if (page === 3) await vi.waitFor(() => expect(terminal.emulator.text()).toMatch(/[│▌▎] +\w/));
      expect(terminal.illegible({ blocks: false })).toEqual([]);
    }
  });

  test("the dashboard is legible", async () => {
    const terminal = await show(Dashboard, scheme, { columns: 100 });
    expect(terminal.emulator.text()).toContain("CPU");
    expect(terminal.illegible({ blocks: false })).toEqual([]);
  });

  test("a terminal that tells its background but not its palette is legible", async () => {
    expect(await illegible(sampler(), scheme, { tells: [10, 11] })).toEqual([]);
  });

  test("a terminal that tells nothing is legible, and so is the first frame", async () => {
    expect(await illegible(sampler(), scheme, { tells: [] }, { dims: false })).toEqual([]);
    const terminal = new SchemeTerminal(sampler(), scheme);
    expect(terminal.emulator.text()).toContain("placeholder");
    expect(terminal.illegible({ dims: false })).toEqual([]);
    await terminal.stop();
  });

  test("buttons and selected rows stand out from the background", async () => {
    const terminal = await show(sampler(), scheme);
    for (const text of ["focused", "button", "unlit"]) {
      expect(contrast(terminal.backgroundOf(terminal.cellOf(text)), scheme.background)).toBeGreaterThan(1.24);
    }
  });

  test("a role is legible on a background that the app named", async () => {
    const App = () =>
      ["#ffffff", "#00cdcd", "#002b36", "blue", 244].map((fill) => <Row background={fill}>{inks()}</Row>);
    expect((await show(App, scheme)).illegible()).toEqual([]);
  });

  test("what an inline app prints is legible", async () => {
    let app;
    const App = () => {
      app = useApp();
    };
    const terminal = await show(App, scheme, { mode: "inline" });
    app.print(<Row>{inks()}</Row>);
    await terminal.settled();
    expect(terminal.emulator.text()).toContain("mbd");
    expect(terminal.illegible()).toEqual([]);
  });
});

const word = (color, props) => () => (
  <Text color={color} {...props}>
    word
  </Text>
);
const colorOf = (terminal) => terminal.cellOf("word").getFgColor();

test("the user's own colour stays where it is legible, and otherwise moves no further than it must", async () => {
  expect(colorOf(await show(word("accent", { bold: true }), ON_BLACK))).toBe(6);
  const terminal = await show(word("accent"), ON_WHITE);
  expect(terminal.contrastOf(terminal.cellOf("word"))).toBeCloseTo(3.05, 1);
  expect(colorOf(terminal).toString(16)).toMatch(/^(..)\1$/);
});

test.each([
  ["a prop", word("blackBright"), 8],
  ["a prop in hex", word("#002b37"), 0x002b37],
  ["a code in text", () => "\x1b[90mword", 8],
  ["a theme of its own", word("muted", { theme: { muted: "blackBright" } }), 8],
  ["a change to a built-in theme", word("muted", { theme: { ...themes.dark, muted: "#12151d" } }), 0x12151d],
])("a colour that the app named in %s is left alone", async (_, App, color) => {
  for (const tells of [undefined, []]) expect(colorOf(await show(App, SOLARIZED, { tells }))).toBe(color);
});

test("with 16 unknown colours, nothing rests on bright black or on bold black", async () => {
  for (const scheme of [ON_BLACK, SOLARIZED]) {
    const terminal = await show(sampler(), scheme, { env: DEPTHS[16], tells: [] });
    for (const text of ["focused", "button", "placeholder", "unlit", "─"]) {
      expect(terminal.contrastOf(terminal.cellOf(text), { dims: false }), text).toBeGreaterThan(3);
    }
  }
});

test("colours follow a change of scheme", async () => {
  const terminal = await show(sampler(), ON_BLACK);
  terminal.scheme = ON_WHITE;
  expect(terminal.illegible()).not.toEqual([]);
  await terminal.settled("\x1b[?997;2n");
  expect(terminal.illegible()).toEqual([]);
});

test("TRIPTYCH_CONTRAST=0 leaves every role its palette entry", async () => {
  expect(colorOf(await show(word("muted"), SOLARIZED, { env: { ...DEPTHS.rgb, TRIPTYCH_CONTRAST: "0" } }))).toBe(8);
});

test.each([
  [{ TERM: "screen.xterm-256color", STY: "1.pts" }, "", false],
  [{ TERM: "xterm-256color", STY: "1.pts" }, "", false],
  [{ TERM: "screen-256color" }, "", false],
  [{ TERM: "xterm-256color" }, "\x1b[>83;40900;0c", false],
  [{ TERM: "screen-256color", TMUX: "/tmp/tmux" }, "", true],
  [{ TERM: "xterm-kitty", STY: "1.pts" }, "", true],
  [{ TERM: "screen", STY: "1.pts", FORCE_COLOR: "3" }, "\x1b[>83;40900;0c", true],
])("only GNU screen is held to 256 colours: %j %j", async (env, answer, isRgb) => {
  const terminal = await show(word("#ff0000"), ON_BLACK, { env: { COLORTERM: "truecolor", ...env } });
  await terminal.settled(answer);
  expect(colorOf(terminal)).toBe(isRgb ? 0xff0000 : 196);
});

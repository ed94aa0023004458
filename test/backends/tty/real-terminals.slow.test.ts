import { describe, expect, test } from "vitest";
import { canRun, openTerminal, until } from "./real-terminals.js";
import { contrast } from "./schemes.js";
import { command, count, numbered } from "./shell.js";

const app = (body, mode = "fullscreen") =>
  command(`import { Image } from "triptych-ui";
  await run(() => {
    const app = useApp();
    useKeys({ "ctrl+q": () => app.exit() });
    ${body}
  }, { mode: "${mode}" });`);

const KEYS = app(`const keys = signal("keys:");
  return <Text focusable autoFocus onKey={({ key }) => void (keys.value += " " + key)}>{keys}</Text>;`);

/** Red and blue stripes, four to a cell, which half blocks can only show as purple. */
const STRIPES = app(`const data = new Uint8Array(160 * 80 * 4);
  for (let pixel = 0; pixel < 160 * 80; pixel++) data.set(pixel % 8 < 4 ? [255, 0, 0, 255] : [0, 0, 255, 255], pixel * 4);
  return [<Image width={20} src={{ width: 160, height: 80, data }} />, <Text>under</Text>];`);

const inlineApp = (rows) =>
  app(`return [<Text>LIVE {() => app.size.value.width}x{() => app.size.value.height}</Text>, ${rows}];`, "inline");
const LAYOUTS = {
  "a caret in a border": inlineApp(`<Box border><TextInput autoFocus value="typed" /></Box>`),
  "a caret under coloured spaces": inlineApp(
    `<Text background="blue">bar</Text>, <Box border />, <TextInput autoFocus value="typed" />`,
  ),
  "no caret": inlineApp(`<Box border><Text>typed</Text></Box>`),
};

const areaOf = (colors, matches) =>
  [...colors].reduce((sum, [rgb, area]) => sum + (matches(rgb >> 16, (rgb >> 8) & 255, rgb & 255) ? area : 0), 0);
const isRed = (red, green, blue) => red > 200 && green < 60 && blue < 60;
const isPicture = (red, green, blue) => red + blue > 150 && green < 60;

for (const name of ["kitty", "xterm", "screen", "tmux", "mlterm"]) {
  describe.runIf(canRun(name))(`in ${name}`, () => {
    test("keys arrive, and an exit gives the shell a clean terminal", async () => {
      const terminal = await openTerminal(name, `echo before; ${KEYS}; echo "status $?"`);
      await terminal.shows("keys:");
      await terminal.press("a", "shift+b", "Up", "ctrl+Right", "Home", "F5", "BackSpace", "Return", "ctrl+e");
      await terminal.shows(/keys: a \S*[bB] up ctrl\+right home f5 backspace enter ctrl\+e/);
      if (name === "kitty" || name === "xterm") {
        await terminal.press("shift+Return");
        await terminal.shows("shift+enter");
      }
      await terminal.press("ctrl+q");
      await terminal.shows(/status 0\nsh>/);
      await terminal.type("echo after\n");
      await terminal.shows(/status 0\nsh> echo after\nafter\nsh>/);
      // GNU screen has no second screen unless it is configured to.
      if (name !== "screen") expect(await terminal.text()).toMatch(/^before\nstatus 0/);
    });

    test("an image fills its cells, in pixels outside a multiplexer, and goes with the app", async () => {
      const terminal = await openTerminal(name, `${STRIPES}; clear`, { env: { COLORTERM: "truecolor" } });
      await until(async () => {
        const colors = await terminal.colors();
        expect(areaOf(colors, isPicture)).toBeCloseTo(100, -1.4);
        if (name !== "screen" && name !== "tmux") expect(areaOf(colors, isRed)).toBeGreaterThan(25);
      });
      await terminal.press("ctrl+q");
      await until(async () => expect(areaOf(await terminal.colors(), isPicture)).toBeLessThan(1));
    });

    test("a background stays whole as rows shift, shorten and scroll, and the shell does not get it", async () => {
      const moving = app(`const step = signal(0);
        useKeys({ n: () => step.value++ });
        const row = (y) => () => {
          const n = y + Math.max(0, step.value - 3);
          const words = step.value === 3 ? "" : ("-" + n + "    ").repeat(3 + (n % 3));
          return ":" + " ".repeat(step.value === 1 ? 12 : 2) + words + (n % 2 ? "." : "");
        };
        return <Box height="100%" background="#d70000" color="#d70000">
          <Box border borderColor="#d70000">{Array.from({ length: 10 }, (_, y) => <Text>{row(y)}</Text>)}</Box>
          {Array.from({ length: 10 }, (_, y) => <Text>{row(y + 10)}</Text>)}
          <Text>step {step}</Text>
        </Box>;`);
      const terminal = await openTerminal(name, `${moving}; clear`, { env: { COLORTERM: "truecolor" } });
      // tmux keeps a row for its status line.
      const cells = 80 * (name === "tmux" ? 23 : 24);
      for (let step = 0; step <= 5; step++) {
        await terminal.shows(`step ${step}`);
        await until(async () => expect(areaOf(await terminal.colors(), isRed)).toBeGreaterThan(cells - 2));
        await terminal.press("n");
      }
      await terminal.press("ctrl+q");
      await until(async () => expect(areaOf(await terminal.colors(), isRed)).toBeLessThan(1));
    });

    // A multiplexer holds its bottom row still, so an app near the top is pushed into the history, out of reach.
    const cases = [
      ...Object.keys(LAYOUTS).map((layout) => [layout, 60]),
      ...(name === "screen" || name === "tmux"
        ? []
        : [
            ["a caret in a border", 6],
            ["no caret", 6],
          ]),
    ];
    test.each(cases)("with %s under %i lines, resizing keeps them and leaves one copy", async (layout, lines) => {
      // While it is narrow, GNU screen hides as many of its oldest lines as were wrapped, and the app has spacers.
      const padding = name === "screen" ? "seq 100;" : "";
      const terminal = await openTerminal(
        name,
        `${padding} printf '%070d\\n' 0; seq -f 'old %g' ${lines}; ${LAYOUTS[layout]}`,
      );
      const withoutSpacers = async () =>
        (await terminal.text()).replace(/\n+LIVE/, name === "screen" ? "\nLIVE" : "$&");
      await terminal.shows("LIVE 80");
      await terminal.type("!");
      if (layout !== "no caret") await terminal.shows("typed!");
      for (const [columns, rows] of [[68], [55], [25], [90], [60, 20], [45, 28]]) {
        await terminal.resize(columns, rows);
        await terminal.shows(new RegExp(`LIVE ${columns}x[^]*typed`));
        const text = await withoutSpacers();
        expect(text).toContain(`${numbered("old", lines)}\nLIVE ${columns}x`);
        expect(count(text, "LIVE")).toBe(1);
      }
      await terminal.press("ctrl+q");
      await terminal.shows(/sh>$/);
      expect(await withoutSpacers()).toContain(`${numbered("old", lines)}\nLIVE 45x`);
    });
  });
}

test.runIf(canRun("screen"))("GNU screen has all its history again once it widens, and no gap", async () => {
  const terminal = await openTerminal("screen", `seq -f 'old %g' 40; ${LAYOUTS["a caret in a border"]}`, { rows: 30 });
  await terminal.shows("LIVE 80");
  for (const columns of [70, 60, 50, 80]) {
    await terminal.resize(columns);
    await terminal.shows(new RegExp(`LIVE ${columns}x[^]*typed`));
  }
  expect(await terminal.text()).toContain(`${numbered("old", 40)}\nLIVE 80x`);
});

describe.runIf(canRun("xterm"))("by xterm's own pixels", () => {
  const BLOCKS = "█".repeat(30);

  /** The colours that cover some cells, the largest first. */
  const mainColors = async (terminal) =>
    [...(await terminal.colors())]
      .filter(([, area]) => area > 12)
      .sort((a, b) => b[1] - a[1])
      .map(([rgb]) => rgb);

  test("a focused button's bold label stands out from its fill", async () => {
    const button = app(`return <Button autoFocus paddingX={20}>${BLOCKS}</Button>;`);
    const terminal = await openTerminal("xterm", button, { options: ["-bg", "#202020", "-fg", "white"] });
    await until(async () => {
      const [, fill, label] = await mainColors(terminal);
      expect(fill).toBe(0x00cdcd);
      expect(contrast(fill, label)).toBeGreaterThan(3);
    });
  });

  test("muted text shows where bright black is the background", async () => {
    const options = ["-bg", "#002b36", "-fg", "#839496", "-xrm", "*color8: #002b36"];
    const terminal = await openTerminal("xterm", app(`return <Text color="muted">${BLOCKS}</Text>;`), { options });
    await until(async () => {
      const [background, text] = await mainColors(terminal);
      expect(contrast(background, text)).toBeGreaterThan(3);
    });
  });
});

import { Box, Image, Show, signal, Text, useApp } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { bitmap } from "../../../graphics/pictures.js";
import { eventually } from "../../../support/program.js";
import { CELL, PixelTerminal } from "./pixel-terminal.js";

/** Eight cells by four, with detail in every pixel. */
const PHOTO = bitmap(8 * CELL.width, 4 * CELL.height, (x, y) => [x * 5, y * 5, (x * 7 + y * 13) % 32]);
const photo = (props) => <Image src={PHOTO} width={8} height={4} flexShrink={0} fit="fill" {...props} />;
const shows = (terminal, lines) =>
  eventually(() => expect(terminal.lines().join("\n").replace(/\n+$/, "")).toBe(lines.join("\n")));

/** The mean difference from the source of all that shows in pixels, with the picture's corner at a cell. */
function errorOf(terminal, left, top) {
  const errors = [];
  for (let at = 0; at < PHOTO.width * PHOTO.height; at++) {
    const [x, y] = [left * CELL.width + (at % PHOTO.width), top * CELL.height + Math.floor(at / PHOTO.width)];
    if (y >= 0 && terminal.placementAt(Math.floor(x / CELL.width), Math.floor(y / CELL.height)))
      errors.push(...terminal.pixel(x, y).map((value, channel) => Math.abs(value - PHOTO.data[at * 4 + channel])));
  }
  return errors.reduce((a, b) => a + b) / errors.length;
}

// Sixel has 256 colours, in percent. The others lose nothing.
describe.each([
  ["kitty", 0],
  ["iterm2", 0],
  ["sixel", 4],
])("%s", (kind, tolerance) => {
  const start = (view) => new PixelTerminal(kind, 20, 8).start(() => view);

  test("what is sent decodes to the source, once, and text goes on around it", async () => {
    const note = signal("one");
    const terminal = start(
      <Box padding={1} flexDirection="row" gap={1}>
        {photo()}
        <Text>{note}</Text>
      </Box>,
    );
    await shows(terminal, ["", " ######## one", " ########", " ########", " ########"]);
    expect(errorOf(terminal, 1, 1)).toBeLessThanOrEqual(tolerance);
    note.value = "two";
    await shows(terminal, ["", " ######## two", " ########", " ########", " ########"]);
    expect(terminal.received).toBe(1);
  });

  test("it is covered, uncovered and removed", async () => {
    const [covered, shown] = [signal(true), signal(true)];
    const terminal = start(
      <Box>
        <Show when={shown} fallback="gone">
          {photo()}
        </Show>
        <Show when={covered}>
          <Text position="absolute" left={2} top={1} background="blue">
            a b
          </Text>
        </Show>
      </Box>,
    );
    await shows(terminal, ["########", "##a b###", "########", "########"]);
    expect(errorOf(terminal, 0, 0)).toBeLessThanOrEqual(tolerance);
    covered.value = false;
    await shows(terminal, Array(4).fill("########"));
    expect(errorOf(terminal, 0, 0)).toBeLessThanOrEqual(tolerance);
    shown.value = false;
    await shows(terminal, ["gone"]);
    expect(terminal.stored.size).toBe(0);
  });

  test("it is clipped and scrolled", async () => {
    let view;
    const terminal = start(
      <Box height={3} width={6} overflow="scroll" ref={(box) => (view = box)}>
        {photo()}
        <Text>end</Text>
      </Box>,
    );
    await shows(terminal, Array(3).fill("######"));
    view.scrollTo({ y: 2 });
    await shows(terminal, ["######", "######", "end"]);
    expect(errorOf(terminal, 0, -2)).toBeLessThanOrEqual(tolerance);
    if (kind === "kitty") expect(terminal.received).toBe(1);
  });

  test("under a translucent layer it is tinted half blocks", async () => {
    const terminal = start(
      <Box>
        {photo()}
        <Box position="absolute" width={3} height={4} background="#0008" />
      </Box>,
    );
    await shows(terminal, Array(4).fill("▀▀▀#####"));
  });

  test("at the foot of the screen it scrolls nothing", async () => {
    const terminal = start(<Box gap={3}>top{photo()}</Box>);
    await shows(terminal, [
      "top",
      "",
      "",
      "",
      ...Array(3).fill("########"),
      kind === "kitty" ? "########" : "▀▀▀▀▀▀▀▀",
    ]);
  });

  test("clear pixels stay clear, a new picture replaces the old, and none outlives the app", async () => {
    const half = (side) => bitmap(PHOTO.width, PHOTO.height, (x) => (x % 2 === side ? [255, 0, 0] : [0, 0, 0, 0]));
    const src = signal(half(0));
    const terminal = start(photo({ src }));
    await eventually(() => expect([terminal.pixel(0, 0), terminal.pixel(1, 0)[3]]).toEqual([[255, 0, 0, 255], 0]));
    src.value = half(1);
    await eventually(() => expect([terminal.pixel(1, 0), terminal.pixel(0, 0)[3]]).toEqual([[255, 0, 0, 255], 0]));
    expect(terminal.stored.size).toBeLessThanOrEqual(1);
    await terminal.stop();
    await eventually(() => expect(terminal.stored.size).toBe(0));
  });

  test("after a resize it is there again", async () => {
    const terminal = start(<Box alignItems="end">{photo()}</Box>);
    await shows(terminal, Array(4).fill(`${" ".repeat(12)}########`));
    terminal.emulator.terminal.resize(12, 8);
    Object.assign(terminal.stdout, { columns: 12 }).emit("resize");
    await shows(terminal, Array(4).fill("    ########"));
    expect(terminal.output.split("\x1b[16t")).toHaveLength(3);
  });

  test("inline, it moves down with what is printed above it, and stays when the app ends", async () => {
    let app;
    const App = () => {
      app = useApp();
      return <Box>{photo()}end</Box>;
    };
    const terminal = new PixelTerminal(kind, 20, 8).start(App, {}, { mode: "inline" });
    await shows(terminal, [...Array(4).fill("########"), "end"]);
    app.print("said");
    await shows(terminal, ["said", ...Array(4).fill("########"), "end"]);
    await terminal.stop();
    await shows(terminal, ["said", ...Array(4).fill("########"), "end"]);
    expect(errorOf(terminal, 0, 1)).toBeLessThanOrEqual(tolerance);
  });
});

test.each([
  ["none", {}],
  ["tmux", { TERM: "tmux-256color", TERM_PROGRAM: "iTerm.app" }],
  ["kitty", { TRIPTYCH_IMAGES: "blocks" }],
])("on %s with %j it stays half blocks", async (kind, env) => {
  const key = signal("");
  const terminal = new PixelTerminal(kind, 20, 8).start(
    () => (
      <Box onKey={(event) => (key.value += event.key)}>
        {photo()}
        <Text>{key}</Text>
      </Box>
    ),
    env,
  );
  await eventually(() => expect(terminal.output).toContain("\x1b[16t"));
  await eventually(() => expect(terminal.stdout.writableLength).toBe(0));
  terminal.stdin.write("x");
  await shows(terminal, [...Array(4).fill("▀▀▀▀▀▀▀▀"), "x"]);
  if (kind === "tmux") expect(terminal.output).not.toContain("\x1b_G");
});

test("without colour it is shades", async () => {
  const ramp = bitmap(5, 1, (x) => Array(3).fill(x * 63));
  await shows(
    new PixelTerminal("none", 20, 8).start(() => photo({ src: ramp, width: 5, height: 1 }), { NO_COLOR: "1" }),
    [" ░▒▓█"],
  );
});

test("an app without images asks nothing about them", async () => {
  const terminal = new PixelTerminal("kitty", 20, 8).start(() => "text");
  await shows(terminal, ["text"]);
  await terminal.stop();
  expect(terminal.output).not.toMatch(/\x1b_G|\x1b\[16t/);
});

test("a picture is sent once to a terminal that is slow to answer the first queries", async () => {
  const terminal = new PixelTerminal("iterm2", 20, 8);
  const held = [];
  const answer = terminal.answer.bind(terminal);
  terminal.answer = (query) => held.push(query);
  terminal.start(() => photo());
  await eventually(() => expect(held).toContain("\x1b[16t"));
  for (const query of held) {
    answer(query);
    await new Promise((resolve) => setImmediate(resolve));
  }
  await shows(terminal, ["########", "########", "########", "########"]);
  expect(terminal.received).toBe(1);
});

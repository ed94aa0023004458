import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "../../../src/backends/tty/index.js";
import { Box, Show, signal, Text } from "../../../src/index.js";
import { SizingTerminal } from "../../support/text-sizing.js";

const until = (check) => vi.waitFor(check, { interval: 2, timeout: 5000 });

function start(App, { sizes = false, columns = 24, rows = 8, env = {}, mode = "fullscreen" } = {}) {
  const terminal = new SizingTerminal(columns, rows, sizes);
  const stop = new AbortController();
  const { stdin, stdout } = terminal;
  const done = run(App, {
    stdin,
    stdout,
    mode,
    signal: stop.signal,
    maxFps: 1000,
    env: { TERM: "xterm-256color", LANG: "C.UTF-8", ...env },
  });
  onTestFinished(async () => {
    stop.abort();
    await done;
  });
  return terminal;
}

test.each(["fullscreen", "inline"])(
  "block letters are drawn in %s mode, and a line that the font lacks stays text",
  async (mode) => {
    const terminal = start(() => <Text textScale={3}>{"HT\nA日本"}</Text>, { mode });
    await until(() => expect(terminal.lines().slice(0, 5)).toEqual(["▌ ▌▀▛▘", "▛▀▌ ▌", "▘ ▘ ▘", "", "A日本"]));
    expect(terminal.cell(0, 4).isBold()).toBeTruthy();
  },
);

test("a terminal with only the width part of the protocol gets no large characters", async () => {
  const terminal = start(() => <Text textScale={3}>T</Text>, { sizes: "width" });
  await until(() => expect(terminal.output).toContain("\x1b]66;s=2; \x07"));
  await until(() => expect(terminal.text()).toContain("▀▛▘"));
  expect(terminal.characters).toEqual([]);
});

test("with the protocol, characters are sent once, and go when they are changed, covered, clipped or removed", async () => {
  const [title, count, covered, top, shown] = [signal("a日"), signal(0), signal(false), signal(0), signal(true)];
  const terminal = start(
    () => (
      <Box height={4} overflow="hidden">
        <Box flexDirection="row" marginTop={top} flexShrink={0}>
          <Show when={shown}>
            <Text textScale={2}>{title}</Text>
          </Show>
          <Text>{() => `x\n${count.value}`}</Text>
        </Box>
        <Show when={covered}>
          <Text position="absolute" top={1} left={3}>
            !
          </Text>
        </Show>
      </Box>
    ),
    { sizes: true },
  );
  const shows = (characters, text) =>
    until(() => expect([terminal.characters, terminal.text()]).toEqual([characters, text]));
  await shows(["a 0,0 ×2", "日 2,0 ×2"], "      x\n      0");
  terminal.output = "";
  count.value++;
  await shows(["a 0,0 ×2", "日 2,0 ×2"], "      x\n      1");
  expect(terminal.output).not.toContain("]66");
  covered.value = true;
  await shows(["a 0,0 ×2"], "  日  x\n   !  1");
  covered.value = false;
  title.value = "b";
  await shows(["b 0,0 ×2"], "  x\n  1");
  top.value = 1;
  await shows(["b 0,1 ×2"], "\n  x\n  1");
  top.value = 3;
  await shows([], "\n\n\nb x");
  top.value = 0;
  shown.value = false;
  await shows([], "x\n1");
  shown.value = true;
  await shows(["b 0,0 ×2"], "  x\n  1");
});

test("with the protocol, right-to-left text is put in its places and mirrored, and Arabic stays joined", async () => {
  const terminal = start(
    () => (
      <Text textScale={2} direction="rtl">
        {"(אב\nباب"}
      </Text>
    ),
    { sizes: true, columns: 6 },
  );
  await until(() => expect(terminal.characters).toEqual(["ב 0,0 ×2", "א 2,0 ×2", ") 4,0 ×2"]));
  expect(terminal.text()).toContain("باب");
});

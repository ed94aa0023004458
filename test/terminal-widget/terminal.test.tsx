import { Box, keyHandler, LocaleProvider, Show, signal } from "triptych-ui";
import { Terminal } from "triptych-ui/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { show } from "../support/draw.js";
import { runInPty } from "../support/program.js";

const ENV = { PS1: "$ ", ENV: undefined, LESS: undefined, LESSHISTFILE: "-", LANG: "C.UTF-8" };

async function open(view, columns = 40, rows = 8) {
  const ui = await show(view, columns, rows);
  onTestFinished(() => ui.dispose());
  return Object.assign(ui, { shows: (text) => ui.waitFor(() => expect(ui.text()).toMatch(text), { timeout: 30_000 }) });
}
const pane = (props) => <Terminal autoFocus height="100%" command="sh" env={ENV} {...props} />;
const script = (source, props) => pane({ args: ["-c", source], ...props });
async function shell(props) {
  const ui = await open(pane(props));
  await ui.shows("$");
  return ui;
}
/** Sets some modes, and then shows the bytes that it is sent. */
async function echoing(modes, props) {
  const ui = await open(script(`stty raw -echo; printf '${modes}>'; exec cat -vT`, props), 100, 5);
  await ui.shows(">");
  return ui;
}
const isAlive = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

test("a shell runs what is typed, with colours, wide characters and the caret", async () => {
  const ui = await shell();
  ui.type("printf '\\033[H\\033[2J\\033[1;31;48;2;1;2;3m字🙂é\\033[m|\\n'\n");
  await ui.shows(/^字🙂é\|\n\$$/);
  expect(ui.cell(0, 0)).toMatchObject({ color: "red", background: "#010203", bold: true });
  expect(ui.cell(5, 0)).toMatchObject({ text: "|", color: "default", bold: false });
  expect(ui.caret).toMatchObject({ x: 2, y: 1 });
});

test("less pages by keys and the wheel, searches, and gives the screen back", async () => {
  const ui = await shell();
  ui.type("seq 500 | less\n");
  await ui.shows(/^1\n2\n[\s\S]*7\n:$/);
  ui.press("pagedown", "down");
  await ui.shows(/^9\n/);
  ui.scroll({ x: 1, y: 1 }, 3);
  await ui.shows(/^12\n/);
  ui.type("/250\n");
  await ui.shows(/^250\n/);
  ui.type("q");
  await ui.shows(/^\$ seq 500 \| less\n\$$/);
});

test("the program is told the size inside the border, and each change of it", async () => {
  const ui = await shell({ border: "round" });
  ui.type("stty size\n");
  await ui.shows("6 38");
  ui.resize(30, 12);
  ui.type("stty size\n");
  await ui.shows("10 28");
});

test("Ctrl+C interrupts the program and not the app", async () => {
  const ui = await open(script("trap 'echo caught' INT; echo ready; while :; do sleep 0.1; done"));
  await ui.shows("ready");
  ui.press("ctrl+c");
  await ui.shows("caught");
  expect(ui.exited).toBeUndefined();
});

test("it scrolls back, and a key returns to the present", async () => {
  const ui = await shell();
  ui.type("seq 100\n");
  await ui.shows(/100\n\$$/);
  ui.press("shift+pageup");
  ui.scroll({ x: 1, y: 1 }, -3);
  expect(ui.text()).toMatch(/^84 +↑10\n85/);
  expect(ui.caret).toBeUndefined();
  ui.type("x");
  await ui.shows(/100\n\$ x$/);
});

test("keys are sent as xterm sends them", async () => {
  const ui = await echoing("\\033[?1h");
  ui.press(
    "up",
    "ctrl+left",
    "f1",
    "shift+f5",
    "delete",
    "tab",
    "shift+tab",
    "alt+b",
    "ctrl+a",
    "ctrl+space",
    "backspace",
    "A",
    "escape",
  );
  await ui.shows(">^[OA^[[1;5D^[OP^[[15;2~^[[3~^I^[[Z^[b^A^@^?A^[");
});

test("a paste is bracketed, and cannot end itself", async () => {
  const ui = await echoing("\\033[?2004h");
  ui.paste("a\x1b[201~\nb");
  await ui.shows(">^[[200~a[201~^Mb^[[201~");
});

test("the mouse is reported in the form and the detail that the program asks for", async () => {
  const ui = await echoing("\\033[?1002;1006h", { border: "round" });
  ui.hover({ x: 9, y: 2 });
  ui.drag({ x: 3, y: 2 }, { x: 4, y: 2 });
  ui.scroll({ x: 1, y: 1 }, -1);
  await ui.shows(">^[[<0;3;2M^[[<32;4;2M^[[<0;4;2m^[[<64;1;1M");

  const old = await echoing("\\033[?1000h");
  old.click({ x: 0, y: 1 });
  await old.shows('>^[[M !"^[[M#!"');
});

test("a handler around it hears a key first", async () => {
  const f2 = vi.fn();
  const ui = await open(
    <Box height="100%" onKey={keyHandler({ f2 })}>
      {pane()}
    </Box>,
  );
  await ui.shows("$");
  ui.press("f2", "x");
  await ui.shows(/^\$ x$/);
  expect(f2).toHaveBeenCalledOnce();
});

test("it tells of the title and the end, after all of a flood of output", async () => {
  const [onTitle, onExit] = [vi.fn(), vi.fn()];
  const ui = await open(script("printf '\\033]2;build\\007'; seq 100000; sleep 0.2; exit 3", { onTitle, onExit }));
  await ui.waitFor(() => expect(onExit).toHaveBeenCalledWith({ code: 3 }), { timeout: 60_000 });
  expect(onTitle).toHaveBeenCalledWith("build");
  expect(ui.text()).toMatch(/100000$/);
});

test("arguments are not read by a shell", async () => {
  await (await open(pane({ command: "echo", args: ["$HOME; *"] }))).shows("$HOME; *");
});

test.each(["", "trap '' HUP;"])("the child ends with the view: %j", async (trap) => {
  const shown = signal(true);
  const ui = await open(<Show when={shown}>{script(`${trap} echo $$.; exec sleep 600`)}</Show>);
  await ui.shows(/\d\./);
  const pid = Number.parseInt(ui.text(), 10);
  expect(isAlive(pid)).toBe(true);
  shown.value = false;
  await vi.waitFor(() => expect(isAlive(pid)).toBe(false), 30_000);
});

test.each([
  [{ command: "ls -l" }, 'cannot run "ls -l": there is no such program. Give its arguments in args.'],
  [{ cwd: "no/such/folder" }, "there is no such folder"],
])("%j is an error that names the cause", async (props, message) => {
  await expect(show(pane(props)).then((ui) => ui.idle())).rejects.toThrow(message);
});

test("the example runs two shells in a real terminal, and ends with the last", async () => {
  const session = runInPty('import "./examples/terminal/main.tsx";', { env: { SHELL: "/bin/sh", PS1: "ready> " } });
  await session.shows(/ready>.*ready>/);
  session.send("echo $((6 * 7))\r\x1bORecho $((7 * 8))\r");
  await session.shows(/42.*56/);
  session.send("exit\r");
  await session.shows(/^(?![\s\S]*56)[\s\S]*42/);
  session.send("exit\r");
  expect((await session.exited).exitCode).toBe(0);
});

test("a terminal without a command takes its name from the locale", async () => {
  const shell = pane({ command: undefined, env: { ...ENV, SHELL: "/bin/sh" } });
  const ui = await open(<LocaleProvider words={{ shell: "Konsole" }}>{shell}</LocaleProvider>);
  expect(ui.app.semantics()[0].label).toBe("Konsole");
});

import { expect, test } from "vitest";
import { eventually, spawnInPty } from "../../support/program.js";
import { command, inTmux, program, start } from "./shell.js";

const SAMPLE = program(`await run(() => {
  const app = useApp();
  const same = signal(1);
  useKeys({
    f1: () => same.value++,
    f2: () => { app.setTitle("a\\x1b]52;c;eA==\\x07b"); app.copy("é"); app.bell(); },
  });
  return (
    <Box border height="100%">
      <Text color="#808080">grey {() => same.value > 0 && "text"}</Text>
      <TextInput autoFocus width={12} />
      <Button>Press</Button>
      <Text href="https://example.com/" underline="curly">a link that has to be wrapped</Text>
    </Box>
  );
}, { mode: process.argv[2] });`);

async function sample(env = {}, { mode = "fullscreen", ...options } = {}) {
  const session = spawnInPty(process.execPath, [SAMPLE, mode], { columns: 20, rows: 8, env, ...options });
  await session.shows("wrapped");
  return session;
}

test("a frame as large as the terminal does not scroll it, and one that is unchanged sends nothing", async () => {
  const session = await sample({}, { answers: false });
  await eventually(() => expect(session.output).toContain("\x1b[?25h"));
  expect(session.emulator.lines({ history: true })).toHaveLength(8);
  expect(session.emulator.text()).toMatch(/^┌─{18}┐[\s\S]*└─{18}┘$/);
  const { length } = session.output;
  session.send("\x1bOP\x1bOQ");
  await eventually(() => expect(session.output.slice(length)).toBe("\x1b[22;0t\x1b]2;ab\x07\x1b]52;c;w6k=\x07\x07"));
});

test.each([{ CI: "true" }, { CI_TOKEN: "x" }])("with %o a terminal is still interactive", async (env) => {
  const session = await sample(env);
  session.send("typed");
  await session.shows("typed");
});

test.each([
  [{ TERM: "tmux-256color" }, 0x808080],
  [{ COLORTERM: "" }, 244],
  [{ TERM: "xterm", COLORTERM: "" }, 8],
  [{ FORCE_COLOR: "2" }, 244],
  [{ NO_COLOR: "1" }, -1],
])("with %o, mid grey is %i", async (env, shown) => {
  expect((await sample(env)).emulator.cell(1, 1).getFgColor()).toBe(shown);
});

test("where the locale is not UTF-8, all is ASCII", async () => {
  const session = await sample({ LANG: "C" });
  expect(session.emulator.text()).toMatch(/^\+-{18}\+/);
  expect(session.output).toMatch(/^[\x00-\x7f]*$/);
});

test("an old terminal is asked nothing", async () => {
  expect((await sample({ TERM: "vt100" })).output).not.toMatch(/\x1b\]|\x1b\[[>c]|\$p|\?100\d/);
});

test("without colour, the caret, a selection and focus all show", async () => {
  const session = await sample({ NO_COLOR: "1" });
  const { emulator } = session;
  await eventually(() => expect(emulator.terminal._core.coreService.isCursorHidden).toBe(false));
  session.send("\x1b[<0;2;2M\x1b[<32;5;2M\x1b[<0;5;2m");
  await eventually(() => expect(emulator.cell(2, 1).isInverse()).toBeTruthy());
  expect(session.output).toContain(`\x1b]52;c;${btoa("grey")}\x07`);
  const look = () => [emulator.cell(3, 3).isUnderline(), emulator.cell(3, 3).isInverse()].join();
  const before = look();
  session.send("\t");
  await eventually(() => expect(look()).not.toBe(before));
});

test.each(["fullscreen", "inline"])("the real cursor is on the caret after each frame: %s", async (mode) => {
  const session = await sample({}, { mode });
  const cursor = () => session.emulator.terminal.buffer.active;
  await eventually(() => expect(cursor().cursorY).toBe(2));
  const left = cursor().cursorX;
  for (const [text, cells] of [
    ["漢", 2],
    ["漢a", 3],
  ]) {
    session.send(text.at(-1));
    await session.shows(text);
    expect([cursor().cursorX, cursor().cursorY]).toEqual([left + cells, 2]);
  }
  session.send("\x1b[99;5u");
  await session.exited;
  expect(session.output).toMatch(/\x1b\[5 q[\s\S]*\x1b\[0 q/);
});

test("links, underline styles and synchronized output start when the terminal's answers allow", async () => {
  const session = await sample({}, { answers: false, columns: 20, rows: 200 });
  await session.shows("┘");
  expect(session.output).not.toMatch(/\x1b\]8;|4:3|2026h/);
  session.send("\x1b[?2026;2$y\x1bP>|WezTerm 2024\x1b\\");
  await eventually(() => expect(session.output).toMatch(/\x1b\[\?2026h[\s\S]*4:3[\s\S]*\x1b\[\?2026l/));
  const ids = session.output.match(/id=\d+;https:\/\/example.com\//g);
  expect(ids).toEqual([ids[0], ids[0]]);
});

test("mouse capture follows its option", async () => {
  const session = start(`const mouse = signal(false);
    await run(() => { useKeys({ m: () => void (mouse.value = !mouse.value) }); return "ready"; }, { mouse });`);
  await session.shows("ready");
  expect(session.output).not.toContain("?1000h");
  for (const mode of ["any", "none"]) {
    session.send("m");
    await eventually(() => expect(session.emulator.terminal.modes.mouseTrackingMode).toBe(mode));
  }
});

test("tmux gets what is copied, though it ignores a program's request", async () => {
  const terminal = await inTmux(command(`await run(() => { useApp().copy("copied é"); return "ready"; });`));
  terminal.send("$APP\r");
  await eventually(() => expect(terminal.tmux("list-buffers")).toContain("copied é"));
});

test("for a screen reader, only new lines are written, from roles and labels", async () => {
  const session = start(
    `import { Checkbox, List, Spinner } from "triptych-ui";
    await run(() => (
      <Box border title="Account">
        <Row gap={1}><Text>Sign</Text><Text>in</Text></Row>
        <Spinner>Connecting</Spinner>
        <TextInput label="Name" autoFocus />
        <TextInput label="Secret" password />
        <Checkbox>Remember</Checkbox>
        <List label="Fruit" items={["apple", "pear"]} height={2} />
      </Box>
    ));`,
    { env: { TRIPTYCH_SCREEN_READER: "1" }, rows: 30 },
  );
  await session.shows(
    /^Account\nSign in\nConnecting, status\nSecret, textbox, password\nRemember, checkbox, not checked\nFruit, listbox\n.*\n.*\nName, textbox$/,
  );
  for (const [keys, said] of [
    ["ab", /\nName, textbox: ab$/],
    ["\thunter2", /\nSecret, textbox, password$/],
    ["\t ", /\nRemember, checkbox, checked$/],
    ["\t", /\nFruit, listbox$/],
    ["\x1b[B", /\nFruit, listbox\npear, option, selected$/],
  ]) {
    session.send(keys);
    await session.shows(said);
  }
  expect(session.output.replace("\x1b[?2004h", "")).not.toMatch(/\x1b|hunter|[\u2500-\u28ff]/);
});

test("a screen reader hears roles and states in the locale's words", async () => {
  const session = start(
    `import { Checkbox, List, LocaleProvider } from "triptych-ui";
    const roles = { checkbox: "Kästchen", listbox: "Liste", option: "Eintrag" };
    await run(() => (
      <LocaleProvider words={{ roles, states: { "not checked": "leer", selected: "gewählt" } }}>
        <Checkbox>Merken</Checkbox>
        <List autoFocus label="Obst" items={["Apfel", "Birne"]} height={2} />
      </LocaleProvider>
    ));`,
    { env: { TRIPTYCH_SCREEN_READER: "1" } },
  );
  await session.shows(/^Merken, Kästchen, leer\n.*\n.*\nObst, Liste$/);
  session.send("\x1b[B");
  await session.shows(/\nObst, Liste\nBirne, Eintrag, gewählt$/);
});

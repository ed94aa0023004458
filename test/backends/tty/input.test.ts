import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { eventually, spawnInPty } from "../../support/program.js";
import { clickAt, count, inTmux, program, start } from "./shell.js";

/** Shows every event, and what the app knows of its terminal. */
const RECORDER = program(`await run(() => {
  const app = useApp();
  const seen = signal([]);
  const note = (what) => (seen.value = [...seen.value, what]);
  const summary = (text) => (text.length > 20 ? text.length : JSON.stringify(text));
  return (
    <Box onKey={(event) => { note(event.key); event.preventDefault(); }} onPaste={({ text }) => note("paste:" + summary(text))}>
      <Text>[{() => seen.value.join(" ")}]</Text>
      <Text>{() => Object.entries(app.environment.value).map((entry) => entry.join("=")).join(" ")}</Text>
    </Box>
  );
});`);

async function recorder(options) {
  const session = spawnInPty(process.execPath, [RECORDER], { columns: 200, ...options });
  await session.shows("[]");
  return session;
}

test.each([
  ["\x7f\x1b[3~\x1b\x7f\r\n\x1b[Z\x00", "backspace delete alt+backspace enter ctrl+j shift+tab ctrl+space"],
  ["\x1b[13;2u\x1b[27;2;13~", "shift+enter shift+enter"],
  ["\x1b[A\x1bba\x1b[D\x1b", "up alt+b a left escape"],
  ["\x1b[1089::99;5u", "ctrl+c"],
  ["\x1b[200~a\rb\x1b[201~x", 'paste:"a\\nb" x'],
])("%j is %s", async (bytes, events) => {
  const session = await recorder();
  session.send(bytes);
  await session.shows(`[${events}]`);
});

test("a sequence or a character that comes a byte at a time is one event", async () => {
  const session = await recorder();
  for (const sequence of ["\x1b[1;5A", "\x1b[13;2u", "\x1b[<35;9;9M", "\x1b[?1;2c", "😀"]) {
    const bytes = Buffer.from(sequence);
    const first = sequence[0] === "\x1b" ? 2 : 1;
    session.send(bytes.subarray(0, first));
    for (const byte of bytes.subarray(first)) {
      await sleep(100);
      session.send(Buffer.of(byte));
    }
  }
  await session.shows("[ctrl+up shift+enter 😀]");
});

test("a megabyte pasted in small reads, with its end mark split, is one paste and one frame", async () => {
  const session = await recorder();
  session.send("\x1b[200~");
  for (let part = 0; part < 1024; part++) session.send("q\x03\r.".repeat(256));
  session.send("\x1b[20");
  await sleep(100);
  session.send("1~");
  await session.shows("[paste:1048576]");
  expect(count(session.output, "paste:")).toBe(1);
});

test("a key after a paste in one read sees what the paste did", async () => {
  const session = start(`const text = signal("");
    console.log(await run(() => { const app = useApp(); return <TextInput autoFocus value={text} onSubmit={() => app.exit("got " + text.value)} placeholder="ready" />; }));`);
  await session.shows("ready");
  session.send("\x1b[200~ab\x1b[201~c\r");
  await session.shows("got abc");
});

test("a key sent the moment the first frame shows is handled", async () => {
  const session = spawnInPty(process.execPath, [RECORDER]);
  const watch = session.child.onData((data) => {
    if (!data.includes("[]")) return;
    watch.dispose();
    session.send("x");
  });
  await session.shows("[x]");
});

test("a click just outside a scrolled list in a dialog hits none of its clipped rows", async () => {
  const session = start(`await run(() => {
    const hits = signal("");
    return (
      <Box position="fixed" top={2} width={30} border>
        <Text>hits:{hits}.</Text>
        <ScrollView height={3} follow>
          {[..."abcdefgh"].map((name) => <Text onClick={() => (hits.value += name)}>row {name}</Text>)}
        </ScrollView>
      </Box>
    );
  });`);
  await session.shows("row h");
  session.send(clickAt(2, 3) + clickAt(2, 2) + clickAt(2, 7) + clickAt(2, 4));
  await session.shows("hits:f.");
});

test("start-up waits for no reply, a late one is never typed, and the scheme follows it", async () => {
  const session = await recorder({ answers: false });
  await session.shows("scheme=dark");
  session.send("\x1b]11;rgb:ffff/ffff/ffff\x07\x1bP>|foot(1.16)\x1b\\\x1b[?2026;2$y\x1b[5;5R");
  await session.shows("scheme=light");
  const asked = count(session.output, "\x1b]11;?");
  session.send("\x1b[?997;1n");
  await eventually(() => expect(count(session.output, "\x1b]11;?")).toBe(asked + 1));
  session.send("\x1b]11;rgb:1/1/1\x1b\\x");
  await session.shows(/\[x\][\s\S]*scheme=dark/);
});

test("focus reports reach the app", async () => {
  const session = await recorder();
  session.send("\x1b[O");
  await session.shows("focused=false");
  session.send("\x1b[I");
  await session.shows("focused=true");
});

test.each([
  ["the kitty protocol", "\x1b[?0u\x1b[>4;0m\x1b[?62c", "\x1b[>5u", "\x1b[<u", "\x1b[>4;2m"],
  ["modifyOtherKeys", "\x1b[>4;0m\x1b[?62c", "\x1b[>4;2m", "\x1b[>4m", "\x1b[>5u"],
])("%s is used where it is offered, the app is told, and it is undone", async (_, replies, on, off, other) => {
  const session = await recorder({ answers: false });
  await session.shows("extendedKeys=false");
  session.send(replies);
  await session.shows("extendedKeys=true");
  session.child.kill("SIGTERM");
  await session.exited;
  const { output } = session;
  expect([count(output, on), count(output, off), count(output, other)]).toEqual([1, 1, 0]);
  expect(output.indexOf(off)).toBeLessThan(output.indexOf("\x1b[?1049l"));
});

test("the keys that tmux itself encodes arrive as themselves", async () => {
  const terminal = await inTmux(`${process.execPath} ${RECORDER}`, { columns: 200 });
  terminal.tmux("set", "-s", "extended-keys", "on");
  terminal.send("$APP\r");
  await terminal.shows("[]");
  // The app asks for extended keys when tmux has answered its queries.
  await eventually(() => {
    terminal.tmux("send-keys", "S-Enter");
    expect(terminal.screen()).toMatch(/shift\+enter[\s\S]*extendedKeys=true/);
  });
  terminal.tmux("send-keys", "Home", "End", "C-Left", "BTab", "F1", "S-F5", "M-x", "C-a", "DC", "NPage");
  await terminal.shows("home end ctrl+left shift+tab f1 shift+f5 alt+x ctrl+a delete pagedown]");
});

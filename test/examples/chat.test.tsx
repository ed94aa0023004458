import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Chat } from "../../examples/chat/chat.js";
import type { Turn } from "../../examples/chat/responder.js";
import { fromCommand, fromFile } from "../../examples/chat/sources.js";
import { show } from "../support/draw.js";

const open = (respond, inline = true) => show(<Chat inline={inline} name="test" respond={respond} />, 40, 14);
const node = (script, history = false) => fromCommand(process.execPath, ["-e", script], history);

async function ask(ui, text) {
  const before = ui.printed.length;
  ui.type(`${text}\n`);
  await ui.idle();
  return ui.printed.slice(before).map((printed) => printed.trimEnd());
}

test("a reply shows as it comes, and Escape stops it and keeps what came", async () => {
  let turn: Turn | undefined;
  const ui = await open((given) => new Promise(() => (turn = given)));
  ui.type("hi\n");
  await ui.waitFor(() => expect(turn).toBeDefined());
  turn?.write("- **one**");
  expect(ui.text()).toContain("● • one");
  ui.type("next\n");
  ui.press("escape");
  turn?.write("late");
  expect(ui.printed.map((text) => text.trimEnd())).toEqual(["❯ hi", "● • one\n\n  Stopped."]);
  expect([turn?.signal.aborted, /one|late/.test(ui.text()), ui.text().includes("next")]).toEqual([true, false, true]);
});

test("a command gets the message as its input, never through a shell", async () => {
  const ui = await open(node("process.stdin.pipe(process.stdout)"));
  expect(await ask(ui, "*é* $(exit 1)")).toEqual(["❯ *é* $(exit 1)", "● é $(exit 1)"]);
  ui.press("up", "x");
  expect(ui.text()).toContain("*é* $(exit 1)x");
});

test("with history it gets the conversation", async () => {
  const ui = await open(node('console.log(fs.readFileSync(0, "utf8").match(/^\\w+:/gm).join(" "))', true));
  await ask(ui, "a");
  expect((await ask(ui, "b"))[1]).toBe("● User: Assistant: User:");
});

test("a command that fails, or is not there, says so", async () => {
  const failing = await open(node('console.log("half"); console.error("no key"); process.exitCode = 3'));
  expect((await ask(failing, "a"))[1]).toMatch(/^● half\n[\s\S]*status\s+3\.\n {2}no key$/);
  const missing = await open(fromCommand("no-such-program", []));
  expect((await ask(missing, "a"))[1]).toContain('There is no command "no-such-program".');
});

test("a file in UTF-16 is replayed on the app's clock, and stays on screen where there is no scrollback", async () => {
  const folder = mkdtempSync(join(tmpdir(), "chat-"));
  writeFileSync(join(folder, "a.md"), Buffer.from("\ufeffone *two* three\r\n", "utf16le"));
  const ui = await open(fromFile(join(folder, "a.md")), false);
  ui.type("a\n");
  await ui.waitFor(() => expect(ui.text()).toMatch(/● one$/m));
  ui.advance(100);
  await ui.idle();
  expect(ui.text()).toMatch(/^❯ a\n\n● one two three\n[\s\S]*enter send/);
  rmSync(folder, { recursive: true });
});

test.each([
  ["UTF-8 with a mark", Buffer.from("\ufeff€é"), "● €é"],
  ["UTF-16BE", Buffer.from("\ufeff€é", "utf16le").swap16(), "● €é"],
  ["Latin-1", Buffer.from([0x80, 0xe9]), "● €é"],
  ["no text at all", Buffer.from([0, 1, 2]), expect.stringMatching(/is\s+not\s+text/)],
])("a file in %s", async (_, bytes, reply) => {
  const folder = mkdtempSync(join(tmpdir(), "chat-"));
  writeFileSync(join(folder, "a.md"), bytes);
  expect((await ask(await open(fromFile(join(folder, "a.md"))), "a"))[1]).toEqual(reply);
  rmSync(folder, { recursive: true });
});

test("as a part of a page, it has no way to quit", async () => {
  const ui = await show(<Chat name="test" respond={async () => {}} />, 60);
  ui.press("ctrl+d");
  expect([ui.exited, ui.text().includes("quit")]).toEqual([undefined, false]);
});

test("a slash offers the commands, and /clear forgets the conversation", async () => {
  const ui = await open(async ({ messages, write }) => write(`${messages.length} so far`));
  await ask(ui, "a");
  ui.type("/cl");
  await ui.idle();
  expect(ui.text()).toContain("/clear");
  ui.press("tab", "enter");
  expect((await ask(ui, "b"))[1]).toBe("● 1 so far");
});

test.each([
  [["tab", "enter"], "● true"],
  [["enter"], "● false"],
  [["escape"], "● false"],
])("a tool runs only if it is allowed: %s", async (keys, reply) => {
  const ui = await open(async ({ approve, write }) => write(`${await approve("rm", "It deletes a file.")}`));
  ui.type("a\n");
  await ui.waitFor(() => expect(ui.text()).toContain("Run rm?"));
  ui.advance(500);
  ui.press(...keys);
  await ui.idle();
  expect(ui.printed.at(-1)?.trimEnd()).toBe(reply);
});

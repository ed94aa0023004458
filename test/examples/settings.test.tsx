import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { render } from "triptych-ui/testing";
import { afterAll, expect, test, vi } from "vitest";
import SettingsEditor from "../../examples/settings/app.js";
import { readSettings } from "../../examples/settings/file.js";
import { compile, spawnInPty } from "../support/program.js";

const folder = mkdtempSync(join(tmpdir(), "triptych-settings-"));
afterAll(() => rmSync(folder, { recursive: true }));
function file(name, content) {
  writeFileSync(join(folder, name), content, { mode: 0o600 });
  return join(folder, name);
}

test("each visit to a field is one step to undo, and the theme follows", async () => {
  const ui = await render(SettingsEditor);
  const backdrop = () => ui.cell(0, 0).background;
  const before = backdrop();
  ui.type(" one two\t\t\nl\n");
  expect(backdrop()).not.toBe(before);
  ui.press("ctrl+z");
  expect([backdrop(), ui.text()]).toEqual([before, expect.stringContaining("Guest one two")]);
  ui.click(ui.getByRole("button", { name: "Undo" }));
  expect(ui.text()).not.toMatch(/one|Unsaved/);
  ui.press("ctrl+y");
  expect(ui.text()).toContain("Guest one two");
});

test("wrong values in a file are shown and not saved, and quitting with changes asks first", async () => {
  const save = vi.fn();
  const initial = {
    profile: { name: 7 },
    appearance: { theme: "neon", accent: 1 },
    editor: "none",
    updates: { mirrors: "x" },
  };
  const ui = await render(() => <SettingsEditor initial={initial} save={save} />, { rows: 50, columns: 120 });
  ui.press("ctrl+s");
  expect([save.mock.calls, ui.getAllByRole("alert").length]).toEqual([[], 5]);
  ui.press("x", "ctrl+q");
  expect(ui.exited).toBeUndefined();
  ui.click(ui.getByText("Discard"));
  await ui.idle();
  expect(ui.exited).toBeDefined();
});

test("files are read in UTF-8 and UTF-16, and one that cannot be is named", async () => {
  const text = '{"name":"Zoë"}\r\n';
  const forms = [`\ufeff${text}`, Buffer.from(`\ufeff${text}`, "utf16le"), Buffer.from(text, "utf16le").swap16()];
  for (const form of forms) expect(await readSettings(file("a.json", form))).toEqual({ name: "Zoë" });
  await expect(readSettings(file("a.json", Buffer.from(text, "latin1")))).rejects.toThrow("Save it as UTF-8");
  await expect(readSettings(file("a.json", "[]"))).rejects.toThrow("does not hold a JSON object");
  expect(await readSettings(join(folder, "none.json"))).toBeUndefined();
});

test("in a terminal it edits a file, and keeps its unknown keys and its permissions", async () => {
  const path = file("real.json", '{"profile":{"name":"Al","age":3},"plugins":["x"]}');
  const session = spawnInPty(process.execPath, [compile('import "./examples/settings/main.tsx"'), path]);
  await session.shows("Al");
  session.send("ice\x13");
  await session.shows("Saved");
  session.send("\x11");
  expect(await session.exited).toMatchObject({ exitCode: 0 });
  expect(JSON.parse(readFileSync(path, "utf8"))).toMatchObject({ profile: { name: "Alice", age: 3 }, plugins: ["x"] });
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

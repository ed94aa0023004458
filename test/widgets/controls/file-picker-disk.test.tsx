import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { FilePicker, signal } from "triptych-ui";
import { nodeFileSystem } from "triptych-ui/node";
import { expect, onTestFinished, test } from "vitest";
import { show } from "../../support/draw.js";

/** A picker on a real folder, which `fill` fills first. */
async function picker(names, props = {}, fill = () => {}) {
  const folder = mkdtempSync(join(tmpdir(), "triptych-picker-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  for (const name of names) writeFileSync(path(name), "");
  fill(path);
  const picked = [];
  const onSelect = (chosen) => picked.push(relative(folder, chosen));
  const ui = await show(
    <FilePicker autoFocus fileSystem={nodeFileSystem()} {...{ folder, onSelect }} {...props} />,
    60,
    20,
  );
  await ui.idle();
  const enter = (text = "") => {
    ui.type(`${text}\n`);
    return ui.idle();
  };
  const shown = () => ui.getAllByRole("option").map((row) => row.text.split("\n")[0]);
  return { ui, path, picked, enter, shown };
}

test("a file that was made after the listing is not saved over unasked, even by two quick Enters", async () => {
  const { ui, path, picked, enter } = await picker([], { mode: "save" });
  writeFileSync(path("new.txt"), "");
  await enter("new.txt\n");
  expect([picked, ui.text()]).toEqual([[], expect.stringContaining("new.txt exists. Replace it?")]);
  await enter();
  expect(picked).toEqual(["new.txt"]);
});

test("a file that has gone is saved with no question, and a folder that has come is entered", async () => {
  const { ui, path, picked, enter } = await picker(["old.txt"], { mode: "save" });
  rmSync(path("old.txt"));
  mkdirSync(path("sub"));
  await enter("sub");
  ui.press("alt+up");
  await enter("old.txt");
  expect(picked).toEqual(["old.txt"]);
});

test("a file that has gone is not opened, and the cursor goes to its neighbour", async () => {
  const { ui, path, picked, enter, shown } = await picker(["a", "b", "c"]);
  ui.press("down");
  rmSync(path("b"));
  await enter();
  expect([picked, shown(), ui.text()]).toEqual([[], ["../", "a", "c"], expect.stringContaining("no such file")]);
  await enter();
  expect(picked).toEqual(["c"]);
});

test("a file that has come can be opened by its name", async () => {
  const { path, picked, enter } = await picker([]);
  writeFileSync(path("late"), "");
  await enter("late");
  expect(picked).toEqual(["late"]);
});

test.each([
  ["save", "name\n"],
  ["folder", "\t\n"],
])("a folder that has gone is refused in %s mode", async (mode, keys) => {
  const { ui, path, picked } = await picker([], { mode });
  rmSync(path(""), { recursive: true });
  ui.type(keys);
  await ui.idle();
  expect([picked, ui.text()]).toEqual([[], expect.stringContaining("There is no such folder.")]);
});

test.each([
  ["open", "broken", "There is no such file."],
  ["open", "loop", "That link leads in a circle."],
  ["save", "broken", "There is no such folder."],
  ["save", "n".repeat(300), "That name is too long."],
])("to %s %s is refused", async (mode, name, reason) => {
  const { ui, picked, enter } = await picker([], { mode }, (path) => {
    symlinkSync("no/where", path("broken"));
    symlinkSync("loop", path("loop"));
  });
  await enter(name);
  expect([picked, ui.text()]).toEqual([[], expect.stringContaining(reason)]);
});

test.runIf(process.platform === "linux")(
  "odd names look different, and one that no path can name is not picked",
  async () => {
    const names = ["a", "a ", "x\ra", "a\n", "a␊", "a\u200b", "\x1b[1ma", "é", "e\u0301", "👩‍💻"];
    const { picked, enter, shown } = await picker(names, {}, (path) =>
      writeFileSync(Buffer.from(path("z\xff"), "latin1"), ""),
    );
    const visible = [
      "../",
      "a",
      "a␣",
      "x␍a",
      "a␊",
      "a\\u{240A}",
      "a\\u{200B}",
      "␛[1ma",
      "é",
      "e\\u{301}",
      "👩‍💻",
      "z\\xFF",
    ];
    expect(shown().sort()).toEqual(visible.sort());
    await enter("z");
    expect(picked).toEqual([]);
  },
);

test("Escape gives up a choice that is still being checked", async () => {
  const { ui, picked } = await picker(["a"]);
  ui.press("enter", "escape");
  await ui.idle();
  expect(picked).toEqual([]);
});

test("the cursor keeps to its file when hidden files come to show", async () => {
  const showHidden = signal(false);
  const { ui, picked, enter } = await picker([".a", "b", "c"], { showHidden });
  ui.press("down");
  showHidden.value = true;
  await enter();
  expect(picked).toEqual(["c"]);
});

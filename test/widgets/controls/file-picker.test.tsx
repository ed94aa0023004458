import { FilePicker, signal } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { show } from "../../support/draw.js";

const FOLDERS = { "/": "b10.md b2.md .env notes.txt src/ docs/", "/src": "main.ts", "/docs": "" };
function list(folder) {
  if (!(folder in FOLDERS)) throw new Error("There is no such folder.");
  const names = FOLDERS[folder].split(" ").filter(Boolean);
  return names.map((name) =>
    name.endsWith("/") ? { name: name.slice(0, -1), kind: "folder" } : { name, kind: "file" },
  );
}
async function picker(props) {
  const picked = [];
  const ui = await show(
    <FilePicker fileSystem={{ list }} autoFocus onSelect={(path) => picked.push(path)} {...props} />,
    60,
    14,
  );
  return {
    ui,
    picked,
    names: () =>
      ui
        .getAllByRole("option")
        .map((row) => row.text)
        .join(" "),
  };
}

test("folders come first, numbers sort by value, and hidden files wait for a dot", async () => {
  const { ui, names } = await picker();
  expect(names()).toBe("docs/ src/ b2.md b10.md notes.txt");
  ui.type(".e");
  expect(names()).toBe(".env");
  expect((await picker({ extensions: [".MD"] })).names()).toBe("docs/ src/ b2.md b10.md");
});

test("keys enter a folder, pick a file, and come back to where they were", async () => {
  const { ui, picked, names } = await picker();
  ui.press("down", "enter");
  expect(names()).toBe("../ main.ts");
  ui.press("enter", "alt+up", "down", "enter");
  expect(picked).toEqual(["/src/main.ts", "/b2.md"]);
});

test("the pointer picks by double click or by the button, and cancels", async () => {
  const onCancel = vi.fn();
  const { ui, picked } = await picker({ onCancel });
  ui.click(ui.getByText("b2.md"));
  ui.click(ui.getByText("b2.md"));
  ui.click(ui.getByText("notes.txt"));
  ui.click(ui.getByText("Open"));
  ui.click(ui.getByText("Cancel"));
  ui.press("escape");
  expect([picked, onCancel.mock.calls.length]).toEqual([["/b2.md", "/notes.txt"], 2]);
});

test("Enter typed ahead of a slow listing waits for it", async () => {
  const { ui, picked } = await picker({ fileSystem: { list: async (folder) => list(folder) } });
  ui.paste("/docs/../src/main.ts");
  ui.press("enter");
  await vi.waitFor(() => expect(picked).toEqual(["/src/main.ts"]));
});

test("a folder that cannot be read says why, takes no save, and can be left", async () => {
  const { ui, picked, names } = await picker({ mode: "save" });
  ui.type("nowhere/a.md\n");
  expect([ui.text(), picked]).toEqual([expect.stringContaining("There is no such folder."), []]);
  ui.press("down", "enter");
  expect([names(), ui.text()]).toEqual([expect.stringContaining("src/"), expect.stringContaining("┃ a.md")]);
});

test("saving adds the extension, and asks before it replaces, whatever the case", async () => {
  const { ui, picked } = await picker({ mode: "save", extensions: [".md"] });
  ui.type("new\n");
  ui.press("ctrl+u");
  ui.type("B2\n");
  expect([picked, ui.text()]).toEqual([["/new.md"], expect.stringContaining("B2.md exists. Replace it?")]);
  ui.press("escape", "enter");
  expect(picked).toHaveLength(1);
  ui.click(ui.getByRole("button", { name: "Replace" }));
  expect(picked).toEqual(["/new.md", "/B2.md"]);
});

test("a folder's name is entered, not saved over", async () => {
  const { ui, picked } = await picker({ mode: "save" });
  ui.type("docs\nx\n");
  expect(picked).toEqual(["/docs/x"]);
});

test("a folder is picked by the button", async () => {
  const { ui, picked, names } = await picker({ mode: "folder" });
  expect(names()).toBe("docs/ src/");
  ui.type("sr\n\t\n");
  expect(picked).toEqual(["/src"]);
});

test("it opens at its value, and keeps it in step", async () => {
  const value = signal("/notes.txt");
  const { ui } = await picker({ value });
  ui.press("up", "enter");
  expect(value.value).toBe("/b10.md");
  value.value = "/src/main.ts";
  expect(ui.text()).toMatch(/^\/src\n/);
});

test("a name that it has saved under counts as existing", async () => {
  const { ui, picked } = await picker({ mode: "save" });
  ui.type("new\n\n");
  expect([picked, ui.text()]).toEqual([["/new"], expect.stringContaining("Replace it?")]);
});

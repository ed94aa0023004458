import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Box, signal, Text, TextInput, useDroppedPaths } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { afterAll, expect, test, vi } from "vitest";
import { pathsIn } from "../../src/app/dropped-paths.js";

const folder = mkdtempSync(join(tmpdir(), "drop-"));
afterAll(() => rmSync(folder, { recursive: true }));
const path = join(folder, "my notes.txt");
writeFileSync(path, "Hello");

test.each([
  ["/a/b.png ", ["/a/b.png"]],
  ["/a/my\\ file\\ \\(1\\).png /c", ["/a/my file (1).png", "/c"]],
  ["'/a/it'\\''s here' '/字'", ["/a/it's here", "/字"]],
  ['"/a/b \\"c\\".png"', ['/a/b "c".png']],
  ["/a/9.41\u202fAM.png", ["/a/9.41\u202fAM.png"]],
  ["file:///a/b%20c.png\r\nfile://localhost/d\r\n", ["/a/b c.png", "/d"]],
  ["file:///C:/Users/a%20b.png", ["C:/Users/a b.png"]],
  ['"C:\\My Files\\it\'s.png" D:\\b.png', ["C:\\My Files\\it's.png", "D:\\b.png"]],
  ["'C:\\it''s.png' \\\\server\\share\\a", ["C:\\it's.png", "\\\\server\\share\\a"]],
  ["", undefined],
  ["notes.txt", undefined],
  ["/usr is full", undefined],
  ["// A comment", undefined],
  ["'/a/open", undefined],
  ["file:///a%zz", undefined],
  ["file://elsewhere/a", undefined],
  ["https://example.com/a", undefined],
])("the paste %j holds the paths %j", (text, paths) => expect(pathsIn(text)).toEqual(paths));

test("a drop goes to the view under it and bubbles, and a disabled view gets none", async () => {
  const [inner, outer, disabled] = [vi.fn(), vi.fn(), signal(false)];
  const ui = await render(() => (
    <Box onFileDrop={outer}>
      <Text onFileDrop={inner} disabled={disabled}>
        Here
      </Text>
    </Box>
  ));
  ui.dropFiles(ui.getByText("Here"), { "a.txt": "é" });
  const [file] = inner.mock.calls[0][0].files;
  expect([file.name, file.size, [...(await file.bytes())]]).toEqual(["a.txt", 2, [0xc3, 0xa9]]);
  disabled.value = true;
  ui.dropFiles({ x: 0, y: 0 }, { "a.txt": "" });
  expect([inner.mock.calls.length, outer.mock.calls.length]).toEqual([1, 2]);
});

async function form(enabled, hasHandler = true) {
  const [files, text] = [[], signal("")];
  const ui = await render(() => {
    if (enabled !== undefined) useDroppedPaths(enabled);
    return (
      <Box>
        <TextInput value={text} autoFocus />
        {hasHandler && <Box onFileDrop={(event) => files.push(...event.files)} />}
      </Box>
    );
  });
  return { ui, files, text };
}

test("pasted paths of files that exist are a drop where the app asks for them, quoted or not", async () => {
  const { ui, files, text } = await form(true);
  ui.paste(`'${path}' ${folder}`);
  ui.paste(path);
  ui.paste("/no/such/file");
  expect([files.map((file) => file.path), text.value]).toEqual([[path, folder, path], "/no/such/file"]);
  expect([files[0].name, String(await files[0].bytes())]).toEqual(["my notes.txt", "Hello"]);
  await expect(files[1].bytes()).rejects.toThrow("it is not a file");
});

test.each([[undefined], [false], [true, false]])("otherwise they stay a paste (%s, %s)", async (...args) => {
  const { ui, files, text } = await form(...args);
  ui.paste(path);
  expect([files, text.value]).toEqual([[], path]);
});

import { randomBytes } from "node:crypto";
import { Box, Text, useDroppedPaths } from "triptych-ui";
import { expect, test } from "vitest";
import { readMessage } from "../../src/serve/web/messages.js";
import { at, expectIn, openPage } from "../backends/webgl/page.js";
import { chromiumTest, newPage } from "../support/chromium.js";
import { eventually, runInPty } from "../support/program.js";
import { fileOf, folder, ssh, sshServer, webServer } from "./support.js";

/** Drops real files through the browser's own drag and drop. */
async function drop(page, [x, y], files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x, y, data });
}

const zone = (files) => () => {
  useDroppedPaths();
  return (
    <Box height="100%" onFileDrop={(event) => files.push(...event.files)}>
      <Text>Drop here</Text>
    </Box>
  );
};

chromiumTest("files dropped on a page reach the view under them", async () => {
  const page = await openPage(`
    const take = (side) => async ({ files }) => log.push(side, files.length, files[0].size, [...(await files[0].bytes())]);
    run(() => <ui.Row height="100%"><ui.Box flex={1} onFileDrop={take("left")} /><ui.Box flex={1} onFileDrop={take("right")} /></ui.Row>, { container });`);
  await drop(page, at(30, 2), [fileOf("Hi"), fileOf("")]);
  await expectIn(page, "log").toEqual(["right", 2, 2, [72, 105]]);
});

chromiumTest("a served page sends a dropped file when it is read, within the limit", async () => {
  const [files, content] = [[], randomBytes(300_000)];
  const server = await webServer({ auth: "none", limits: { dropBytes: 400_000 } }, zone(files));
  const page = await newPage();
  await page.goto(server.url);
  await page.getByText("Drop here").waitFor({ state: "attached" });
  await drop(page, at(3, 3), [fileOf(content), fileOf(content)]);
  await page.getByText("more than this server takes in one drop").waitFor();
  await drop(page, at(3, 3), [fileOf(content), fileOf(""), folder]);
  await eventually(() => expect(files).toHaveLength(3));
  expect(files[0]).toEqual({
    name: expect.stringMatching(/^file-/),
    size: 300_000,
    type: "",
    bytes: expect.any(Function),
  });
  const [whole, empty] = await Promise.all([files[0].bytes(), files[1].bytes()]);
  expect([content.equals(whole), empty.length]).toEqual([true, 0]);
  await expect(files[2].bytes()).rejects.toThrow("it is a folder");
  await page.close();
  await expect(files[0].bytes()).rejects.toThrow("the connection to the page was lost");
});

test("the server takes no path from a page, and no drop past the limit", () => {
  const read = (file) => {
    const inputs = [{ type: "drop", x: 0, y: 0, files: [{ id: 0, type: "", name: "a", size: 1, ...file }] }];
    return readMessage(JSON.stringify({ type: "input", inputs }), { columns: 9, rows: 9, dropBytes: 9 }).inputs[0]
      .files[0];
  };
  expect(read({ name: "../a\\b\x1b", path: "/a" })).toEqual({ id: 0, type: "", name: ".._a_b_", size: 1 });
  expect(read({ name: ".." }).name).toBe("_");
  expect(() => read({ size: 10 })).toThrow('its "files" is not valid');
});

test("a path dropped over SSH is never read from the server's disk", async () => {
  const [files, path] = [[], fileOf("The server's own")];
  const client = ssh(await sshServer({}, zone(files)));
  await client.shows("Drop here");
  await eventually(() => {
    client.send(`\x1b[200~'${path}' \x1b[201~`);
    expect(files[0]).toEqual({ name: path.split("/").at(-1), remotePath: path, bytes: expect.any(Function) });
  });
  await expect(files[0].bytes()).rejects.toThrow("it is on the user's machine");
});

test("a path dropped on the process's own terminal can be read", async () => {
  const session =
    runInPty(`import { signal, Text, useDroppedPaths } from "triptych-ui"; import { run } from "triptych-ui/tty";
    const text = signal("Drop here");
    await run(() => (useDroppedPaths(), <Text onFileDrop={async ({ files }) => (text.value = String(await files[0].bytes()))}>{text}</Text>));`);
  await session.shows("Drop here");
  session.send(`\x1b[200~file://${fileOf("The user's own")}\x1b[201~`);
  await session.shows("The user's own");
});

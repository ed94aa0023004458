import { Button } from "triptych-ui";
import { expect, test } from "vitest";
import { scripted, shellOf, sshServer } from "./support.js";

test("work that fails after its user has left goes to the log, and leaves the server's status alone", async () => {
  let fail;
  const save = () => new Promise((_, reject) => (fail = reject));
  const server = await sshServer({}, () => (
    <Button autoFocus onPress={save}>
      Save
    </Button>
  ));
  const status = process.exitCode;
  const shell = await shellOf(await scripted(server));
  await shell.shows("Save");
  shell.channel.write("\r\x03");
  await server.logged("disconnected");
  fail(new Error("no room"));
  await server.logged("threw: no room");
  expect(process.exitCode).toBe(status);
});

import { Text } from "triptych-ui";
import { expect, test } from "vitest";
import { eventually } from "../support/program.js";
import { ssh, sshServer } from "./support.js";

test("each client of one server gets colours that suit its own scheme", async () => {
  const server = await sshServer({}, () => <Text color="accent">word</Text>);
  const [onBlack, onWhite] = ["00/00/00", "ff/ff/ff"].map((background) => {
    const client = ssh(server);
    const { parser } = client.emulator.terminal;
    const tell = (slot, rgb) => !client.send(`\x1b]${slot};rgb:${rgb}\x07`);
    parser.registerOscHandler(4, (query) => tell(`4;${Number.parseInt(query, 10)}`, "00/ff/ff"));
    parser.registerOscHandler(11, () => tell(11, background));
    return client;
  });
  // The entry itself on black, and on white a darker cyan from the fixed 240.
  await eventually(() =>
    expect([onBlack, onWhite].map(({ emulator }) => emulator.cell(0, 0).getFgColor())).toEqual([6, 30]),
  );
});

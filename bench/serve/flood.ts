// One client that sends as fast as the server will read. It has a process of its own, so that it delays no measurement.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { resolveLimits } from "../../src/serve/limits.js";
import { type Flood, openShell } from "./shared.js";

const [flood, port, seconds] = [process.argv[2] as Flood, Number(process.argv[3]), Number(process.argv[4])];
const { pasteBytes, columns, rows } = resolveLimits();
const moves = Array.from({ length: 2000 }, (_, at) => `\x1b[<35;${2 + (at % 100)};${2 + (at % 30)}M`);
const BYTES = {
  keys: "word ".repeat(6000),
  pointer: moves.join(""),
  pastes: `\x1b[200~${"word ".repeat(pasteBytes / 5)}\x1b[201~`,
};

setTimeout(() => process.exit(), seconds * 1000);
process.on("disconnect", () => process.exit());
const { channel } = await openShell(port, "flood", process.env.PASSWORD ?? "");
await once(channel, "data");
channel.resume().on("close", () => process.exit());
process.send?.("started");
for (let round = 0; ; round++) {
  if (flood !== "resizes") await new Promise((sent) => channel.write(BYTES[flood], sent));
  else {
    channel.setWindow(rows - (round % 7), columns - (round % 11), 0, 0);
    await sleep(1);
  }
}

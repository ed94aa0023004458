import { randomBytes } from "node:crypto";
import { parseArgs } from "node:util";
import { type Child, storedSignal } from "triptych-ui";
import { redisStore } from "triptych-ui/node";
import { serve as serveSsh } from "triptych-ui/ssh";
import { serve as serveWeb } from "triptych-ui/web";
import { type Tally, Votes } from "./votes.js";

const USAGE = `Usage: npm run example votes -- [options]
  --name NAME              what this server calls itself
  --ssh-port N             2222
  --web-port N             8080
  --authorized-keys FILE   who may log in over SSH
  --host-key FILE          the server's key, made if it is missing
  --proxy ADDRESS          require the PROXY protocol, from this range
Votes are kept in the Redis at REDIS_URL, or else in memory.
The web token is TRIPTYCH_TOKEN, or else a random one.`;

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      name: { type: "string", default: "one" },
      "ssh-port": { type: "string", default: "2222" },
      "web-port": { type: "string", default: "8080" },
      "authorized-keys": { type: "string" },
      "host-key": { type: "string" },
      proxy: { type: "string", multiple: true },
      help: { type: "boolean" },
    },
  });
  const { name, proxy: proxyProtocol, "authorized-keys": authorizedKeys } = values;
  if (values.help) return console.log(USAGE);
  if (proxyProtocol && !authorizedKeys) throw new Error("With --proxy, give --authorized-keys too.");

  const { REDIS_URL, TRIPTYCH_TOKEN } = process.env;
  const tally = storedSignal<Tally>("votes", {}, { store: REDIS_URL ? redisStore(REDIS_URL) : undefined });
  await tally.ready;

  const App = (): Child => <Votes tally={tally} server={name} />;
  const ssh = await serveSsh(App, {
    proxyProtocol,
    port: Number(values["ssh-port"]),
    auth: authorizedKeys ? { authorizedKeys } : "none",
    hostKey: values["host-key"],
  });
  const web = await serveWeb(App, {
    proxyProtocol,
    port: Number(values["web-port"]),
    auth: { token: TRIPTYCH_TOKEN || randomBytes(18).toString("base64url") },
    title: "Votes",
  });
  console.log(`Server ${name} is counting votes: ssh -p ${ssh.port} 127.0.0.1, or ${web.url}`);
}

await main().catch((error: Error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(1);
});

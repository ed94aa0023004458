import { randomBytes } from "node:crypto";
import { parseArgs } from "node:util";
import { type ServerEvent, serve as serveSsh } from "triptych-ui/ssh";
import { serve as serveWeb } from "triptych-ui/web";
import { ServedDashboard } from "./served-dashboard.js";

const USAGE = `Usage: npm run serve -- [options]
  --host ADDRESS           127.0.0.1; another needs --authorized-keys
  --ssh-port N             2222
  --web-port N             8080
  --authorized-keys FILE   who may log in over SSH
  --host-key FILE          the server's key, made if it is missing
  --proxy ADDRESS          require the PROXY protocol, from this range
The web token is TRIPTYCH_TOKEN, or else a random one.`;

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      host: { type: "string" },
      "ssh-port": { type: "string", default: "2222" },
      "web-port": { type: "string", default: "8080" },
      "authorized-keys": { type: "string" },
      "host-key": { type: "string" },
      proxy: { type: "string", multiple: true },
      help: { type: "boolean" },
    },
  });
  const { host, proxy, "authorized-keys": authorizedKeys } = values;
  if (values.help) return console.log(USAGE);
  if ((host || proxy) && !authorizedKeys) throw new Error("With --host or --proxy, give --authorized-keys too.");

  const onEvent = ({ type, message, error }: ServerEvent): void =>
    console.log(new Date().toLocaleTimeString(), type.padEnd(10), message, error ?? "");
  const common = { host, proxyProtocol: proxy, onEvent };
  const ssh = await serveSsh(ServedDashboard, {
    ...common,
    port: Number(values["ssh-port"]),
    auth: authorizedKeys ? { authorizedKeys } : "none",
    hostKey: values["host-key"],
  });
  const web = await serveWeb(ServedDashboard, {
    ...common,
    port: Number(values["web-port"]),
    auth: { token: process.env.TRIPTYCH_TOKEN || randomBytes(18).toString("base64url") },
    title: "Dashboard",
  });
  console.log(`The dashboard is being served. Ctrl+C stops it.

  ssh -p ${ssh.port} ${new URL(web.url).hostname.replace(/[[\]]/g, "")}
  ${web.url}

Host key ${ssh.fingerprint}
`);
}

await main().catch((error: Error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(1);
});

import { randomBytes } from "node:crypto";
import { basename } from "node:path";
import type { Server, ServerEvent } from "../serve/server.js";
import type { AuthMethods } from "../serve/ssh/auth-methods.js";
import { serve as serveSsh } from "../serve/ssh/index.js";
import { tokenChecker } from "../serve/web/auth.js";
import { serve as serveWeb } from "../serve/web/index.js";
import { type Flags, portOf } from "./command.js";
import type { SERVE_FLAGS } from "./commands.js";
import { describeError } from "./errors.js";
import { Failure } from "./failure.js";
import { loadApp } from "./load/load-app.js";

export const randomToken = (): string => randomBytes(18).toString("base64url");

function onEvent({ type, message, error }: ServerEvent): void {
  const detail = error instanceof Error ? `\n${describeError(error)}` : "";
  console.log(`${new Date().toISOString()} ${type.padEnd(10)} ${message}${detail}`);
}

export async function serve(file: string, flags: Flags<typeof SERVE_FLAGS>): Promise<void> {
  const { ssh, web, host, "authorized-keys": authorizedKeys, "no-auth": open } = flags;
  if (!ssh && !web) throw new Failure("serve needs --ssh, --web or both.", 2);
  if (ssh && web && flags.port) throw new Failure("With both --ssh and --web, give --ssh-port and --web-port.", 2);
  if (open && (authorizedKeys || flags.token))
    throw new Failure("--no-auth cannot go with --authorized-keys or --token.", 2);
  const port = portOf("port", flags.port);
  const sshPort = portOf("ssh-port", flags["ssh-port"]) ?? port;
  const webPort = portOf("web-port", flags["web-port"]) ?? port;
  const given = flags.token || process.env.TRIPTYCH_TOKEN;
  const token = given || randomToken();
  const App = await loadApp(file);
  const servers: Server[] = [];
  const lines: string[] = [];

  if (ssh) {
    const check = tokenChecker({ token }, console.warn);
    const byPassword: AuthMethods = {
      password: async ({ password, address }) => (await check(password, address)) !== undefined,
    };
    const auth = open ? "none" : authorizedKeys ? { authorizedKeys } : byPassword;
    const server = await serveSsh(App, { host, port: sshPort, auth, hostKey: flags["host-key"], onEvent });
    const password = auth === byPassword ? `    password: ${given ? "your token" : token}` : "";
    servers.push(server);
    lines.push(
      `  ssh -p ${server.port} ${/^(0\.0\.0\.0|::)$/.test(host ?? "") ? "localhost" : (host ?? "127.0.0.1")}${password}`,
      `    host key: ${server.fingerprint}`,
    );
  }
  if (web) {
    const server = await serveWeb(App, {
      host,
      port: webPort,
      auth: open ? "none" : { token },
      title: basename(file),
      onEvent,
    });
    servers.push(server);
    // A secret that the user chose stays out of the log.
    lines.push(`  ${given ? server.url.replace(/=.*/, "=YOUR_TOKEN") : server.url}`);
  }
  console.log(`Serving ${file}. Ctrl+C stops it.\n\n${lines.join("\n")}\n`);
  await Promise.all(servers.map(({ closed }) => closed));
}

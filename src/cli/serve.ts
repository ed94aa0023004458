import { randomBytes } from "node:crypto";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { Limits } from "../serve/limits.js";
import { messageOf } from "../serve/log.js";
import { loadMetrics } from "../serve/metrics.js";
import type { ServerEvent, ServerOptions } from "../serve/server.js";
import type { AuthMethods } from "../serve/ssh/auth-methods.js";
import { serveIn as serveSsh } from "../serve/ssh/serve.js";
import { reportStatus } from "../serve/status.js";
import { tokenChecker } from "../serve/web/auth.js";
import { serveIn as serveWeb } from "../serve/web/serve.js";
import { Primary } from "../serve/workers/primary.js";
import { Worker } from "../serve/workers/worker.js";
import { type Flags, portOf } from "./command.js";
import { describeError } from "./errors.js";
import { Failure } from "./failure.js";
import { loadApp } from "./load/load-app.js";
import { checkPeers } from "./peers.js";
import { flagOf, LIMIT_NAMES, type SERVE_FLAGS } from "./serve-flags.js";

type ServeFlags = Flags<typeof SERVE_FLAGS>;

/** What the user is told of the servers once they listen. */
interface Addresses {
  ssh?: { port: number; fingerprint: string };
  url?: string;
  statusPort?: number;
}

interface Running {
  readonly addresses: Addresses;
  readonly closed: Promise<unknown>;
}

const MOST_WORKERS = 256;
const LARGEST = 2 ** 31 - 1;

export const randomToken = (): string => randomBytes(18).toString("base64url");

/** The servers' messages name their options, and someone who runs the command has flags instead. */
const inFlags = (message: string): string =>
  message
    .replace(/\blimits\.(\w+)/g, (_, name) => `--${flagOf(name)}`)
    .replace(
      /\b(?:proxyProtocol|forwardedFor|statusPort|maxFps)\b|(?<=^|add it to )origins\b/g,
      (name) => `--${flagOf(name)}`,
    )
    .replace(/\bauth\.token\b/g, "--token");

function onEvent({ type, message, error }: ServerEvent): void {
  const detail = error instanceof Error ? `\n${describeError(error)}` : "";
  console.log(
    `${new Date().toISOString()} ${type.padEnd(10)} ${type === "error" ? message : inFlags(message)}${detail}`,
  );
}

function countOf(flag: string, text: string | undefined, most: number, orNone = ""): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new Failure(`--${flag} takes a whole number from 1 to ${most}${orNone}, not "${text}".`, 2);
}

const listOf = (text: string | undefined): string[] | undefined => text?.split(",").map((item) => item.trim());
const proxiesOf = (text: string | undefined): string[] | true | undefined => text === "any" || listOf(text);

function limitsOf(flags: Record<string, unknown>): Partial<Limits> {
  const limitOf = (flag: string): number | undefined =>
    flags[flag] === "none" ? Infinity : countOf(flag, flags[flag] as string | undefined, LARGEST, ", or none");
  return Object.fromEntries(LIMIT_NAMES.map((name) => [name, limitOf(flagOf(name))]));
}

/** Checks the flags against each other, and gives the options that both servers take. */
function commonOptions(flags: ServeFlags): ServerOptions {
  const { ssh, web, host, metrics } = flags;
  if (!ssh && !web) throw new Failure("serve needs --ssh, --web or both.", 2);
  if (ssh && web && flags.port) throw new Failure("With both --ssh and --web, give --ssh-port and --web-port.", 2);
  if (flags["no-auth"] && (flags["authorized-keys"] || flags.token)) {
    throw new Failure("--no-auth cannot go with --authorized-keys or --token.", 2);
  }
  if (metrics && !flags["status-port"] && (ssh || flags.workers)) {
    throw new Failure(`With ${ssh ? "--ssh" : "--workers"}, --metrics needs --status-port.`, 2);
  }
  checkPeers(
    "Serving",
    [ssh && "ssh2", web && "ws", metrics && "prom-client"].filter((name) => typeof name === "string"),
  );
  return {
    host,
    port: portOf("port", flags.port),
    limits: limitsOf(flags),
    maxFps: countOf("max-fps", flags["max-fps"], 1000),
    proxyProtocol: proxiesOf(flags["proxy-protocol"]),
    statusPort: portOf("status-port", flags["status-port"]),
    statusHost: flags["status-host"],
    metrics,
    onEvent,
  };
}

async function startServers(file: string, flags: ServeFlags, token: string, worker?: Worker): Promise<Running> {
  const { "authorized-keys": authorizedKeys, "no-auth": open } = flags;
  const common = commonOptions(flags);
  const sshPort = portOf("ssh-port", flags["ssh-port"]) ?? common.port;
  const webPort = portOf("web-port", flags["web-port"]) ?? common.port;
  // The primary has the status port, and answers for all of its workers.
  if (worker) common.statusPort = undefined;
  // Every worker has the same options, so only the first warns about them.
  let repeatsWarnings = worker !== undefined && worker.number > 1;
  common.onEvent = (event) => (repeatsWarnings && event.type === "warning") || onEvent(event);
  const App = await loadApp(file);
  const explain = (error: unknown): never => {
    const isMisuse = error instanceof TypeError || error instanceof RangeError;
    throw isMisuse ? new Failure(inFlags(messageOf(error)), 2) : error;
  };
  const byPassword = (): AuthMethods => {
    const check = tokenChecker({ token }, (message) => repeatsWarnings || console.warn(inFlags(message)));
    return { password: async ({ password, address }) => (await check(password, address)) !== undefined };
  };

  const ssh = !flags.ssh
    ? undefined
    : await serveSsh(worker, App, {
        ...common,
        port: sshPort,
        auth: open ? "none" : authorizedKeys ? { authorizedKeys } : byPassword(),
        hostKey: flags["host-key"],
      }).catch(explain);
  const web = !flags.web
    ? undefined
    : await serveWeb(worker, App, {
        ...common,
        port: webPort,
        statusPort: ssh?.statusPort ?? common.statusPort,
        auth: open ? "none" : { token },
        title: flags.title ?? basename(file),
        origins: listOf(flags.origins),
        forwardedFor: proxiesOf(flags["forwarded-for"]),
      }).catch(explain);
  repeatsWarnings = false;
  const addresses = {
    ssh: ssh && { port: ssh.port, fingerprint: ssh.fingerprint },
    url: web?.url,
    statusPort: (ssh ?? web)?.statusPort,
  };
  return { addresses, closed: Promise.all([ssh?.closed, web?.closed]) };
}

/** Each worker runs this same command. The token goes in a variable, which other users of the machine cannot read. */
async function startWorkers(file: string, flags: ServeFlags, token: string, workers: number): Promise<Running> {
  const { limits, metrics, statusHost, statusPort } = commonOptions(flags);
  const { token: _, ...passed } = flags;
  const words = Object.entries(passed).map(([flag, value]) => (value === true ? `--${flag}` : `--${flag}=${value}`));
  if (metrics) await loadMetrics();
  const primary = new Primary({
    workers,
    program: fileURLToPath(new URL("./cli.js", import.meta.url)),
    args: ["serve", file, ...words, "--", ...process.argv.slice(2)],
    env: { TRIPTYCH_TOKEN: token },
    limits,
    metrics,
    warn: (message) => onEvent({ type: "warning", message }),
  });
  const { closed } = primary;
  const bound = statusPort === undefined ? undefined : await reportStatus(primary, statusHost, statusPort, closed);
  const addresses = (await primary.start()) as Addresses | undefined;
  if (!addresses) throw new Failure("The workers did not start.");
  return { addresses: { ...addresses, statusPort: bound }, closed };
}

/** `secret` is the token if it is ours to print. One that the user chose stays out of the log. */
function announce(file: string, flags: ServeFlags, { ssh, url, statusPort }: Addresses, secret?: string): void {
  const nameOf = (host = ""): string => (/^(0\.0\.0\.0|::)$/.test(host) ? "localhost" : host || "127.0.0.1");
  const password = flags["no-auth"] || flags["authorized-keys"] ? "" : `    password: ${secret ?? "your token"}`;
  const lines: string[] = [];
  if (ssh) lines.push(`  ssh -p ${ssh.port} ${nameOf(flags.host)}${password}`, `    host key: ${ssh.fingerprint}`);
  if (url) lines.push(`  ${secret ? url : url.replace(/=.*/, "=YOUR_TOKEN")}`);
  if (statusPort) {
    const routes = `/healthz, /readyz${flags.metrics ? ", /metrics" : ""}`;
    lines.push(`  status on ${nameOf(flags["status-host"])} port ${statusPort}: ${routes}`);
  }
  const on = flags.workers ? ` on ${flags.workers} ${flags.workers === "1" ? "worker" : "workers"}` : "";
  console.log(`Serving ${file}${on}. Ctrl+C stops it.\n\n${lines.join("\n")}\n`);
}

export async function serve(file: string, flags: ServeFlags): Promise<void> {
  const worker = Worker.ofProcess();
  const workers = countOf("workers", flags.workers, MOST_WORKERS);
  const given = flags.token || process.env.TRIPTYCH_TOKEN;
  const token = given || randomToken();
  const { addresses, closed } =
    workers && !worker
      ? await startWorkers(file, flags, token, workers)
      : await startServers(file, flags, token, worker);
  if (worker) worker.started(addresses);
  else announce(file, flags, addresses, given ? undefined : token);
  await closed;
}

import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { listenOn } from "./listen.js";
import { messageOf } from "./log.js";
import { formatMetrics, type Metrics, processMetrics } from "./metrics.js";

/** A server, or a group of workers, as its health checks and metrics see it. */
export interface Monitored {
  readonly ready: boolean;
  /** Absent unless metrics were asked for. */
  readonly metrics: (() => Promise<Metrics>) | undefined;
}

/** The path of a request, without its query. */
export const pathOf = (url = "/"): string => url.split("?", 1)[0] as string;

export function answerText(response: ServerResponse, status: number, text: string, type?: string): void {
  response.writeHead(status, {
    "content-type": type ?? "text/plain; charset=utf-8",
    "content-length": Buffer.byteLength(text),
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
    connection: "close",
  });
  response.end(text);
}

async function answerMetrics(response: ServerResponse, sources: readonly (() => Promise<Metrics>)[]): Promise<void> {
  try {
    const { type, text } = await formatMetrics(await Promise.all([processMetrics, ...sources].map((read) => read())));
    answerText(response, 200, text, type);
  } catch (error) {
    if (!response.headersSent) answerText(response, 500, `${messageOf(error)}\n`);
  }
}

/** Answers `/healthz`, `/readyz` and, if `withMetrics` allows, `/metrics`. Returns false for any other request. */
export function answerStatus(
  path: string,
  { method }: IncomingMessage,
  response: ServerResponse,
  servers: readonly Monitored[],
  withMetrics = true,
): boolean {
  if (method !== "GET" && method !== "HEAD" && method !== "OPTIONS") return false;
  const sources = withMetrics ? servers.flatMap(({ metrics }) => metrics ?? []) : [];
  if (path === "/healthz") answerText(response, 200, "alive\n");
  else if (path === "/readyz") {
    const ready = servers.every((server) => server.ready);
    answerText(response, ready ? 200 : 503, ready ? "ready\n" : "not ready\n");
  } else if (path === "/metrics" && sources.length > 0) void answerMetrics(response, sources);
  else return false;
  return true;
}

/** Only monitors come to a status port, so a few sockets that do not linger are plenty. */
const MOST_SOCKETS = 64;
const SILENCE_MS = 10_000;

/** An HTTP server that has only the status routes. It stays open while its servers drain. */
class StatusPort {
  readonly servers = new Set<Monitored>();
  readonly http = createServer((request, response) => {
    if (answerStatus(pathOf(request.url), request, response, [...this.servers])) return;
    answerText(response, 404, "This port has /healthz, /readyz and, if metrics are on, /metrics.\n");
  }).setTimeout(SILENCE_MS);
  readonly listening: Promise<{ port: number }>;

  constructor(host: string | undefined, port: number) {
    this.http.maxConnections = MOST_SOCKETS;
    this.listening = listenOn(this.http, host, port);
    // A failure to accept one monitor must not end the apps.
    this.http.on("error", () => {});
  }
}

// The SSH and web servers of one process may name the same port, and then share it.
const ports = /* @__PURE__ */ new Map<string, StatusPort>();

/** Reports on a server at a port until it has closed. Resolves with the port's number. */
export async function reportStatus(
  server: Monitored,
  host: string | undefined,
  port: number,
  closed: Promise<unknown>,
): Promise<number> {
  const keyOf = (number: number): string => `${host || "127.0.0.1"} ${number}`;
  const status = ports.get(keyOf(port)) ?? new StatusPort(host, port);
  if (port !== 0) ports.set(keyOf(port), status);
  status.servers.add(server);
  void closed.then(() => {
    status.servers.delete(server);
    if (status.servers.size > 0) return;
    for (const [key, other] of ports) if (other === status) ports.delete(key);
    status.http.close().closeAllConnections();
  });
  const bound = await status.listening;
  ports.set(keyOf(bound.port), status);
  return bound.port;
}

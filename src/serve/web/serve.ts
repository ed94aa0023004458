import { createServer, IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import type { AppRoot } from "../../view/mount/element.js";
import { Host } from "../host.js";
import { checkNames } from "../limits.js";
import type { Link } from "../link.js";
import { SERVER_OPTIONS, type Server, type ServerOptions } from "../server.js";
import { answerStatus, answerText, pathOf } from "../status.js";
import type { Handover } from "../workers/calls.js";
import type { Worker } from "../workers/worker.js";
import type { RequestAuth, TokenAuth } from "./auth.js";
import type { PageSettings } from "./page.js";
import { WORKER_PARAMETER } from "./protocol.js";
import { SITE_OPTIONS, Site } from "./site.js";

/** The options of `serve`. */
export interface WebOptions extends ServerOptions, PageSettings {
  /** Who may use the app. `"none"` lets in everybody who can reach the port. */
  auth: TokenAuth | RequestAuth | "none";
  /** The origins whose pages may connect, such as `https://example.com`. By default, only the server's own. */
  origins?: readonly string[];
  /**
   * Takes the client's address from `X-Forwarded-For`. A list gives the addresses or CIDR ranges of the proxies to
   * believe. With `true`, whoever reaches the port is taken to be the one proxy.
   */
  forwardedFor?: boolean | readonly string[];
}

/** A listening web server. */
export interface WebServer extends Server {
  /** Where to open it on this machine. It holds the token, if that is a string. */
  readonly url: string;
}

function urlOf(address: string, port: number, auth: WebOptions["auth"]): string {
  const host = /^(0\.0\.0\.0|::)$/.test(address) ? "localhost" : address.includes(":") ? `[${address}]` : address;
  const token = auth !== "none" && "token" in auth ? auth.token : undefined;
  return `http://${host}:${port}/${typeof token === "string" ? `#token=${encodeURIComponent(token)}` : ""}`;
}

/** The worker that has the app of a returning page, or 0. */
const workerOf = ({ url = "" }: IncomingMessage): number =>
  Number(new URLSearchParams(url.slice(pathOf(url).length)).get(WORKER_PARAMETER)) || 0;

/** Goes on with a request for a socket that another worker read. */
function acceptHandover(host: Host, site: Site<IncomingMessage>, socket: Socket, { address, headers }: Handover): void {
  const link = host.adopt(socket);
  const request = Object.assign(new IncomingMessage(socket), { method: "GET", url: "/", headers });
  link.moveTo(address);
  site.upgrade(link, request, Buffer.alloc(0), request);
}

/** Serves an app to browsers, one instance to each page. It resolves once it is listening. */
export function serve(App: AppRoot, options: WebOptions): Promise<WebServer> {
  return serveIn(undefined, App, options);
}

/** As `serve`, in a process that may be one of several workers. */
export async function serveIn(worker: Worker | undefined, App: AppRoot, options: WebOptions): Promise<WebServer> {
  checkNames(options ?? {}, [...SERVER_OPTIONS, ...SITE_OPTIONS], "an option of serve for the web");
  const host = new Host("web", App, options ?? {}, worker);
  const site = await Site.open<IncomingMessage>(host, options);
  const links = new WeakMap<Duplex, Link>();
  // Where there is a status port, the metrics stay off the port that the public reaches.
  const withMetrics = options.statusPort === undefined && !worker;
  const http = createServer((request, response) => {
    const path = pathOf(request.url);
    if (answerStatus(path, request, response, [host], withMetrics)) return;
    if (options.metrics && !withMetrics && path === "/metrics")
      answerText(response, 404, "The metrics are on the status port.\n");
    else site.answer(request, response);
  });

  http.on("upgrade", (request, socket, head) => {
    const link = links.get(socket) as Link;
    const owner = worker ? workerOf(request) : 0;
    site.locate(link, request);
    if (!worker || owner === 0 || owner === worker.number) site.upgrade(link, request, head, request);
    else worker.handOver(link.socket, { worker: owner, address: link.address, headers: request.headers });
  });
  if (worker) worker.onHandover = (socket, handover) => acceptHandover(host, site, socket, handover);

  const { address, ...server } = await host.listen(8080, (link) => {
    links.set(link.socket, link);
    http.emit("connection", link.socket);
    link.socket.resume();
  });
  return { ...server, url: urlOf(address, server.port, options.auth) };
}

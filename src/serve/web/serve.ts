import { createServer } from "node:http";
import type { Duplex } from "node:stream";
import { importPeer } from "../../backends/peer.js";
import type { Component } from "../../view/element.js";
import { parseProxies } from "../address.js";
import { Host } from "../host.js";
import { checkNames } from "../limits.js";
import type { Link } from "../link.js";
import { SERVER_OPTIONS, type Server, type ServerOptions } from "../server.js";
import { type TokenAuth, tokenChecker } from "./auth.js";
import { clientScript } from "./client-script.js";
import { checkSettings, PAGE_SETTINGS, type PageSettings, pageListener } from "./page.js";
import { forwardedAddress, originCheck } from "./request.js";
import { Visit } from "./visit.js";

/** The options of `serve`. */
export interface WebOptions extends ServerOptions, PageSettings {
  /** Who may use the app. `"none"` lets in everybody who can reach the port. */
  auth: TokenAuth | "none";
  /** The origins whose pages may connect, such as `https://example.com`. Unless given, only the server's own. */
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
  const token = auth !== "none" && typeof auth.token === "string" ? `#token=${encodeURIComponent(auth.token)}` : "";
  return `http://${host}:${port}/${token}`;
}

/** Serves an app to browsers, one instance to each page. It resolves once it is listening. */
export async function serve(App: Component, options: WebOptions): Promise<WebServer> {
  const names = [...SERVER_OPTIONS, ...PAGE_SETTINGS, "auth", "origins", "forwardedFor"];
  checkNames(options ?? {}, names, "an option of serve for the web");
  const host = new Host("web", App, options ?? {});
  const checkToken = tokenChecker(options?.auth, (message) => host.log.warn(message));
  const isAllowed = originCheck(options.origins, options.auth !== "none");
  const isProxy = parseProxies(options.forwardedFor, "forwardedFor");
  if (isProxy) host.isShared = isProxy;
  checkSettings(options);

  const { WebSocketServer } = await importPeer<typeof import("ws")>("ws", "Serving to browsers");
  const { messageBytes } = host.limits;
  const maxPayload = messageBytes === Infinity ? 0 : messageBytes;
  const sockets = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload });
  const http = createServer(pageListener(await clientScript(), options));
  const links = new WeakMap<Duplex, Link>();
  let advised = false;

  http.on("upgrade", (request, socket, head) => {
    const link = links.get(socket) as Link;
    const { headers } = request;
    if (isProxy?.(link.address)) {
      link.moveTo(forwardedAddress(headers, options.forwardedFor === true ? () => false : isProxy) ?? link.address);
    }
    if (isAllowed(headers))
      return sockets.handleUpgrade(request, socket, head, (ws) => new Visit(ws, link, checkToken));
    link.refuse(`the origin ${headers.origin} is not allowed`);
    // A browser does not let the page see why, so whoever runs the server has to be told.
    if (!advised) host.log.warn(`A page from ${headers.origin} was refused. If it is yours, add it to origins.`);
    advised = true;
    socket.write("HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n", () => socket.destroy());
  });

  const { address, ...server } = await host.listen(8080, (link) => {
    links.set(link.socket, link);
    http.emit("connection", link.socket);
    link.socket.resume();
  });
  return { ...server, url: urlOf(address, server.port, options.auth) };
}

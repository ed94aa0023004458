import type { IncomingHttpHeaders, IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { WebSocketServer } from "ws";
import { importPeer } from "../../platform/peer.js";
import { canonicalAddress, parseProxies } from "../address.js";
import type { Host } from "../host.js";
import type { Link } from "../link.js";
import { answerText } from "../status.js";
import { type RequestAuth, type TokenAuth, type WebAuth, webAuth } from "./auth.js";
import { clientScript } from "./client-script.js";
import { checkSettings, PAGE_SETTINGS, pageListener } from "./page.js";
import { PageApps } from "./page-app.js";
import { CLOSE, PROBE_HEADER } from "./protocol.js";
import { forwardedAddress, originCheck } from "./request.js";
import type { WebOptions } from "./serve.js";
import { Visit } from "./visit.js";

export const SITE_OPTIONS = [...PAGE_SETTINGS, "auth", "origins", "forwardedFor"] as const;

type SiteOptions = Pick<WebOptions, Exclude<(typeof SITE_OPTIONS)[number], "auth">>;

/** The page and its sockets, whether the HTTP server is ours or the program's. */
export class Site<Request> {
  private readonly auth: WebAuth<Request>;
  private readonly isAllowed: (headers: IncomingHttpHeaders) => boolean;
  private readonly isProxy: ((address: string) => boolean) | undefined;
  private readonly apps = new PageApps();
  private sockets!: WebSocketServer;
  private answerPage!: RequestListener;
  private advised = false;

  static async open<Request>(
    host: Host,
    options: SiteOptions & { auth: TokenAuth | RequestAuth<Request> | "none" },
  ): Promise<Site<Request>> {
    const site = new Site(host, options, options?.auth);
    const { WebSocketServer } = await importPeer<typeof import("ws")>("ws", "Serving to browsers");
    const { messageBytes } = host.limits;
    const maxPayload = messageBytes === Infinity ? 0 : messageBytes;
    site.sockets = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload });
    site.answerPage = pageListener(await clientScript(), options);
    return site;
  }

  private constructor(
    private readonly host: Host,
    private readonly options: SiteOptions,
    auth: TokenAuth | RequestAuth<Request> | "none",
  ) {
    this.auth = webAuth(auth, (message) => host.log.warn(message));
    this.isAllowed = originCheck(options.origins, auth !== "none");
    this.isProxy = parseProxies(options.forwardedFor, "forwardedFor");
    if (this.isProxy) host.isShared = this.isProxy;
    checkSettings(options);
  }

  /** Answers a plain request: with the page, or with why the page's socket was refused. */
  answer(request: IncomingMessage, response: ServerResponse): void {
    const origin = request.headers[PROBE_HEADER]?.toString();
    if (origin === undefined) return void this.answerPage(request, response);
    response.setHeader(PROBE_HEADER, "checked");
    if (!this.host.ready) answerText(response, 503, "The server is stopping.");
    else if (this.isAllowed({ ...request.headers, origin })) {
      response.writeHead(204, { "cache-control": "no-store", connection: "close" }).end();
    } else {
      const advice = "Whoever runs the server can add it to the allowed origins.";
      answerText(response, 403, `This server does not accept pages from ${origin}. ${advice}`);
    }
  }

  /** Moves a socket from its proxy's address to its client's. */
  locate(link: Link, { headers }: IncomingMessage): void {
    const { isProxy, options } = this;
    if (!isProxy?.(link.address)) return;
    link.moveTo(forwardedAddress(headers, options.forwardedFor === true ? () => false : isProxy) ?? link.address);
  }

  /** Opens a page's socket, once `locate` has found its address. `request` is what `auth.request` is given. */
  upgrade(link: Link, raw: IncomingMessage, head: Buffer, request: Request): void {
    if (!this.isAllowed(raw.headers)) return void this.refuseOrigin(link, raw.headers.origin);
    // Behind a proxy, this is the first moment at which the client's own share of the limit can be counted.
    const crowding = this.host.crowding(link.address, this.isClient(link));
    this.sockets.handleUpgrade(raw, link.socket, head, (socket) => {
      if (!crowding) return void new Visit(socket, link, request, this.auth, this.apps);
      link.refuse(crowding);
      socket.on("error", () => {}).close(CLOSE.later, "Too many log-ins are under way.");
      link.socket.destroySoon();
    });
  }

  /** With `forwardedFor: true` any address may be a proxy's, but one that a request has named is a client's. */
  private isClient({ address, socket }: Link): boolean {
    return !this.isProxy?.(address) || address !== canonicalAddress(socket.remoteAddress ?? "");
  }

  private refuseOrigin(link: Link, origin: string | undefined): void {
    link.refuse(`the origin ${origin} is not allowed`);
    if (!this.advised) this.host.log.warn(`A page from ${origin} was refused. If it is yours, add it to origins.`);
    this.advised = true;
    link.socket.write("HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n");
    link.socket.destroySoon();
  }
}

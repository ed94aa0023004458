import { type Server as HttpServer, IncomingMessage, ServerResponse } from "node:http";
import type { Server as HttpsServer } from "node:https";
import { Server as NetServer } from "node:net";
import type { AppRoot } from "../../view/mount/element.js";
import { Host } from "../host.js";
import { checkNames } from "../limits.js";
import { loadMetrics } from "../metrics.js";
import type { ServerControls } from "../server.js";
import { answerStatus, answerText, pathOf } from "../status.js";
import type { RequestAuth, TokenAuth } from "./auth.js";
import type { WebOptions } from "./serve.js";
import { SITE_OPTIONS, Site } from "./site.js";
import { claimUpgrade, routeUpgrades } from "./upgrades.js";

/** The options of `attach`: those of `serve`, but for the ones about ports. */
export interface AttachOptions<Request = IncomingMessage>
  extends Omit<WebOptions, "auth" | "host" | "port" | "proxyProtocol" | "statusPort" | "statusHost" | "handleSignals"> {
  /** The program's own server. */
  server: HttpServer | HttpsServer;
  /** The whole path at which that server has the app, such as `/admin/console`. */
  path: string;
  /** Who may use the app. `request` gets what `handle` was given, after the program's middleware has run. */
  auth: TokenAuth | RequestAuth<Request> | "none";
  /** If true, SIGTERM drains the app's clients and SIGINT closes them, and then the process exits. */
  handleSignals?: boolean;
}

/** An app that is served at a path of the program's own server. Stopping it leaves that server running. */
export interface AttachedApp<Request = IncomingMessage> extends ServerControls {
  /** The route's handler. It takes the request and response of Node or Express, or those of Fastify. */
  readonly handle: (request: Request, response: ServerResponse | { raw: ServerResponse; hijack(): unknown }) => void;
}

const ATTACH_OPTIONS = [...SITE_OPTIONS, "server", "path", "limits", "maxFps", "metrics", "handleSignals", "onEvent"];

/** Fastify wraps Node's request, and keeps it as `raw`. */
function rawRequest(request: unknown): IncomingMessage {
  const raw = request instanceof IncomingMessage ? request : (request as { raw?: IncomingMessage } | undefined)?.raw;
  if (!raw) throw new TypeError("handle takes the request of Node's HTTP server, or an object that has it as raw.");
  return raw;
}

/**
 * Serves an app to browsers at a path of an existing HTTP server, such as that of Express or Fastify. Route the path to
 * the result's `handle`. The page and its socket both come through the program's middleware.
 */
export async function attach<Request = IncomingMessage>(
  App: AppRoot,
  options: AttachOptions<Request>,
): Promise<AttachedApp<Request>> {
  checkNames(options ?? {}, ATTACH_OPTIONS, "an option of attach");
  if (!(options?.server instanceof NetServer)) {
    throw new TypeError("attach needs server: an http.Server, such as app.listen() of Express or fastify.server.");
  }
  if (typeof options.path !== "string" || !/^\/[^?#]*$/.test(options.path)) {
    throw new TypeError('attach needs path: one that starts with a slash and has no query, such as "/console".');
  }
  // A request's URL is percent-encoded, so the path that it is compared with must be too.
  const path = new URL(`http://localhost${options.path}`).pathname.replace(/\/$/, "");
  const host = new Host("web", App, options);
  const site = await Site.open(host, options);
  if (options.metrics) await loadMetrics();
  const controls = host.controls(options.handleSignals ?? false);
  void controls.closed.then(routeUpgrades(options.server, path));

  const handle: AttachedApp<Request>["handle"] = (request, reply) => {
    const raw = rawRequest(request);
    // Fastify is told that the answer is ours, or it would send one too.
    if (!(reply instanceof ServerResponse)) reply.hijack();
    const response = reply instanceof ServerResponse ? reply : reply.raw;
    if (raw.headers.upgrade && !host.ready) return answerText(response, 503, "The server is stopping.\n");
    const upgrade = claimUpgrade(raw);
    if (upgrade) {
      // The client may have left while the middleware was at work.
      if (upgrade.socket.destroyed) return;
      const link = host.adopt(upgrade.socket);
      site.locate(link, raw);
      return site.upgrade(link, raw, upgrade.head, request);
    }
    // Express takes the path at which a handler is mounted off `url`.
    const asked = pathOf((raw as { originalUrl?: string }).originalUrl ?? raw.url);
    if (answerStatus(asked.slice(path.length), raw, response, [host])) return;
    if (asked.replace(/\/$/, "") !== path) answerText(response, 404, `This app is attached at ${path || "/"}.\n`);
    else site.answer(raw, response);
  };
  return { ...controls, handle };
}

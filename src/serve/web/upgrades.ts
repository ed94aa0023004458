import { type IncomingMessage, ServerResponse } from "node:http";
import type { Server, Socket } from "node:net";
import { pathOf } from "../status.js";

/** A request for a WebSocket that is on its way through the program's middleware. */
export interface Upgrade {
  readonly socket: Socket;
  readonly head: Buffer;
}

/** Middleware that never answers must not hold a socket for ever. Node's own timeouts stop at an upgrade. */
const ROUTING_MS = 60_000;

const waiting = /* @__PURE__ */ new WeakMap<IncomingMessage, () => Upgrade>();
const routers = /* @__PURE__ */ new WeakMap<Server, { paths: string[]; listener: UpgradeListener }>();

type UpgradeListener = (request: IncomingMessage, socket: Socket, head: Buffer) => void;

/** Node gives upgrades to no request listener. This does, so that they pass the same checks as the page itself. */
function sendThroughMiddleware(server: Server, request: IncomingMessage, socket: Socket, head: Buffer): void {
  const response = new ServerResponse(request);
  const timer = setTimeout(() => socket.destroy(), ROUTING_MS).unref();
  socket.on("error", () => {}).once("close", () => clearTimeout(timer));
  // An earlier response on this socket is still being sent, so the client did not wait its turn.
  try {
    response.assignSocket(socket);
  } catch {
    socket.destroy();
    return;
  }
  response.shouldKeepAlive = false;
  response.once("finish", () => socket.destroySoon());
  waiting.set(request, () => {
    clearTimeout(timer);
    response.detachSocket(socket);
    return { socket, head };
  });
  server.emit("request", request, response);
}

/** Takes the socket of a request that asks for a WebSocket. Any other request gives nothing. */
export function claimUpgrade(request: IncomingMessage): Upgrade | undefined {
  const claim = waiting.get(request);
  waiting.delete(request);
  return claim?.();
}

/** Has a server treat upgrades at a path as it does plain requests, until the returned function is called. */
export function routeUpgrades(server: Server, path: string): () => void {
  let router = routers.get(server);
  if (!router) {
    const paths: string[] = [];
    const listener: UpgradeListener = (request, socket, head) => {
      const isOurs = paths.includes(pathOf(request.url).replace(/\/$/, ""));
      // With no other listener, an upgrade elsewhere goes to the request listener, as it would without us.
      if (isOurs || server.listenerCount("upgrade") === 1) sendThroughMiddleware(server, request, socket, head);
    };
    router = { paths, listener };
    routers.set(server, router);
    server.on("upgrade", listener);
  }
  const { paths, listener } = router;
  paths.push(path);
  return () => {
    paths.splice(paths.indexOf(path), 1);
    if (paths.length > 0) return;
    routers.delete(server);
    server.off("upgrade", listener);
  };
}

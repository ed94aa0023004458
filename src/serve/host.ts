import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { signal } from "../state/reactive.js";
import type { Component } from "../view/element.js";
import { parseProxies } from "./address.js";
import { deadline, type Limits, resolveLimits } from "./limits.js";
import { Link, type Refusal } from "./link.js";
import { Log, messageOf } from "./log.js";
import { readProxyHeader } from "./proxy-protocol.js";
import type { Counters, Server, ServerOptions } from "./server.js";
import { stopOnSignals } from "./signals.js";
import { Failures, Tally } from "./tally.js";

/** All of a server but its protocol: it listens, admits, counts and stops. */
export class Host {
  readonly limits: Limits;
  readonly maxFps: number;
  readonly log: Log;
  readonly draining = signal(false);
  readonly running = new Tally();
  readonly pending = new Tally();
  readonly failures = new Failures();
  /** Whether an address is a proxy's, which stands for many clients until its requests say which. */
  isShared: (address: string) => boolean = () => false;
  private readonly links = new Set<Link>();
  private readonly listener = createServer({ noDelay: true });
  private readonly isProxy: ((address: string) => boolean) | undefined;
  private readonly past = { bytesReceived: 0, bytesSent: 0 };
  private state: "open" | "draining" | "closing" = "open";
  private timer: NodeJS.Timeout | undefined;
  private conclude: () => void = () => {};
  private readonly closed = new Promise<void>((resolve) => {
    this.conclude = resolve;
  });

  constructor(
    readonly transport: "ssh" | "web",
    readonly App: Component,
    private readonly options: ServerOptions,
  ) {
    if (typeof App !== "function") throw new TypeError("serve takes a component, as in serve(App, …), not <App />.");
    this.limits = resolveLimits(options.limits);
    this.maxFps = options.maxFps ?? 30;
    if (!(this.maxFps > 0)) throw new RangeError(`maxFps must be above 0, not ${this.maxFps}.`);
    this.log = new Log(options.onEvent);
    this.isProxy = parseProxies(options.proxyProtocol, "proxyProtocol");
  }

  /** `speak` gets each socket that is admitted, with its real address known. */
  async listen(defaultPort: number, speak: (link: Link) => void): Promise<Server & { address: string }> {
    const { port = defaultPort, handleSignals = true } = this.options;
    // Node takes an empty host, as an unset variable may give, to mean every address.
    const host = this.options.host || "127.0.0.1";
    this.listener.on("connection", (socket) => this.accept(socket, speak)).listen({ host, port });
    await once(this.listener, "listening").catch((cause) => {
      const why = cause.code === "EADDRINUSE" ? "the port is in use" : messageOf(cause);
      throw Object.assign(new Error(`Cannot listen on ${host} port ${port}: ${why}.`, { cause }), { code: cause.code });
    });
    this.listener.on("error", (error) =>
      this.log.report({ type: "error", message: `Cannot accept a connection: ${error.message}`, error }),
    );
    const bound = this.listener.address() as AddressInfo;
    const server = {
      address: bound.address,
      port: bound.port,
      closed: this.closed,
      counters: () => this.counters(),
      drain: () => this.drain(),
      close: () => this.close(),
    };
    if (handleSignals) stopOnSignals(server);
    return server;
  }

  refusalFor(address: string): Refusal | undefined {
    if (this.state !== "open") return "The server is stopping.";
    if (this.running.total >= this.limits.connections) return "The server is full.";
    if (this.running.of(address) >= this.limits.connectionsPerAddress) return "Too many connections from your address.";
  }

  /** A socket or an app has gone, which may be what stopping was waiting for. */
  review(): void {
    if (this.state === "open" || this.running.total > 0) return;
    if (this.state === "draining") void this.close();
    else if (this.links.size === 0) {
      clearTimeout(this.timer);
      this.conclude();
    }
  }

  private accept(socket: Socket, speak: (link: Link) => void): void {
    const link = new Link(this, socket);
    this.links.add(link);
    socket.once("close", () => {
      this.past.bytesReceived += socket.bytesRead;
      this.past.bytesSent += socket.bytesWritten;
      this.links.delete(link);
      this.review();
    });
    const admit = (): void => {
      const crowded = this.pending.of(link.address) > Math.ceil(this.limits.pendingLogins / 4);
      if (crowded && !this.isShared(link.address)) link.drop("it has too many log-ins under way");
      else speak(link);
    };
    if (this.pending.total > this.limits.pendingLogins) link.drop("too many log-ins are under way");
    else if (!this.isProxy) admit();
    else if (!this.isProxy(link.address)) link.drop("it is not one of the proxies in proxyProtocol");
    else {
      readProxyHeader(socket, (header) => {
        if (!header) return link.drop("it sent no valid PROXY protocol header");
        if (header.address) link.moveTo(header.address);
        admit();
      });
    }
  }

  private counters(): Counters {
    const { connect: served, refuse: refused, error: errors } = this.log.counts;
    let { bytesReceived, bytesSent } = this.past;
    for (const { socket } of this.links) {
      bytesReceived += socket.bytesRead;
      bytesSent += socket.bytesWritten;
    }
    const [connections, pending] = [this.running.total, this.pending.total];
    return { connections, pending, served, refused, errors, bytesReceived, bytesSent };
  }

  private drain(): Promise<void> {
    if (this.state === "open") this.enter("draining", this.limits.drainMs, () => this.close());
    this.review();
    return this.closed;
  }

  private close(): Promise<void> {
    if (this.state === "closing") return this.closed;
    this.enter("closing", this.limits.closeMs, () => {
      for (const link of this.links) link.socket.destroy();
    });
    for (const link of this.links) link.close();
    this.review();
    return this.closed;
  }

  private enter(state: "draining" | "closing", ms: number, expire: () => void): void {
    if (this.state === "open") this.listener.close();
    this.state = state;
    clearTimeout(this.timer);
    this.timer = deadline(ms, expire);
    try {
      this.draining.value = true;
    } catch (error) {
      this.log.report({ type: "error", message: `An effect threw as the server stopped: ${messageOf(error)}`, error });
    }
  }
}

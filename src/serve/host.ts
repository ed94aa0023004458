import { createServer, type Socket } from "node:net";
import { signal } from "../state/reactive.js";
import { type AppRoot, Element } from "../view/mount/element.js";
import { parseProxies } from "./address.js";
import { type Admissions, LocalAdmissions } from "./admissions.js";
import { deadline, type Limits, resolveLimits } from "./limits.js";
import { Link } from "./link.js";
import { listenOn } from "./listen.js";
import { Log, messageOf } from "./log.js";
import { loadMetrics, serverMetrics } from "./metrics.js";
import { readProxyHeader } from "./proxy-protocol.js";
import type { Counters, Server, ServerControls, ServerOptions } from "./server.js";
import type { Session } from "./session.js";
import { stopOnSignals } from "./signals.js";
import { type Monitored, reportStatus } from "./status.js";
import { Tally } from "./tally.js";
import type { Worker } from "./workers/worker.js";

/** The part of a server that SSH and the web share. It listens, admits clients, keeps the counters and shuts down. */
export class Host implements Monitored {
  readonly limits: Limits;
  readonly maxFps: number;
  readonly log: Log;
  readonly admissions: Admissions;
  readonly metrics: Monitored["metrics"];
  readonly draining = signal(false);
  readonly sessions = new Set<Session>();
  readonly pending = new Tally();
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
    readonly App: AppRoot,
    private readonly options: ServerOptions,
    /** Set where this process is one of several on the same port. */
    readonly worker?: Worker,
  ) {
    if (typeof App !== "function" && !(App instanceof Element)) {
      throw new TypeError("serve takes a component or an element, as in serve(App, …) or serve(<App />, …).");
    }
    this.limits = resolveLimits(options.limits);
    this.maxFps = options.maxFps ?? 30;
    if (!(this.maxFps > 0)) throw new RangeError(`maxFps must be above 0, not ${this.maxFps}.`);
    this.log = new Log(options.onEvent);
    this.isProxy = parseProxies(options.proxyProtocol, "proxyProtocol");
    this.admissions = worker?.admissions(transport) ?? new LocalAdmissions(this.limits);
    if (typeof (options.metrics ?? false) !== "boolean") throw new TypeError("metrics must be true or false.");
    this.metrics = options.metrics ? () => serverMetrics(transport, this.counters(), this.ready) : undefined;
  }

  /** Whether it takes new clients. */
  get ready(): boolean {
    return this.state === "open";
  }

  /** `speak` gets each socket that is admitted, with its real address known. */
  async listen(defaultPort: number, speak: (link: Link) => void): Promise<Server & { address: string }> {
    const { port = defaultPort, host, statusPort, statusHost, handleSignals = true, metrics } = this.options;
    if (metrics) await loadMetrics();
    this.listener.on("connection", (socket) => this.accept(socket, speak));
    const bound = await listenOn(this.listener, host, port);
    this.listener.on("error", (error) =>
      this.log.report({ type: "error", message: `Cannot accept a connection: ${error.message}`, error }),
    );
    const server = { address: bound.address, port: bound.port, ...this.controls(handleSignals) };
    if (statusPort === undefined) return server;
    try {
      return { ...server, statusPort: await reportStatus(this, statusHost, statusPort, this.closed) };
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  /** What the program gets, to watch and stop the server. */
  controls(handleSignals: boolean): ServerControls {
    const controls = {
      closed: this.closed,
      counters: () => this.counters(),
      drain: () => this.drain(),
      close: () => this.close(),
    };
    if (handleSignals) stopOnSignals(controls);
    this.worker?.add(this, controls);
    return controls;
  }

  /** Counts a socket as one of this server's until it closes. */
  adopt(socket: Socket): Link {
    const link = new Link(this, socket);
    this.links.add(link);
    socket.once("close", () => {
      this.past.bytesReceived += socket.bytesRead;
      this.past.bytesSent += socket.bytesWritten;
      this.links.delete(link);
      this.review();
    });
    return link;
  }

  /**
   * Why a socket, which is already counted, is one too many under `limits.pendingLogins`. A proxy's own address is held
   * only to the total.
   */
  crowding(address: string, isClient = !this.isShared(address)): string | undefined {
    const { pendingLogins } = this.limits;
    if (this.pending.total > pendingLogins) return "too many log-ins are under way for limits.pendingLogins";
    if (this.pending.of(address) <= Math.ceil(pendingLogins / 4) || !isClient) return undefined;
    return "it has too many log-ins under way for limits.pendingLogins";
  }

  /** Called when a socket has closed or an app has ended. A shutdown that was waiting for that can then finish. */
  review(): void {
    if (this.state === "open" || this.sessions.size > 0) return;
    if (this.state === "draining") void this.close();
    else if (this.links.size === 0) {
      clearTimeout(this.timer);
      this.conclude();
    }
  }

  private accept(socket: Socket, speak: (link: Link) => void): void {
    const link = this.adopt(socket);
    const admit = (): void => {
      const crowding = this.crowding(link.address);
      if (crowding) link.drop(crowding);
      else speak(link);
    };
    if (!this.isProxy || this.pending.total > this.limits.pendingLogins) admit();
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
    const [connections, pending] = [this.sessions.size, this.pending.total];
    return { connections, pending, served, refused, errors, bytesReceived, bytesSent };
  }

  private drain(): Promise<void> {
    if (this.state === "open") this.enter("draining", this.limits.drainMs, () => this.close());
    // A page that has lost its connection cannot come back to a server that takes no new ones.
    for (const session of this.sessions) if (!session.link) session.end("stopped");
    this.review();
    return this.closed;
  }

  private close(): Promise<void> {
    if (this.state === "closing") return this.closed;
    this.enter("closing", this.limits.closeMs, () => {
      for (const link of this.links) link.socket.destroy();
    });
    for (const link of this.links) link.close();
    for (const session of this.sessions) session.end("stopped");
    this.review();
    return this.closed;
  }

  private enter(state: "draining" | "closing", ms: number, expire: () => void): void {
    if (this.listener.listening) this.listener.close();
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

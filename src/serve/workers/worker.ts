import type { Socket } from "node:net";
import type { Admissions } from "../admissions.js";
import { type Metrics, processMetrics, withLabels } from "../metrics.js";
import type { ServerControls } from "../server.js";
import type { Monitored } from "../status.js";
import { type Handover, type PrimaryCalls, type Transport, WORKER_VARIABLE, type WorkerCalls } from "./calls.js";
import { Channel } from "./channel.js";

/** This process as one of several that serve the same ports. */
export class Worker {
  /** Takes a socket that reached another worker, but whose app is here. */
  onHandover: (socket: Socket, handover: Handover) => void = (socket) => socket.destroy();
  private readonly servers = new Map<Monitored, ServerControls>();
  private readonly primary: Channel<PrimaryCalls, Handover>;

  /** Undefined unless a primary started this process. Call it once, before the app can start processes of its own. */
  static ofProcess(): Worker | undefined {
    const number = Number(process.env[WORKER_VARIABLE]);
    delete process.env[WORKER_VARIABLE];
    return number > 0 && process.send ? new Worker(number) : undefined;
  }

  private constructor(readonly number: number) {
    const calls: WorkerCalls = {
      drain: () => this.stop("drain"),
      close: () => this.stop("close"),
      metrics: () => this.metrics().catch(() => []),
    };
    this.primary = new Channel(process, calls, (socket, handover) => this.onHandover(socket, handover));
  }

  add(server: Monitored, controls: ServerControls): void {
    this.servers.set(server, controls);
  }

  /** Tells the primary that every server of this process is listening. */
  started(report: unknown): void {
    void this.primary.call("started", report);
  }

  /** The primary keeps the counts, so a limit holds for all the workers together. */
  admissions(transport: Transport): Admissions {
    const { primary } = this;
    return {
      enter: (address) => primary.call("enter", transport, address),
      leave: (address) => void primary.call("leave", transport, address),
      beginCheck: (address) => primary.call("beginCheck", transport, address),
      endCheck: async (ticket, outcome) => (await primary.call("endCheck", transport, ticket, outcome)) === true,
    };
  }

  handOver(socket: Socket, handover: Handover): void {
    // Node would otherwise ask the other process about this socket whenever our own listener closes.
    Object.assign(socket, { server: null });
    this.primary.sendSocket(socket, handover);
  }

  private stop(how: "drain" | "close"): void {
    for (const controls of this.servers.values()) void controls[how]();
  }

  private async metrics(): Promise<Metrics> {
    const sources = [processMetrics, ...[...this.servers.keys()].flatMap(({ metrics }) => metrics ?? [])];
    const metrics = await Promise.all(sources.map((read) => read()));
    return withLabels(metrics.flat(), { worker: String(this.number) });
  }
}

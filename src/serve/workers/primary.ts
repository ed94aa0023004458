import cluster, { type Worker as Process } from "node:cluster";
import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { LocalAdmissions } from "../admissions.js";
import { type Limits, resolveLimits } from "../limits.js";
import type { Metrics } from "../metrics.js";
import { stopOnSignals } from "../signals.js";
import type { Monitored } from "../status.js";
import { type Handover, type PrimaryCalls, type Transport, WORKER_VARIABLE, type WorkerCalls } from "./calls.js";
import { Channel } from "./channel.js";

/** A worker that keeps failing must not take a whole core to do so. */
const RESTART_MS = 1000;
/** A worker that is stuck is left out of the metrics, so that the others are still seen. */
const METRICS_MS = 3000;
/** How long a worker may outstay `limits.closeMs` before it is killed. */
const GRACE_MS = 5000;

export interface PrimaryOptions {
  readonly workers: number;
  /** The program that each worker runs, with its arguments and the variables that it needs beyond ours. */
  readonly program: string;
  readonly args: string[];
  readonly env?: Record<string, string>;
  readonly limits?: Partial<Limits>;
  readonly metrics?: boolean;
  warn(message: string): void;
}

interface Member {
  readonly process: Process;
  readonly channel: Channel<WorkerCalls, Handover>;
  listening: boolean;
}

/** Runs workers that share their ports, keeps the counts for their limits, and replaces any that ends. */
export class Primary implements Monitored {
  readonly metrics: Monitored["metrics"];
  private readonly members = new Map<number, Member>();
  private readonly limits: Limits;
  private readonly admissions: Record<Transport, LocalAdmissions>;
  private state: "starting" | "open" | "drain" | "close" = "starting";
  private conclude: () => void = () => {};
  readonly closed = new Promise<void>((resolve) => {
    this.conclude = resolve;
  });

  constructor(private readonly options: PrimaryOptions) {
    this.limits = resolveLimits(options.limits);
    this.admissions = { ssh: new LocalAdmissions(this.limits), web: new LocalAdmissions(this.limits) };
    this.metrics = options.metrics ? () => this.gatherMetrics() : undefined;
  }

  get ready(): boolean {
    return this.state === "open" && [...this.members.values()].some(({ listening }) => listening);
  }

  /** Resolves with what the first worker reported, once all are listening, or with undefined if one ended instead. */
  async start(): Promise<unknown> {
    const { program, args, workers } = this.options;
    cluster.setupPrimary({ exec: program, args });
    stopOnSignals(this);
    // The first starts alone, so that a mistake in the app or the options is reported once.
    const first = await this.fork(1);
    const more = first === undefined || this.state !== "starting" ? 0 : workers - 1;
    const others = await Promise.all(Array.from({ length: more }, (_, index) => this.fork(index + 2)));
    if (first === undefined || others.includes(undefined) || this.state !== "starting") {
      await this.close();
      return undefined;
    }
    this.state = "open";
    return first;
  }

  drain(): Promise<void> {
    return this.stop("drain", this.limits.drainMs + this.limits.closeMs);
  }

  close(): Promise<void> {
    return this.stop("close", this.limits.closeMs);
  }

  private get stopping(): boolean {
    return this.state === "drain" || this.state === "close";
  }

  /** It sends a message and not a signal: a supervisor may signal the workers too, and a second signal cuts a drain short. */
  private stop(how: "drain" | "close", ms: number): Promise<void> {
    if (this.state !== "close") this.state = how;
    for (const { channel, process, listening } of this.members.values()) {
      if (listening) void channel.call(how);
      else process.process.kill("SIGKILL");
      if (ms + GRACE_MS < 2 ** 31) setTimeout(() => process.process.kill("SIGKILL"), ms + GRACE_MS).unref();
    }
    if (this.members.size === 0) this.conclude();
    return this.closed;
  }

  private fork(number: number): Promise<unknown> {
    return new Promise((resolve) => {
      const process = cluster.fork({ ...this.options.env, [WORKER_VARIABLE]: number });
      const { calls, release } = this.admissionsFor();
      const started = (report: unknown): void => {
        member.listening = true;
        resolve(report);
      };
      const channel = new Channel<WorkerCalls, Handover>(process, { ...calls, started }, (socket, handover) =>
        this.route(socket, handover, member),
      );
      const member: Member = { process, channel, listening: false };
      this.members.set(number, member);
      process.on("error", (error) => this.options.warn(`Worker ${number}: ${error.message}`));
      process.once("exit", (status, signal) => {
        channel.close();
        release();
        resolve(undefined);
        this.replace(number, signal ?? `status ${status}`);
      });
    });
  }

  private replace(number: number, cause: string): void {
    this.members.delete(number);
    if (this.stopping) {
      if (this.members.size === 0) this.conclude();
      return;
    }
    if (this.state === "open") this.options.warn(`Worker ${number} ended with ${cause}, and will be started again.`);
    setTimeout(() => this.stopping || void this.fork(number), RESTART_MS);
  }

  /** The calls through which one worker reserves slots, and a function that frees all the slots that it holds. */
  private admissionsFor(): { calls: Omit<PrimaryCalls, "started">; release(): void } {
    const { admissions } = this;
    const places: Record<Transport, string[]> = { ssh: [], web: [] };
    const tickets: Record<Transport, Set<number>> = { ssh: new Set(), web: new Set() };
    let gone = false;
    const release = (): void => {
      gone = true;
      for (const transport of ["ssh", "web"] as const) {
        for (const address of places[transport].splice(0)) admissions[transport].leave(address);
        for (const ticket of tickets[transport]) void admissions[transport].endCheck(ticket, "skipped");
        tickets[transport].clear();
      }
    };
    const calls: Omit<PrimaryCalls, "started"> = {
      async enter(transport, address) {
        const refusal = await admissions[transport].enter(address);
        if (!refusal) places[transport].push(address);
        if (gone) release();
        return refusal;
      },
      leave(transport, address) {
        const index = places[transport].indexOf(address);
        if (index < 0) return;
        places[transport].splice(index, 1);
        admissions[transport].leave(address);
      },
      async beginCheck(transport, address) {
        const ticket = await admissions[transport].beginCheck(address);
        if (ticket !== undefined) tickets[transport].add(ticket);
        if (gone) release();
        return ticket;
      },
      endCheck(transport, ticket, outcome) {
        tickets[transport].delete(ticket);
        return admissions[transport].endCheck(ticket, outcome);
      },
    };
    return { calls, release };
  }

  /** If the worker that a page asks for has gone, so has its app, and the sender starts a new one. */
  private route(socket: Socket, handover: Handover, sender: Member): void {
    const owner = this.members.get(handover.worker);
    (owner?.listening ? owner : sender).channel.sendSocket(socket, handover);
  }

  private async gatherMetrics(): Promise<Metrics> {
    const late = sleep(METRICS_MS, undefined, { ref: false });
    const listening = [...this.members.values()].filter((member) => member.listening);
    const answers = await Promise.all(listening.map(({ channel }) => Promise.race([channel.call("metrics"), late])));
    return answers.flatMap((metrics) => metrics ?? []);
  }
}

import { networkOf } from "./address.js";
import type { Limits } from "./limits.js";
import { Failures, Tally } from "./tally.js";

/** Why a client may not have an app now. The text is shown to the client. */
export type Refusal = "The server is stopping." | "The server is full." | "Too many connections from your address.";

/**
 * The limits that count across connections. Each call tests a limit and reserves a slot under it atomically, so two
 * attempts can never both get the last slot. Calls are asynchronous because workers keep these counts in their primary.
 */
export interface Admissions {
  /** Reserves a slot for an app, or resolves with the reason why there is none. */
  enter(address: string): Promise<Refusal | undefined>;
  leave(address: string): void;
  /** Waits until a password or token from an address may be checked. It gives no ticket if the address is locked out. */
  beginCheck(address: string): Promise<number | undefined>;
  /** Records how a check came out, and says whether the client may be let in. */
  endCheck(ticket: number, outcome: Outcome): Promise<boolean>;
}

/** A check is `skipped` if its client left while it was waiting. */
export type Outcome = "right" | "wrong" | "skipped";

/** Even under a limit of one failure, a single slow check does not hold up the next. */
const FEWEST_AT_ONCE = 2;
/** A check that never answers loses its slot after this long, and counts as a failure. */
const LONGEST_CHECK_MS = 60_000;

interface Check {
  readonly address: string;
  readonly timer: NodeJS.Timeout;
  /** The checks that this one must wait for, because it started beyond the limit. */
  readonly earlier: readonly Promise<void>[];
  end(): void;
}

/** The checks of one address. */
interface Checks {
  readonly running: Set<Promise<void>>;
  readonly waiting: ((ticket: number | undefined) => void)[];
}

/** Keeps the counts in this process. */
export class LocalAdmissions implements Admissions {
  private readonly apps = new Tally();
  private readonly failures = new Failures();
  private readonly byNetwork = new Map<string, Checks>();
  private readonly byTicket = new Map<number, Check>();
  private lastTicket = 0;

  constructor(private readonly limits: Limits) {}

  async enter(address: string): Promise<Refusal | undefined> {
    if (this.apps.total >= this.limits.connections) return "The server is full.";
    if (this.apps.of(address) >= this.limits.connectionsPerAddress) return "Too many connections from your address.";
    this.apps.add(address, 1);
  }

  leave(address: string): void {
    this.apps.add(address, -1);
  }

  async beginCheck(address: string): Promise<number | undefined> {
    const checks = this.byNetwork.get(networkOf(address)) ?? { running: new Set(), waiting: [] };
    if (checks.waiting.length >= this.limits.pendingLogins) return undefined;
    this.byNetwork.set(networkOf(address), checks);
    return new Promise((resolve) => {
      checks.waiting.push(resolve);
      this.startWaiting(address, checks);
    });
  }

  async endCheck(ticket: number, outcome: Outcome): Promise<boolean> {
    const check = this.byTicket.get(ticket);
    if (!check) return false;
    this.byTicket.delete(ticket);
    clearTimeout(check.timer);
    if (outcome === "wrong") this.failures.add(check.address);
    if (outcome === "right") await Promise.all(check.earlier);
    const admitted = outcome === "right" && this.failuresLeft(check.address) > 0;
    check.end();
    return admitted;
  }

  private failuresLeft(address: string): number {
    return this.limits.loginFailuresPerMinute - this.failures.of(address);
  }

  /**
   * A check that is running may yet fail, so it holds one of the failures that the address has left. The others wait
   * and are not refused: many users behind one address can log in together.
   */
  private startWaiting(address: string, checks: Checks): void {
    const { running, waiting } = checks;
    const left = this.failuresLeft(address);
    const atOnce = left + Math.max(0, FEWEST_AT_ONCE - this.limits.loginFailuresPerMinute);
    if (left <= 0) for (const refuse of waiting.splice(0)) refuse(undefined);
    while (waiting.length > 0 && running.size < atOnce) {
      waiting.shift()?.(this.start(address, checks, running.size < left ? [] : [...running]));
    }
    if (running.size === 0) this.byNetwork.delete(networkOf(address));
  }

  private start(address: string, checks: Checks, earlier: Promise<void>[]): number {
    const ticket = ++this.lastTicket;
    const timer = setTimeout(() => void this.endCheck(ticket, "wrong"), LONGEST_CHECK_MS).unref();
    const ended = new Promise<void>((resolve) => {
      const end = (): void => {
        checks.running.delete(ended);
        resolve();
        this.startWaiting(address, checks);
      };
      this.byTicket.set(ticket, { address, timer, earlier, end });
    });
    checks.running.add(ended);
    return ticket;
  }
}

/** How long one client's work may run before the event loop gets a turn. A single step is never interrupted. */
const SLICE_MS = 0.5;

/**
 * A step that cannot be divided, such as a huge paste, holds up every key that arrives during it. For fewer than one
 * key in a hundred to meet one, a client that floods the server with such steps must rest a hundred times as long.
 */
const LONG_STEP = { cpuMs: 15, restFactor: 100, longestRestMs: 30_000 };

/** A flood of short steps holds up no key by itself, but its garbage does, so it is kept to a tenth of the time. */
const FLOOD_REST_FACTOR = 9;

/** Other clients count as waiting on the server for this long after their last input. */
const ACTIVE_MS = 30_000;

export interface Job {
  /** Does some work, stopping once `performance.now()` passes the deadline. Returns whether any is left. */
  runUntil(deadline: number): boolean;
  /** Whether the work comes in amounts that no person at a keyboard makes. */
  readonly isFlood: boolean;
  /** The processor time above which its last slice counts as a long step, where that is less than usual. */
  readonly longStepMs?: number | undefined;
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Who ran last and when, and when anybody else last did. */
const recent = { share: undefined as TimeShare | undefined, at: -Infinity, otherAt: -Infinity };

// Every server in the process shares one event loop, so all clients that have a backlog wait in one queue.
const queue: (() => void)[] = [];

function serveNext(): void {
  const slice = queue.shift();
  if (queue.length > 0) setImmediate(serveNext);
  slice?.();
}

/** One slice runs in each turn of the event loop, so a key waits for one slice however many clients have a backlog. */
function enqueue(slice: () => void): void {
  if (queue.push(slice) === 1) setImmediate(serveNext);
}

/**
 * One client's share of the process. Work that finds the client rested starts at once. After each slice the client
 * rests for as long as the slice took, so it never has more than half of the time.
 */
export class TimeShare {
  /** One for each of the client's apps that has input waiting. They take turns. */
  private readonly jobs = new Set<Job>();
  private busy = false;
  private restedAt = 0;

  run(job: Job): void {
    this.jobs.add(job);
    if (this.busy) return;
    this.busy = true;
    if (performance.now() >= this.restedAt) this.slice();
    else this.rest();
  }

  /** Forgets a job. A rest can last for seconds, and must not keep an app that has ended in memory. */
  cancel(job: Job): void {
    this.jobs.delete(job);
  }

  private readonly slice = (): void => {
    const [job] = this.jobs;
    const start = performance.now();
    // The clock would also count time for which the system ran other processes.
    const cpuBefore = job?.isFlood ? cpuMs() : undefined;
    if (job) {
      this.jobs.delete(job);
      if (job.runUntil(start + SLICE_MS)) this.jobs.add(job);
    }
    const end = performance.now();
    if (recent.share !== this) recent.otherAt = recent.at;
    recent.share = this;
    recent.at = end;
    const took = end - start;
    const longStepMs = job?.longStepMs ?? LONG_STEP.cpuMs;
    const hinders = cpuBefore !== undefined && end - recent.otherAt < ACTIVE_MS;
    const cost = hinders ? Math.min(took, cpuMs() - cpuBefore) : 0;
    const factor = cost > longStepMs ? LONG_STEP.restFactor : FLOOD_REST_FACTOR;
    this.restedAt = end + Math.max(took, Math.min(cost * factor, LONG_STEP.longestRestMs));
    this.busy = this.jobs.size > 0;
    if (this.busy) this.rest();
  };

  private rest(): void {
    const wait = this.restedAt - performance.now();
    // No timer is shorter than a millisecond, so for a shorter rest the client only goes to the back of the queue.
    if (wait < SLICE_MS / 2) enqueue(this.slice);
    else setTimeout(enqueue, wait, this.slice).unref();
  }
}

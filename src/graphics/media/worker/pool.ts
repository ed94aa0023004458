import type { MediaService } from "../../../core.js";
import { OtherDecoder } from "../other-formats/decoder.js";
import { type Frames, type Job, type Reply, runJob } from "./job.js";
import { workerScript } from "./script.js";

type Thread = ReturnType<NonNullable<MediaService["startWorker"]>>;

/** For all the apps of a process together. It bounds the processor time and the memory that decoding takes. */
const MOST_WORKERS = 2;

interface Task {
  readonly job: Job;
  readonly owner: object;
  readonly resolve: (frames: Frames) => void;
  readonly reject: (error: unknown) => void;
}

/** Runs jobs on worker threads, which end as soon as there is nothing to do. Owners take turns, each in its own order. */
export class WorkerPool {
  /** The owner whose turn is next comes first. */
  private readonly waiting = new Map<object, Set<Task>>();
  /** Each running task, with a function that abandons it. */
  private readonly running = new Map<Task, () => void>();
  private workers = 0;

  constructor(private readonly media: MediaService | undefined) {}

  /** The promise of a job that is cancelled rejects. */
  run(job: Job, owner: object): { frames: Promise<Frames>; cancel(): void } {
    let task: Task;
    const frames = new Promise<Frames>((resolve, reject) => {
      task = { job, owner, resolve, reject };
      this.waiting.set(owner, (this.waiting.get(owner) ?? new Set<Task>()).add(task));
    });
    if (this.workers < MOST_WORKERS) void this.work();
    const cancel = (): void => {
      task.reject(new Error("it is no longer wanted"));
      this.remove(task);
      this.running.get(task)?.();
      this.running.delete(task);
    };
    return { frames, cancel };
  }

  private remove(task: Task): void {
    const tasks = this.waiting.get(task.owner);
    if (tasks?.delete(task) && tasks.size === 0) this.waiting.delete(task.owner);
  }

  private next(): Task | undefined {
    const busy = new Set([...this.running.keys()].map(({ owner }) => owner));
    const owners = [...this.waiting.keys()];
    const owner = owners.find((other) => !busy.has(other)) ?? owners[0];
    const tasks = owner && this.waiting.get(owner);
    if (!owner || !tasks) return undefined;
    const [task] = tasks;
    this.waiting.delete(owner);
    this.waiting.set(owner, tasks);
    this.remove(task as Task);
    return task;
  }

  private async work(): Promise<void> {
    this.workers++;
    // There is no script in a bundle of the unbuilt source.
    const script = await workerScript().catch(() => undefined);
    let thread: Thread | undefined;
    const other = new OtherDecoder(this.media);
    for (let task = this.next(); task; task = this.next()) {
      const abandoned = new Promise<undefined>((resolve) => this.running.set(task, () => resolve(undefined)));
      const { job } = task;
      if (script !== undefined && !job.otherFormat) thread ??= await this.start(script);
      // It may have been cancelled while the thread started.
      if (!this.running.has(task)) continue;
      try {
        const decoding = job.otherFormat
          ? other.ask(job, job.otherFormat)
          : ((thread?.ask(job) as Promise<Reply> | undefined) ?? runJob(job));
        const reply = await Promise.race([abandoned, decoding]);
        if (!reply) throw new Error("it is no longer wanted");
        if ("error" in reply) task.reject(new Error(reply.error));
        else task.resolve(reply);
      } catch (error) {
        // Ending the thread is the only way to stop a decoder, and one that has crashed is of no more use.
        thread?.close();
        thread = undefined;
        other.close();
        task.reject(error);
      }
      this.running.delete(task);
    }
    thread?.close();
    other.close();
    this.workers--;
  }

  /** It gives nothing where threads are missing or forbidden, as by a page's content security policy. */
  private async start(script: string): Promise<Thread | undefined> {
    let thread: Thread | undefined;
    try {
      thread = this.media?.startWorker?.(script);
      // Any reply shows that the script runs, and a job with no bytes gets one at once.
      await thread?.ask({ bytes: new Uint8Array(0) });
      return thread;
    } catch {
      thread?.close();
      return undefined;
    }
  }
}

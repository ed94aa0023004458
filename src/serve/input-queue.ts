import type { Input } from "../app/backend.js";
import type { KeyInput } from "../events/input.js";
import { endOfTextRun, LONG_RUN } from "../events/text-run.js";
import type { Size } from "../geometry/size.js";
import type { Job, TimeShare } from "./time-share.js";

/** Where a queue's input goes. */
export interface InputTarget {
  /** Runs `work`, and then draws at most one frame: at once if `work` returns true. It never throws. */
  inOneFrame(work: () => boolean): void;
  send(inputs: readonly Input[]): void;
  /** Offers a long run of printable keys as one edit. If it is not taken, each key goes to `send` in a step of its own. */
  sendTextRun?(keys: readonly KeyInput[]): boolean;
  /** How many bytes have come from the client that are not queued yet. */
  unread(): number;
  /** All that was queued has been handled, so the transport may read on. */
  caughtUp(): void;
}

/** Nobody types this far ahead of the screen. */
const FLOOD_BYTES = 4096;
/** A window of 800×250 cells is larger than people use, and each change of its size is a very long step. */
const FLOOD_CELLS = 200_000;

/** Runs of text can grow a line by megabytes in seconds, and each one lays it out again, so they are slowed sooner. */
const LONG_TEXT_RUN_MS = 2;

/** Moves and wheel turns come in floods, and keep to the frame rate. */
const isUrgent = (input: Input): boolean =>
  input.type !== "wheel" && !(input.type === "pointer" && input.action === "move");

/** One app's input, which is handled in order and in time slices. The transport holds back what does not fit. */
export class InputQueue implements Job {
  longStepMs: number | undefined;
  private inputs: Input[] = [];
  private next = 0;
  /** The end of the last run of printable keys that was looked at, so that none is looked at twice. */
  private runEnd = 0;
  private readonly actions: (() => void)[] = [];
  private closed = false;
  /** The cells of the largest size that is waiting, or 0. */
  private resizeCells = 0;

  constructor(
    private readonly share: TimeShare,
    private readonly target: InputTarget,
  ) {}

  get isEmpty(): boolean {
    return this.next === this.inputs.length && this.actions.length === 0;
  }

  get isFlood(): boolean {
    return this.resizeCells >= FLOOD_CELLS || this.target.unread() >= FLOOD_BYTES;
  }

  /** Says that a change to this size is about to be queued. `add` notices those among its inputs. */
  expectResize({ width, height }: Size): void {
    this.resizeCells = Math.max(this.resizeCells, width * height);
  }

  add(inputs: readonly Input[]): void {
    if (this.closed) return;
    for (const input of inputs) {
      if (input.type === "resize") this.expectResize(input);
      this.inputs.push(input);
    }
    this.share.run(this);
  }

  /** Queues actions. Each runs once no input is waiting, which includes any that the action before it added. */
  afterwards(...actions: (() => void)[]): void {
    if (this.closed) return;
    this.actions.push(...actions);
    this.share.run(this);
  }

  /** The app has ended, so what is still waiting has nowhere to go. */
  close(): void {
    this.closed = true;
    this.inputs = [];
    this.next = this.runEnd = this.actions.length = 0;
    this.share.cancel(this);
  }

  runUntil(deadline: number): boolean {
    this.longStepMs = undefined;
    if (this.isEmpty) return false;
    // The frame is drawn inside the slice, so that its cost counts towards the client's rest.
    this.target.inOneFrame(() => {
      let urgent = this.resizeCells > 0;
      do urgent = this.step() || urgent;
      while (!this.isEmpty && performance.now() < deadline);
      return urgent;
    });
    if (!this.isEmpty) return true;
    this.resizeCells = 0;
    this.target.caughtUp();
    return false;
  }

  /** Handles one input or action, and returns whether the user is waiting to see the result. */
  private step(): boolean {
    const input = this.inputs[this.next];
    if (!input) {
      this.actions.shift()?.();
      return false;
    }
    if (this.next >= this.runEnd) {
      this.runEnd = endOfTextRun(this.inputs, this.next);
      const isLong = this.runEnd - this.next >= LONG_RUN;
      if (isLong && this.target.sendTextRun?.(this.inputs.slice(this.next, this.runEnd) as KeyInput[])) {
        this.longStepMs = LONG_TEXT_RUN_MS;
        this.advanceTo(this.runEnd);
        return true;
      }
    }
    this.advanceTo(this.next + 1);
    this.target.send([input]);
    return isUrgent(input);
  }

  private advanceTo(index: number): void {
    this.next = index;
    if (index === this.inputs.length) this.next = this.runEnd = this.inputs.length = 0;
  }
}

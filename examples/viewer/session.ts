import { computed, signal } from "triptych-ui";
import type { ViewedFile } from "./file.js";
import { findLine, patternOf } from "./search.js";

export type Prompt = "search" | "filter" | "line";

/** How many lines show above one that is jumped to. */
const CONTEXT = 2;

/** How a file is being looked at, and what the keys do to that. */
export class Session {
  readonly follow;
  readonly wrap = signal(true);
  readonly numbers = signal(true);
  readonly preview = signal(false);
  readonly topIndex = signal(0);
  readonly prompt = signal<Prompt | undefined>(undefined);
  readonly query = signal("");
  readonly filtering = signal(false);
  readonly pattern = computed(() => patternOf(this.query.value));
  /** The line last jumped to, counted from the start of the stream. */
  readonly current = signal(-1);
  /** Shown until the next key. */
  readonly notice = signal("");

  /** Moves whatever shows: the lines, the matches or the preview. */
  scrollBy: ((rows: number) => void) | undefined;

  constructor(
    readonly file: ViewedFile,
    follow: boolean,
  ) {
    this.follow = signal(follow);
  }

  get canPreview(): boolean {
    return /\.(md|markdown)$/i.test(this.file.name) && this.file.source.value !== "";
  }

  answer(text: string): void {
    const prompt = this.prompt.value;
    this.prompt.value = undefined;
    this.preview.value = false;
    this.filtering.value = prompt === "filter" && text !== "";
    if (prompt === "line") {
      this.goTo(text.trim());
      return;
    }
    this.query.value = text;
    this.current.value = -1;
    if (prompt === "search") this.next(1);
  }

  next(step: 1 | -1): void {
    const { lines } = this.file;
    if (!this.pattern.value) return;
    const top = this.topIndex.value;
    const current = this.current.value - lines.dropped;
    const from = this.current.value >= 0 && current >= top ? current + step : top;
    const index = findLine(lines, this.pattern.value, from, step);
    if (index < 0) this.notice.value = `“${this.query.value}” is not found`;
    else this.jump(index);
    if (index >= 0 && (index - from) * step < 0) this.notice.value = `Went round to the ${step > 0 ? "start" : "end"}`;
  }

  clear(): void {
    this.query.value = "";
    this.filtering.value = false;
    this.current.value = -1;
  }

  private goTo(text: string): void {
    const { dropped, length } = this.file.lines;
    const index = Number(text.replace(/[,_ ]/g, "")) - 1 - dropped;
    if (Number.isInteger(index) && index >= 0 && index < length) this.jump(index);
    else if (text !== "") this.notice.value = `There is no line ${text}`;
  }

  private jump(index: number): void {
    this.filtering.value = this.preview.value = this.follow.value = false;
    this.current.value = this.file.lines.dropped + index;
    this.topIndex.value = Math.max(0, index - CONTEXT);
  }
}

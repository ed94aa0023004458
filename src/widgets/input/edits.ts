/** A selection, as offsets in UTF-16 code units. The caret is at `head`. */
export interface TextSelection {
  readonly anchor: number;
  readonly head: number;
}

/** At `from`, `removed` gave way to `inserted`. */
export interface Change {
  readonly from: number;
  readonly removed: string;
  readonly inserted: string;
}

/** A run of `typing` or of `erasing` is undone as one. */
export type EditKind = "typing" | "erasing" | "other";

export interface Edit extends Change {
  readonly kind: EditKind;
  readonly before: TextSelection;
}

/** Equal stretches of this length are skipped whole, which is far faster than comparing their characters. */
const STRETCH = 256;

/** The one change that turns a text into another. */
export function difference(before: string, after: string): Change {
  const most = Math.min(before.length, after.length);
  let from = 0;
  const startsAlike = (): boolean => before.slice(from, from + STRETCH) === after.slice(from, from + STRETCH);
  while (from + STRETCH <= most && startsAlike()) from += STRETCH;
  while (from < most && before.charCodeAt(from) === after.charCodeAt(from)) from++;
  let tail = 0;
  const endOf = (text: string): string => text.slice(text.length - tail - STRETCH, text.length - tail);
  while (tail + STRETCH <= most - from && endOf(before) === endOf(after)) tail += STRETCH;
  while (tail < most - from && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { from, removed: before.slice(from, before.length - tail), inserted: after.slice(from, after.length - tail) };
}

function merged(last: Edit, next: Edit, followsSpace: boolean): Edit | undefined {
  if (next.kind === "other" || next.kind !== last.kind) return undefined;
  if (next.kind === "typing") {
    const startsWord = followsSpace && /\S/.test(next.inserted);
    const follows = next.removed === "" && next.from === last.from + last.inserted.length;
    if (!follows || startsWord) return undefined;
    const { from, removed, kind, before } = last;
    return { from, removed, inserted: last.inserted + next.inserted, kind, before };
  }
  if (next.from === last.from) return { ...last, removed: last.removed + next.removed };
  if (next.from + next.removed.length !== last.from) return undefined;
  return { ...last, from: next.from, removed: next.removed + last.removed };
}

const MAX_STEPS = 1000;

/** What a field can undo and redo. It holds changes, not copies, so a step in a large text is small. */
export class EditLog {
  readonly done: Edit[] = [];
  readonly undone: Edit[] = [];
  /** Whether the next edit may join the last. */
  open = false;
  /** Whether the last edit did. It is noted apart, since reading the end of a step that keeps growing would copy it. */
  private endsInSpace = false;

  get isEmpty(): boolean {
    return this.done.length + this.undone.length === 0;
  }

  add(edit: Edit): void {
    const last = this.open ? this.done.at(-1) : undefined;
    const joined = last && merged(last, edit, this.endsInSpace);
    this.endsInSpace = /\s/.test(edit.inserted.slice(-1));
    if (joined) this.done.pop();
    if (this.done.push(joined ?? edit) > MAX_STEPS) this.done.shift();
    this.undone.length = 0;
    this.open = true;
  }

  clear(): void {
    this.done.length = this.undone.length = 0;
  }
}

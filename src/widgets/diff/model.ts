/** One line of a hunk. */
export interface DiffLine {
  readonly kind: "unchanged" | "added" | "removed";
  /** What precedes it in a patch: one character, or in a merge one for each parent. */
  readonly sign: string;
  /** Without its line feed. A carriage return is kept. */
  readonly text: string;
  /** Its numbers before and after the change, where it exists. In a merge, `before` counts in the first parent. */
  readonly before: number | undefined;
  readonly after: number | undefined;
  /** Whether it ends its file without a line feed. */
  lacksNewline: boolean;
}

export interface Hunk {
  /** The `@@` line. Two texts that are compared here make one hunk, which has none. */
  readonly header: string | undefined;
  readonly lines: readonly DiffLine[];
  /** Why the lines are not what they should be: the patch ended early, or the texts were too different to align. */
  readonly flaw?: "cutShort" | "tooDifferent";
}

export type FileStatus = "modified" | "added" | "deleted" | "renamed" | "copied";

export interface DiffFile {
  oldPath: string;
  path: string;
  status: FileStatus;
  isBinary: boolean;
  /** The lines of its header that the fields above do not cover, such as modes and hashes. */
  readonly details: string[];
  readonly hunks: Hunk[];
}

/** A patch is a series of files and of the lines around them, such as a commit's message. */
export type Section = DiffFile | string;

/** A stretch of a string, by offsets. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The cached value for a key, which is made on first use. */
export function cached<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = make();
    cache.set(key, value);
  }
  return value;
}

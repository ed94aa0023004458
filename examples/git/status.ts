import { decode } from "./git.js";

export const GROUPS = ["Conflicts", "Unstaged", "Untracked", "Staged"] as const;
export type Group = (typeof GROUPS)[number];

/** A file with changes. One that is partly staged makes two. */
export interface Entry {
  readonly group: Group;
  /** Git's letter for the change, such as M, A, D or R. */
  readonly letter: string;
  /** The name to show. */
  readonly name: string;
  /** The exact bytes of its path, and of the path that it was renamed from. */
  readonly paths: readonly Buffer[];
}

export interface Status {
  /** The branch, or the start of the hash of a detached head. */
  readonly head: string;
  /** The hash of the last commit, if there is one. */
  readonly commit: string | undefined;
  readonly ahead: number;
  readonly behind: number;
  readonly entries: readonly Entry[];
}

/** How many fields come before the path in each kind of record. */
const FIELDS: Record<string, number> = { "1": 8, "2": 9, u: 10, "?": 1 };

/** Reads `git status --porcelain=v2 --branch -z`. */
export function parseStatus(output: Buffer): Status {
  const records = output.toString("latin1").split("\0");
  const headers = new Map<string, string>();
  const entries: Entry[] = [];
  const bytes = (text: string): Buffer => Buffer.from(text, "latin1");
  const add = (group: Group, letter: string, paths: Buffer[]): void => {
    if (letter !== ".") entries.push({ group, letter, name: decode(paths[0] as Buffer), paths });
  };
  for (let index = 0; index < records.length; index++) {
    const fields = (records[index] as string).split(" ");
    const [kind = "", code = ""] = fields;
    if (kind === "#") headers.set(code, decode(bytes(fields.slice(2).join(" "))));
    if (!(kind in FIELDS)) continue;
    const path = bytes(fields.slice(FIELDS[kind]).join(" "));
    const origin = kind === "2" ? [bytes(records[++index] as string)] : [];
    const pathsFor = (letter: string): Buffer[] => (letter === "R" ? [path, ...origin] : [path]);
    const [staged = ".", unstaged = "."] = code;
    if (kind === "?") add("Untracked", "?", [path]);
    else if (kind === "u") add("Conflicts", "U", [path]);
    else {
      add("Staged", staged, pathsFor(staged));
      add("Unstaged", unstaged, pathsFor(unstaged));
    }
  }
  const [commit = "", branch = ""] = [headers.get("branch.oid"), headers.get("branch.head")];
  const [ahead = 0, behind = 0] = headers.get("branch.ab")?.match(/\d+/g)?.map(Number) ?? [];
  const head = branch === "(detached)" ? `detached at ${commit.slice(0, 7)}` : branch;
  return { head, commit: commit === "(initial)" ? undefined : commit, ahead, behind, entries };
}

import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { decode, type GitOptions, git } from "./git.js";
import { type Entry, parseStatus, type Status } from "./status.js";

export interface Commit {
  readonly hash: string;
  readonly date: string;
  readonly author: string;
  /** The branches and tags that point to it. */
  readonly refs: string;
  readonly subject: string;
}

export interface Branch {
  /** The full name, such as `refs/heads/main`, which cannot be taken for an option or a tag. */
  readonly ref: string;
  readonly name: string;
  readonly isCurrent: boolean;
  readonly isRemote: boolean;
  /** Such as "ahead 2". */
  readonly tracking: string;
}

/** These undo the settings that would make a diff something that Git cannot apply. */
const PATCH = [
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "--submodule=short",
  "--src-prefix=a/",
  "--dst-prefix=b/",
  "-U3",
];
const LOG = ["--no-color", "--no-show-signature", "--encoding=UTF-8"];

/** The commands that the app needs. Names go after `--` or through standard input, and are never read as patterns. */
export class Repository {
  private constructor(readonly root: string) {}

  /** Finds the repository that a folder is in. */
  static async open(folder: string): Promise<Repository> {
    const root = await git(folder, ["rev-parse", "--show-toplevel"]);
    return new Repository(root.toString().replace(/\n$/, ""));
  }

  private run(args: readonly string[], options?: GitOptions): Promise<Buffer> {
    return git(this.root, args, options);
  }

  private async text(args: readonly string[], options?: GitOptions): Promise<string> {
    return decode(await this.run(args, options));
  }

  /** The output's lines, each split into its fields. */
  private async records(args: readonly string[], signal: AbortSignal): Promise<string[][]> {
    const lines = (await this.text(args, { signal })).split("\n");
    return lines.filter(Boolean).map((line) => line.split("\0"));
  }

  async status(signal: AbortSignal): Promise<Status> {
    return parseStatus(
      await this.run(["status", "--porcelain=v2", "--branch", "--untracked-files=all", "-z"], { signal }),
    );
  }

  async diff({ group, name, paths }: Entry, signal: AbortSignal): Promise<Buffer> {
    if (!paths.every((path) => isUtf8(path)))
      return Buffer.from("This name is not UTF-8. The file can be staged, but not shown.");
    if (group === "Untracked") {
      if (name.endsWith("/")) return Buffer.from("This folder is a repository of its own.");
      // Even after "--", a dash alone means standard input.
      const path = name === "-" ? "./-" : name;
      return this.run(["diff", ...PATCH, "--no-index", "--", "/dev/null", path], { signal, alsoFine: 1 });
    }
    const side = group === "Staged" ? ["--cached"] : [];
    return this.run(["--literal-pathspecs", "diff", ...PATCH, "-M", ...side, "--", ...paths.map(String)], { signal });
  }

  async log(ref: string, count: number, signal: AbortSignal): Promise<Commit[]> {
    const format = "--format=%H%x00%as%x00%an%x00%D%x00%s";
    const records = await this.records(["log", ...LOG, format, `--max-count=${count}`, ref, "--"], signal);
    return records.map(([hash = "", date = "", author = "", refs = "", subject = ""]) => ({
      hash,
      date,
      author,
      refs,
      subject,
    }));
  }

  show(hash: string, signal: AbortSignal): Promise<string> {
    return this.text(["show", ...LOG, ...PATCH, "--format=medium", "--decorate", "-M", hash, "--"], { signal });
  }

  /** What a branch has changed since it left the current one, or its last commit if it has none of its own. */
  async branchChanges({ ref }: Branch, signal: AbortSignal): Promise<string> {
    const commits = await this.text(["log", ...LOG, "--format=%h %s", "--ignore-missing", ref, "^HEAD", "--"], {
      signal,
    });
    if (commits === "") return this.show(ref, signal);
    const base = await this.text(["merge-base", "HEAD", ref], { signal }).catch(() => "");
    if (base === "") return commits;
    return `${commits}\n${await this.text(["diff", ...PATCH, "-M", base.trim(), ref, "--"], { signal })}`;
  }

  async branches(signal: AbortSignal): Promise<Branch[]> {
    const format = "--format=%(refname)%00%(HEAD)%00%(upstream:track,nobracket)%00%(symref)";
    const records = await this.records(["for-each-ref", format, "refs/heads", "refs/remotes"], signal);
    return records
      .filter(([, , , target]) => !target)
      .map(([ref = "", head, tracking = ""]) => ({
        ref,
        name: ref.split("/").slice(2).join("/"),
        isCurrent: head === "*",
        isRemote: ref.startsWith("refs/remotes/"),
        tracking,
      }));
  }

  private async withPaths(command: string, entries: readonly Entry[]): Promise<void> {
    // With no path at all, Git would act on every file.
    if (entries.length === 0) return;
    const input = Buffer.concat(entries.flatMap(({ paths }) => paths.flatMap((path) => [path, Buffer.of(0)])));
    await this.run(["--literal-pathspecs", ...command.split(" "), "--pathspec-from-file=-", "--pathspec-file-nul"], {
      input,
    });
  }

  async stage(entries: readonly Entry[]): Promise<void> {
    // A tracked file may lie in an ignored folder, which a plain `add` refuses.
    await this.withPaths(
      "add --update",
      entries.filter(({ group }) => group !== "Untracked"),
    );
    await this.withPaths(
      "add",
      entries.filter(({ group }) => group === "Untracked"),
    );
  }

  unstage(entries: readonly Entry[]): Promise<void> {
    return this.withPaths("reset --quiet", entries);
  }

  async applyToIndex(patch: Buffer, reverse: boolean): Promise<void> {
    await this.run(["apply", "--cached", "--whitespace=nowarn", ...(reverse ? ["--reverse"] : [])], { input: patch });
  }

  /** Gives Git's summary, such as "[main 1a2b3c4] Fix the build". */
  async commit(message: string, amend: boolean): Promise<string> {
    const args = ["commit", "--file=-", "--cleanup=whitespace", ...(amend ? ["--amend"] : [])];
    return (await this.text(args, { input: message })).split("\n")[0] as string;
  }

  async lastMessage(): Promise<string> {
    return (await this.text(["log", ...LOG, "--max-count=1", "--format=%B"])).trimEnd();
  }

  /** The message that Git has prepared for a merge or a cherry-pick that is under way, if there is one. */
  async preparedMessage(): Promise<string> {
    const path = (await this.text(["rev-parse", "--git-path", "MERGE_MSG"])).trimEnd();
    const input = await readFile(resolve(this.root, path)).catch(() => undefined);
    return input ? (await this.text(["stripspace", "--strip-comments"], { input })).trimEnd() : "";
  }

  async signsCommits(): Promise<boolean> {
    return (await this.text(["config", "--type=bool", "--default=false", "commit.gpgSign"])).trim() === "true";
  }

  async switchTo({ name, ref, isRemote }: Branch): Promise<void> {
    await this.run(isRemote ? ["switch", "--track", "--", ref] : ["switch", "--no-guess", "--", name]);
  }

  async createBranch(name: string): Promise<void> {
    await this.run(["switch", `--create=${name}`]);
  }
}

import { builtin } from "../builtin.js";

// Processes take turns through a folder beside the file, `NAME.lock`. A writer puts a draft in it, and holds the lock if
// that is the only one there. It fills the draft and renames it over the file, which commits and unlocks in one step.
// To take the lock from a writer that has died or hangs, another deletes its draft. If that writer wakes up, its rename
// fails and it starts again, so a wrong guess about it never loses a write.

/** A draft that stays for this long is taken to be abandoned, even if its process seems to be there. */
const ABANDONED_MS = 10_000;
const LONGEST_PAUSE_MS = 20;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** For `catch`: passes over the errors that have one of these codes. */
export const ignoring =
  (...codes: string[]) =>
  (error: unknown): undefined => {
    if (!codes.includes(codeOf(error) ?? "")) throw error;
  };

const thisHost = (): string => encodeURIComponent(builtin("os").hostname());
const draftName = (): string => `${process.pid}@${thisHost()}@${Math.random().toString(36).slice(2)}`;

function writerHasEnded(draft: string): boolean {
  const [pid, host] = draft.split("@");
  if (host !== thisHost() || !(Number(pid) > 0)) return false;
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/** Waits for the lock, and gives the path of the empty draft that holds it. */
async function lock(folder: string): Promise<string> {
  const fs = builtin("fs/promises");
  const { dirname, join } = builtin("path");
  const drafts = async (): Promise<string[]> => (await fs.readdir(folder).catch(ignoring("ENOENT"))) ?? [];
  let firstSeen = new Map<string, number>();
  for (let attempt = 1; ; attempt++) {
    const others = await drafts();
    if (others.length === 0) {
      const name = draftName();
      const draft = join(folder, name);
      await fs.mkdir(dirname(folder), { recursive: true });
      await fs.mkdir(folder).catch(ignoring("EEXIST"));
      // The last writer may remove the folder just now, and then the draft is not among those listed.
      await fs.writeFile(draft, "", { flag: "wx", mode: 0o600 }).catch(ignoring("ENOENT"));
      const present = await drafts();
      if (present.length === 1 && present[0] === name) return draft;
      await fs.rm(draft, { force: true });
    }
    const now = performance.now();
    firstSeen = new Map(others.map((name) => [name, firstSeen.get(name) ?? now]));
    for (const [name, since] of firstSeen) {
      if (writerHasEnded(name) || now - since > ABANDONED_MS) await fs.rm(join(folder, name), { force: true });
    }
    await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(attempt * 2, LONGEST_PAUSE_MS)));
  }
}

/** Makes a rename last through a power cut. Some systems cannot, and the file has been replaced all the same. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await builtin("fs/promises")
    .open(folder, "r")
    .catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** Fills a draft and puts it in the file's place. It gives false if the lock was taken away first. */
async function commit(draft: string, path: string, content: string): Promise<boolean> {
  const fs = builtin("fs/promises");
  const old = await fs.stat(path).catch(ignoring("ENOENT"));
  // A rename would replace even a file that was made read-only.
  if (old) await fs.access(path, fs.constants.W_OK);
  try {
    const handle = await fs.open(draft, "r+");
    try {
      await handle.writeFile(content);
      if (old) await handle.chown(old.uid, old.gid).catch(() => {});
      if (old) await handle.chmod(old.mode);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await fs.rename(draft, path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return false;
    throw error;
  }
  await syncFolder(builtin("path").dirname(path));
  return true;
}

/**
 * Replaces a file with the text that `produce` gives, unless it gives none. No other process replaces the file between
 * the call of `produce` and the write, and a reader sees either all of the old text or all of the new.
 */
export async function replaceFile(path: string, produce: () => Promise<string | undefined>): Promise<void> {
  const fs = builtin("fs/promises");
  const folder = `${path}.lock`;
  for (;;) {
    const draft = await lock(folder);
    try {
      const content = await produce();
      if (content === undefined || (await commit(draft, path, content))) return;
    } finally {
      await fs.rm(draft, { force: true });
      // This fails if the next writer is already there.
      await fs.rmdir(folder).catch(() => {});
    }
  }
}

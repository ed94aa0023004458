import { type FSWatcher, watch } from "node:fs";
import { dirname, join } from "node:path";

/** An editor's save can be several writes and a rename. */
const SETTLE_MS = 20;
const SOURCE = /^[^.#].*\.([mc]?[jt]sx?|css|json)$/;

/** macOS and Windows report a name as it is stored, which may differ in case or in Unicode form from how it was imported. */
const folded = (path: string): string => path.normalize().toLowerCase();

/**
 * Watches the folders of some files rather than the files, because editors save by replacing a file, and because the
 * cure for a failed import may be a new one.
 */
export class SourceWatcher {
  private readonly folders = new Map<string, FSWatcher>();
  private readonly files = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  /** `broken` says whether any source file counts, and not only those that were loaded. */
  constructor(
    private readonly onChange: () => void,
    private readonly broken: () => boolean,
  ) {}

  add(path: string): void {
    const folder = dirname(path);
    this.files.add(folded(path));
    const watcher = watch(folder, (_, name) => {
      if (!name || !(this.files.has(folded(join(folder, name))) || (this.broken() && SOURCE.test(name)))) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(this.onChange, SETTLE_MS);
    });
    watcher.on("error", () => watcher.close());
    // A folder that was removed and made again, as by a change of branch, is not the one that was being watched.
    this.folders.get(folder)?.close();
    this.folders.set(folder, watcher);
  }
}

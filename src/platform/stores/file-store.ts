import { fileURLToPath } from "node:url";
import { type Store, Subscribers } from "../../state/store.js";
import { decodeText } from "../../text/decode.js";
import { builtin } from "../builtin.js";
import { jsonErrorLine } from "./json-error.js";
import { ignoring, replaceFile } from "./replace-file.js";

const FORMAT = "triptych-store";
const VERSION = 1;
const SHAPE = `{ "format": "${FORMAT}", "version": ${VERSION}, "values": { ... } }`;
/** How often the file is looked at where its folder cannot be watched. */
const POLL_MS = 250;

interface Contents {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly values: Readonly<Record<string, unknown>>;
}

function parseJson(bytes: Uint8Array): unknown {
  let text: string;
  try {
    text = decodeText(bytes, true);
  } catch (cause) {
    throw new Error("it is not JSON in UTF-8 or UTF-16, so save it in one of those encodings", { cause });
  }
  try {
    return JSON.parse(text);
  } catch (cause) {
    // The engine's own message may quote the file, and this one may be shown to a server's users.
    throw new Error(`it is not JSON at line ${jsonErrorLine(text)}`, { cause });
  }
}

function parse(bytes: Uint8Array): Contents {
  if (bytes.length === 0) throw new Error("it is empty");
  const contents = parseJson(bytes) as Partial<Contents> | null;
  if (contents?.format !== FORMAT) throw new Error(`it was not written by fileStore, whose files hold ${SHAPE}`);
  const { version, values } = contents;
  if (typeof version !== "number") throw new Error(`its "version" must be the number ${VERSION}, with no quotes`);
  if (version !== VERSION) throw new Error(`its format is version ${version}, and this release reads ${VERSION}`);
  if (typeof values !== "object" || values === null || Array.isArray(values))
    throw new Error('it has no values, which belong in an object under "values"');
  return contents as Contents;
}

async function load(path: string): Promise<Contents> {
  const fs = builtin("fs/promises");
  const stats = await fs.stat(path).catch(ignoring("ENOENT"));
  if (!stats) return { format: FORMAT, version: VERSION, values: {} };
  if (!stats.isFile()) throw new Error("it is not a file");
  return parse(await fs.readFile(path));
}

const textIn = ({ values }: Contents, key: string): string | undefined =>
  Object.hasOwn(values, key) ? JSON.stringify(values[key]) : undefined;

/** The file that a path leads to, even if it is not there yet. A symbolic link must stay a link. */
function followLinks(path: string): string {
  const { readlinkSync, realpathSync } = builtin("fs");
  const { dirname, resolve } = builtin("path");
  let target = path;
  try {
    // A loop of links is reported when the file is read.
    for (let hops = 0; hops < 40; hops++) target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  } catch {
    // It is not a link.
  }
  return target;
}

/** Calls `onChange` when a file may have changed. It does not keep the process running. */
function watchFile(path: string, onChange: () => void): () => void {
  const fs = builtin("fs");
  const { basename, dirname } = builtin("path");
  let watcher: import("node:fs").FSWatcher | undefined;
  const poll = (): void => {
    watcher?.close();
    fs.watchFile(path, { persistent: false, interval: POLL_MS }, onChange);
  };
  try {
    // Each write makes a new file, so it is the folder that is watched.
    watcher = fs.watch(dirname(path), { persistent: false }, (_, name) => {
      const folderHasGone = name === basename(dirname(path)) && !fs.existsSync(path);
      if (folderHasGone) poll();
      if (folderHasGone || !name || name === basename(path)) onChange();
    });
    watcher.on("error", poll);
  } catch {
    // The folder is not there yet, or the system has no watches left.
    poll();
  }
  return () => {
    watcher?.close();
    fs.unwatchFile(path, onChange);
  };
}

/**
 * A store in one JSON file, which the processes of one machine can share. The file and its folder are made at the first
 * write. Each write is atomic, and a file that cannot be read is never replaced.
 */
export function fileStore(path: string | URL): Store {
  if (!(path instanceof URL) && (typeof path !== "string" || path === ""))
    throw new TypeError("fileStore needs the path of a file.");
  const file = builtin("path").resolve(path instanceof URL ? fileURLToPath(path) : path);
  const subscribers = new Subscribers();
  let stopWatching: (() => void) | undefined;
  let nextRead: Promise<Contents> | undefined;
  let lastWrite: Promise<unknown> = Promise.resolve();

  const explain = (cause: Error): never => {
    const reason = cause.message.replace(/\.$/, "");
    const error = new Error(`Cannot use the store ${file}: ${reason}. The file is left as it is.`, { cause });
    throw Object.assign(error, { path: file });
  };
  const rewrite = async (key: string, change: Parameters<Store["update"]>[1]): Promise<string | undefined> => {
    const contents = await load(file);
    const text = change(textIn(contents, key));
    if (text === undefined) return undefined;
    return `${JSON.stringify({ ...contents, values: { ...contents.values, [key]: JSON.parse(text) } }, null, 2)}\n`;
  };

  return {
    async read(key) {
      // A change makes every key ask at the same moment, and one read serves them all.
      nextRead ??= Promise.resolve().then(() => {
        nextRead = undefined;
        return load(file).catch(explain);
      });
      return textIn(await nextRead, key);
    },
    update(key, change) {
      const written = lastWrite.then(() => replaceFile(followLinks(file), () => rewrite(key, change))).catch(explain);
      lastWrite = written.catch(() => {});
      return written;
    },
    subscribe(key, listener) {
      const remove = subscribers.add(key, listener);
      stopWatching ??= watchFile(followLinks(file), () => subscribers.notifyAll());
      return () => {
        remove();
        if (!subscribers.isEmpty) return;
        stopWatching?.();
        stopWatching = undefined;
      };
    },
  };
}

// A terminal has no report for a drop. It pastes the paths of the files, quoted as it thinks a shell would like them.

import { BaseEvent, dispatch, handlersInOrder } from "../events/dispatch.js";
import type { DroppedFile } from "../view/events.js";
import type { ViewNode } from "../view/tree/node.js";
import type { App } from "./use-app.js";

/** A longer paste is text. */
const LONGEST_PASTE = 1_000_000;
const MOST_BYTES = 2 ** 30;

const WINDOWS_PATH = /^(?:[a-z]:[\\/]|\\\\[^\\])/i;
/** A word of a POSIX shell is any run of quoted, escaped and plain parts. */
const POSIX_PART = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)|([ \t\r\n]+)|(.)/gs;

/** It gives nothing where a quote is not closed. */
function posixWords(text: string): string[] | undefined {
  const words = [""];
  for (const [, single, double, escaped, plain, space, other] of text.matchAll(POSIX_PART)) {
    if (space) words.push("");
    else if (other && /['"\\]/.test(other)) return undefined;
    else words.push(words.pop() + (single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped ?? plain ?? other ?? ""));
  }
  return words;
}

/** On Windows a backslash is part of the path. PowerShell's quotes are single, and one inside them is doubled. */
const windowsWords = (text: string): string[] =>
  Array.from(
    text.matchAll(/"([^"]*)"|'((?:[^']|'')*)'|\S+/g),
    ([plain, double, single]) => double ?? single?.replaceAll("''", "'") ?? plain,
  );

/** The absolute path that a word stands for, if any. */
function pathOf(word: string): string | undefined {
  const fromUrl = /^file:\/\/(?:localhost)?(\/.*)$/i.exec(word)?.[1];
  try {
    const path = fromUrl ? decodeURIComponent(fromUrl).replace(/^\/(?=[a-z]:\/)/i, "") : word;
    return (/^\/[^/]/.test(path) || WINDOWS_PATH.test(path)) && !path.includes("\0") ? path : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The paths in a paste that holds nothing else. Some terminals do not quote at all, so a whole line can be a path, but
 * only if `exists` can tell that from a sentence.
 */
export function pathsIn(pasted: string, exists?: (path: string) => boolean): string[] | undefined {
  if (pasted.length > LONGEST_PASTE) return undefined;
  const text = pasted.trim();
  const words = WINDOWS_PATH.test(text.replace(/^["']/, "")) ? windowsWords(text) : posixWords(text);
  for (const candidates of [words, exists && text.split(/[\r\n]+/)]) {
    const paths = candidates?.map(pathOf);
    if (paths?.every((path): path is string => path !== undefined && (exists?.(path) ?? true))) return paths;
  }
  return undefined;
}

const nameOf = (path: string): string =>
  path
    .split(WINDOWS_PATH.test(path) ? /[\\/]/ : "/")
    .filter(Boolean)
    .at(-1) ?? path;

function filesIn(text: string, { isLocal, media }: App): DroppedFile[] | undefined {
  if (isLocal && media?.exists) {
    // To look for a path on a network share could block the app, so such a path is taken on trust.
    const exists = (path: string): boolean => path.startsWith("\\\\") || media.exists?.(path) === true;
    return pathsIn(text, exists)?.map((path) => ({
      name: nameOf(path),
      path,
      bytes: () => media.read(path, MOST_BYTES).bytes,
    }));
  }
  // The path is on the client's machine. On this one it would name another file, which is not the client's to read.
  return pathsIn(text)?.map((remotePath) => {
    const name = nameOf(remotePath);
    const refusal = `Cannot read "${name}": it is on the user's machine, and a terminal sends only its path.`;
    return { name, remotePath, bytes: () => Promise.reject(new Error(refusal)) };
  });
}

const takesDrops = (node: ViewNode): boolean => handlersInOrder("onFileDrop", node).length > 0;

function firstTaker(node: ViewNode): ViewNode | undefined {
  if (node.style.display === "none") return undefined;
  if (node.handlers?.onFileDrop && takesDrops(node)) return node;
  for (const child of node.children) {
    const found = firstTaker(child);
    if (found) return found;
  }
  return undefined;
}

/**
 * Sends a paste as a drop if it is one, and returns whether it did. A terminal does not say where a drop fell, so it goes
 * to the focused view, or if no handler would hear of it there, to the first view inside `within` that has one.
 */
export function dropPasted(text: string, app: App, focused: ViewNode, within: ViewNode): boolean {
  const files = filesIn(text, app);
  const target = files && (takesDrops(focused) ? focused : firstTaker(within));
  if (!target) return false;
  dispatch("onFileDrop", Object.assign(new BaseEvent("filedrop", target), { files }));
  return true;
}

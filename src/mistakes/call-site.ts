import { builtin } from "../platform/builtin.js";

/** A line of one of the app's files. */
export interface SourceLocation {
  readonly path: string;
  readonly line: number;
}

/** One call on the stack. */
export interface Call {
  readonly name: string;
  /** Whether the function is the app's own, and not of Triptych, another package or the runtime. */
  readonly inApp: boolean;
}

/** Something that has a `stack`. The engine formats it, through any source maps, only when it is first read. */
export interface Trace {
  readonly stack?: string;
}

/** Calls above and including this function are left out of a stack. */
export type Top = (...parameters: never[]) => unknown;

const DEPTH = 24;

function pathOf(file: string): string {
  const path = file.startsWith("file:") ? decodeURIComponent(new URL(file).pathname) : file.replace(/\?.*/, "");
  return path.replaceAll("\\", "/").replace(/^\/(?=[A-Za-z]:)/, "");
}

/** This file is in `src/mistakes`, or once built directly in `dist`. */
const OWN_FOLDER = pathOf(import.meta.url).replace(/(?<=\/)(mistakes\/)?[^/]*$/, "");

const MOST_FILES = 5000;
const appFiles = new Map<string, boolean>();

function isAppFile(file: string): boolean {
  const known = appFiles.get(file);
  if (known !== undefined) return known;
  const path = pathOf(file);
  const isApp = path.includes("/") && !path.startsWith(OWN_FOLDER) && !/^node:|\/node_modules\//.test(path);
  if (appFiles.size >= MOST_FILES) appFiles.clear();
  appFiles.set(file, isApp);
  return isApp;
}

export function trace(top: Top, depth = DEPTH): Trace {
  const { stackTraceLimit } = Error;
  const holder = {};
  Error.stackTraceLimit = depth;
  Error.captureStackTrace?.(holder, top);
  Error.stackTraceLimit = stackTraceLimit;
  return holder;
}

/** The running calls, innermost first, less built-in functions such as `map`. No source map is read, so this is quick. */
export function calls(top: Top, depth = DEPTH): Call[] {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) => sites;
  const sites: unknown = trace(top, depth).stack;
  Error.prepareStackTrace = prepareStackTrace;
  if (!Array.isArray(sites)) return [];
  return (sites as NodeJS.CallSite[]).flatMap((site) => {
    const file = site.getFileName();
    return file ? [{ name: site.getFunctionName() ?? "", inApp: isAppFile(file) }] : [];
  });
}

/** The innermost line of the app's own code in a trace. */
export function locate({ stack = "" }: Trace): SourceLocation | undefined {
  for (const [, file = "", line] of stack.matchAll(
    /^\s+at (?:async )?(?:.*? \()??((?:file:|[A-Za-z]:)?[\\/].*):(\d+):\d+\)?$/gm,
  )) {
    if (isAppFile(file)) return { path: pathOf(file), line: Number(line) };
  }
  return undefined;
}

/** The line nearest to a location that has some text. A stack names only where a call starts, which may be lines away. */
export function nearestLine(
  place: SourceLocation | undefined,
  has: (line: string) => boolean,
): SourceLocation | undefined {
  if (!place) return undefined;
  const found = linesOf(place.path).flatMap((text, index) => (has(text) ? [index + 1] : []));
  const [line = place.line] = found.sort((a, b) => Math.abs(a - place.line) - Math.abs(b - place.line));
  return { path: place.path, line };
}

/** The lines of a file, or none if it cannot be read. */
export function linesOf(path: string): string[] {
  try {
    return builtin("fs").readFileSync(path, "utf8").split("\n");
  } catch {
    return [];
  }
}

import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { compile, isCompiled } from "./compile.js";

/* Module hooks. Older Node runs them on a thread of their own with an async `next`, so they only ever pass its result on. */

interface Context {
  readonly parentURL?: string;
}
type Next<Result> = (specifier: string, context: Context) => Result;

let reports: MessagePort | undefined;

/** The port is told of each of the app's own files. */
export function initialize(port: MessagePort): void {
  reports = port;
}

const isOwnFile = (url: string): boolean => url.startsWith("file:") && new URL(url).searchParams.has("load");

/** As TypeScript does: `./a.js` may be `a.ts` or `a.tsx`, and the extension or `/index` may be left out. */
function findSource(url: URL): URL {
  const bare = url.href.replace(/\.[mc]?jsx?$/, "");
  const guesses = ["", "/index"].flatMap((index) =>
    ["tsx", "ts", "mts", "jsx", "js"].map((end) => new URL(`${bare}${index}.${end}`)),
  );
  const isFile = (guess: URL): boolean => {
    try {
      return statSync(guess).isFile();
    } catch {
      return false;
    }
  };
  return [url, ...guesses].find(isFile) ?? url;
}

export function resolve<Result>(specifier: string, context: Context, next: Next<Result>): Result {
  // The app must share this copy's scopes and signals, and need not have installed one.
  if (/^triptych-ui(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  const { parentURL = "" } = context;
  if (!/^\.\.?(\/|$)/.test(specifier) || !isOwnFile(parentURL)) return next(specifier, context);
  // Node never runs one URL twice, so each load marks the app's own files with a number of its own.
  return next(findSource(new URL(specifier, parentURL)).href + new URL(parentURL).search, context);
}

export function load<Result>(url: string, context: Context, next: Next<Result>): Result | object {
  if (!isOwnFile(url)) return next(url, context);
  const path = fileURLToPath(url);
  reports?.postMessage(path);
  return isCompiled(path)
    ? { format: "module", shortCircuit: true, source: compile(path, readFileSync(path)) }
    : next(url, context);
}

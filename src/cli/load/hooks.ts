import { fileURLToPath } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { builtin } from "../../platform/builtin.js";
import { compile } from "./compile.js";
import { mistakeAt, sourceText } from "./source.js";

/* Module hooks. Older Node runs them on a thread of their own, where `next` gives a promise. */

const { readFileSync, statSync } = builtin("fs");

interface Context {
  readonly parentURL?: string;
}
type Next<Result> = (specifier: string, context: Context) => Result;

/** Only `dev` gives one. It is told of each of the app's own files. */
let watcher: MessagePort | undefined;

export function initialize(port: MessagePort | undefined): void {
  watcher = port;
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

/** Gives the error for a missing module the place of its import. It keeps its `code`, which the app may look for. */
function placeImport(error: NodeJS.ErrnoException, specifier: string, parentURL: string): never {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  const path = fileURLToPath(parentURL);
  const text = sourceText(path, readFileSync(path));
  const offset = Math.max(text.indexOf(`"${specifier}"`), text.indexOf(`'${specifier}'`));
  if (offset < 0) throw error;
  const hint = /^[./]/.test(specifier) ? "" : " Is its package installed?";
  const { message } = mistakeAt(path, text, offset, `Cannot find "${specifier}".${hint}`);
  throw Object.assign(new Error(message), { code: error.code });
}

export function resolve<Result>(specifier: string, context: Context, next: Next<Result>): Result {
  const { parentURL = "" } = context;
  if (watcher && specifier === "triptych-ui/jsx-dev-runtime")
    return next(new URL("./cli-jsx.js", import.meta.url).href, context);
  // The app must share this copy's scopes and signals, and need not have installed one.
  if (/^triptych-ui(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  if (!isOwnFile(parentURL)) return next(specifier, context);
  // Node never runs one URL twice, so each load marks the app's own files with a number of its own.
  const target = /^\.\.?(\/|$)/.test(specifier)
    ? findSource(new URL(specifier, parentURL)).href + new URL(parentURL).search
    : specifier;
  const fail = (error: unknown): never => placeImport(error as Error, specifier, parentURL);
  try {
    const result = next(target, context);
    return result instanceof Promise ? (result.catch(fail) as Result) : result;
  } catch (error) {
    return fail(error);
  }
}

export function load<Result>(url: string, context: Context, next: Next<Result>): Result | object {
  if (!isOwnFile(url)) return next(url, context);
  const path = fileURLToPath(url);
  watcher?.postMessage(path);
  const source = compile(path, readFileSync(path), watcher !== undefined);
  return source === undefined ? next(url, context) : { format: "module", shortCircuit: true, source };
}

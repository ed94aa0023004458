import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { SourceLocation } from "../mistakes/call-site.js";

export type { SourceLocation };

const PLACED = /^(.+?):(\d+):\d+: /;
/** The loader marks the URL of each of the app's own files. */
const APP_URL = /(file:\S+?)\?load=\d+:(\d+)/;
const OWN_FOLDER = new URL(".", import.meta.url).href;

const blamed = new WeakMap<Error, SourceLocation>();

/** Records a source location for an error whose stack may have none. The first one that is recorded is kept. */
export function blame(error: unknown, place: SourceLocation): void {
  if (error instanceof Error && !blamed.has(error)) blamed.set(error, place);
}

/** A mistake in a file's text says where it is. Anything else is placed by its stack, or else by `blame`. */
export function locationOf(error: Error): SourceLocation | undefined {
  const [, path, line] = PLACED.exec(error.message) ?? [];
  if (path && isAbsolute(path)) return { path, line: Number(line) };
  const [, url, urlLine] = APP_URL.exec(error.stack ?? "") ?? [];
  return url ? { path: fileURLToPath(url), line: Number(urlLine) } : blamed.get(error);
}

export const formatLocation = ({ path, line }: SourceLocation): string => `${relative(".", path)}:${line}`;

/** An error's message, without the location that `locationOf` takes from it. */
export const reasonOf = ({ message }: Error): string =>
  message.replace(PLACED, (prefix, path) => (isAbsolute(path) ? "" : prefix)).replace(/\?load=\d+/g, "");

/** The calls that led to an error, less those in Triptych and Node. Columns are left out, since compiling moves them. */
export function callsOf({ stack = "" }: Error): string[] {
  return (stack.match(/(?<=^ +)at .*/gm) ?? [])
    .filter((call) => /file:|[\\/]/.test(call) && !call.includes(OWN_FOLDER) && !/[( ]node:|signals-core/.test(call))
    .map((call) =>
      call.replace(/(file:\S+?)(?:\?load=\d+)?:(\d+):\d+/, (_, url, line) =>
        formatLocation({ path: fileURLToPath(url), line }),
      ),
    );
}

/** One line, and under it the calls if the app's own code threw. Any other error has said what is wrong. */
export function describeError(error: Error): string {
  const place = locationOf(error);
  if (!place) return reasonOf(error);
  const calls = PLACED.test(error.message) ? [] : callsOf(error);
  if (calls.length === 0) return `${formatLocation(place)}: ${reasonOf(error)}`;
  return [`${error.name}: ${reasonOf(error)}`, ...calls].join("\n    ");
}

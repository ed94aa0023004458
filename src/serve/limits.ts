import type { Size } from "../geometry/size.js";
import { didYouMean } from "../text/suggest.js";

/** What one server allows. Each is a whole number above 0, or `Infinity` for no limit. Times are in milliseconds. */
export interface Limits {
  /** Apps running at once. 1,000. */
  connections: number;
  /** Apps running at once for one IPv4 address or IPv6 /64. 100. */
  connectionsPerAddress: number;
  /** Sockets that have no app yet. One address may hold a quarter of them. 512. */
  pendingLogins: number;
  /** From connecting to the start of the app. 60,000. */
  loginMs: number;
  /** Keys and passwords that one SSH connection may try. 20. */
  loginAttempts: number;
  /** Wrong passwords or tokens from one address, after which it must wait out the minute. 30. */
  loginFailuresPerMinute: number;
  /** How long an app runs without input. No limit, since a dashboard is there to be watched. */
  idleMs: number;
  /** How often a silent client is asked whether it is there. After three unanswered it is dropped. 30,000. */
  heartbeatMs: number;
  /** How long a page's app waits for the page to reconnect. 60,000. */
  resumeMs: number;
  /** A wider screen is used up to this many cells. 1,000. */
  columns: number;
  /** A taller screen is used up to this many cells. 500. */
  rows: number;
  /** One message from a browser. SSH itself keeps a packet to 35,000 bytes. 8 MiB. */
  messageBytes: number;
  /** One paste, as UTF-8. 4 MiB. */
  pasteBytes: number;
  /** The files of one drop on a page, together. 64 MiB. */
  dropBytes: number;
  /** A client that sends faster is read more slowly, and loses nothing. 1 MiB. */
  inputBytesPerSecond: number;
  /** How long `drain()` lets apps run on. 20,000. */
  drainMs: number;
  /** How long a client has to take its last bytes before it is cut off. 2,000. */
  closeMs: number;
}

const DEFAULTS: Limits = {
  connections: 1000,
  connectionsPerAddress: 100,
  pendingLogins: 512,
  loginMs: 60_000,
  loginAttempts: 20,
  loginFailuresPerMinute: 30,
  idleMs: Infinity,
  heartbeatMs: 30_000,
  resumeMs: 60_000,
  columns: 1000,
  rows: 500,
  messageBytes: 8_388_608,
  pasteBytes: 4_194_304,
  dropBytes: 67_108_864,
  inputBytesPerSecond: 1_048_576,
  drainMs: 20_000,
  closeMs: 2000,
};

/** Node fires a timer at once if its delay is longer. */
const LARGEST = 2 ** 31 - 1;

/** A misspelt name must not leave a server open, so every object of options is held to the names that it may have. */
export function checkNames(given: object, known: readonly string[], what: string): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new TypeError(`"${unknown}" is not ${what}.${didYouMean(unknown, known)}`);
}

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  checkNames(given, Object.keys(DEFAULTS), "a limit");
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (value === Infinity || (Number.isInteger(value) && value > 0 && value <= LARGEST)) continue;
    const shown = typeof value === "string" ? `"${value}"` : value;
    throw new RangeError(`limits.${name} must be a whole number from 1 to ${LARGEST}, or Infinity, not ${shown}.`);
  }
  return { ...DEFAULTS, ...Object.fromEntries(entries) };
}

/** A client that reports no size is taken to have 80×24. */
export const screenSize = (columns: number, rows: number, limits: Limits): Size => ({
  width: Math.min(columns || 80, limits.columns),
  height: Math.min(rows || 24, limits.rows),
});

/** A timer for a limit, or none if there is no limit. */
export const deadline = (ms: number, expire: () => void): NodeJS.Timeout | undefined =>
  ms === Infinity ? undefined : setTimeout(expire, ms);

import { parseRange } from "../address.js";
import type { Presence } from "./public-key.js";

/** What the options in front of a key in authorized_keys ask for. */
export interface KeyOptions extends Presence {
  readonly terminal: boolean;
  /** In milliseconds since 1970. */
  readonly expires: number;
  readonly from: readonly ((address: string) => boolean)[];
}

export const NO_OPTIONS: KeyOptions = { terminal: true, touch: true, verified: false, expires: Infinity, from: [] };

/** These forbid or permit what this server never does. */
const MOOT = /^((no-)?((agent|port|x11)-forwarding|user-rc)|permitopen=|permitlisten=|tunnel=)$/;

const FLAGS = /* @__PURE__ */ new Map<string, Partial<KeyOptions>>([
  ["restrict", { terminal: false }],
  ["no-pty", { terminal: false }],
  ["pty", { terminal: true }],
  ["no-touch-required", { touch: false }],
  ["touch-required", { touch: true }],
  ["verify-required", { verified: true }],
  ["no-verify-required", { verified: false }],
]);

/** `YYYYMMDD[HHMM[SS]]`, in the server's time zone unless `Z` follows. */
function parseExpiry(text: string): number {
  const match = /^(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)?)?(Z|UTC)?$/i.exec(text);
  const [, year, month, day, hour = "00", minute = "00", second = "00", utc] = match ?? [];
  const stamp = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  if (new Date(`${stamp}Z`).getUTCDate() !== Number(day)) throw new Error(`expiry-time="${text}" is not a valid time`);
  return Date.parse(utc ? `${stamp}Z` : stamp);
}

function parsePattern(pattern: string): (address: string) => boolean {
  const range = parseRange(pattern);
  if (range) return range;
  if (!/[*?]/.test(pattern) || !/^([\d.*?]+|[\da-f*?]*:[\da-f:*?]*)$/i.test(pattern)) {
    throw new Error(`from= takes addresses, wildcards and CIDR ranges here, and "${pattern}" is none of them`);
  }
  const glob = new RegExp(`^${pattern.replaceAll(".", "\\.").replaceAll("?", ".").replace(/\*+/g, ".*")}$`, "i");
  return (address) => glob.test(address);
}

/** An address must match one pattern, and none of those marked `!`. */
function parseFrom(list: string): (address: string) => boolean {
  const patterns = list.split(",").map((pattern) => pattern.trim());
  const allowed = patterns.filter((pattern) => !pattern.startsWith("!")).map(parsePattern);
  const denied = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => parsePattern(pattern.slice(1)));
  return (address) => allowed.some((test) => test(address)) && !denied.some((test) => test(address));
}

/** Throws on an option that cannot be honoured, since to ignore it would let the key do more than was meant. */
export function parseKeyOptions(text: string): KeyOptions {
  const option = /([\w-]+)(?:="((?:\\"|[^"])*)")?(?:,|$)/y;
  let options = NO_OPTIONS;
  while (option.lastIndex < text.length) {
    const rest = text.slice(option.lastIndex);
    const [, written, value = ""] = option.exec(text) ?? [];
    if (written === undefined) throw new Error(`the options cannot be read from ${rest.slice(0, 40)}`);
    const name = written.toLowerCase() + (rest[written.length] === "=" ? "=" : "");
    if (FLAGS.has(name)) options = { ...options, ...FLAGS.get(name) };
    else if (name === "from=") options = { ...options, from: [...options.from, parseFrom(value)] };
    else if (name === "expiry-time=") options = { ...options, expires: Math.min(options.expires, parseExpiry(value)) };
    else if (!MOOT.test(name)) throw new Error(`the option ${written} cannot be honoured`);
  }
  return options;
}

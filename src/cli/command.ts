import { parseArgs } from "node:util";
import { didYouMean } from "../text/suggest.js";
import { Failure } from "./failure.js";

export interface Flag {
  readonly about: string;
  /** The name of its value in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  /** Its value is a list with commas, and giving it again adds to the list. */
  readonly list?: boolean;
  /** Another flag, without which this one would do nothing. */
  readonly needs?: string;
}

export type Flags<Spec extends Record<string, Flag>> = {
  [Name in keyof Spec]?: Spec[Name] extends { value: string } ? string : boolean;
};

/** One subcommand. Its code is loaded only when it runs. */
export interface Command {
  readonly about: string;
  readonly operand?: "FILE" | "DIR";
  readonly flags: Record<string, Flag>;
  run(operand: string, flags: never): Promise<void>;
}

export function command<const Spec extends Record<string, Flag>>(
  about: string,
  operand: Command["operand"],
  flags: Spec,
  run: (operand: string, flags: Flags<Spec>) => Promise<void>,
): Command {
  return { about, operand, flags, run };
}

export function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function helpOf(name: string, { about, operand, flags }: Command): string {
  const rows = Object.entries(flags).map(
    ([flag, { about, value, short }]) => [`${short ? `-${short}, ` : ""}--${flag} ${value ?? ""}`, about] as const,
  );
  const usage = ["Usage: triptych", name, operand, rows.length > 0 && "[options]"].filter(Boolean).join(" ");
  return [usage, `${about}.`, rows.length > 0 && table(rows)].filter(Boolean).join("\n\n");
}

/** Reads a subcommand's arguments. What follows `--` is the app's. */
export function parse(
  name: string,
  { operand, flags }: Command,
  args: string[],
): { operand: string; flags: object; rest: string[] } {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value, short }]) => [
      flag,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  const { values, positionals, tokens } = parseArgs({
    args: args.slice(0, split),
    options,
    strict: false,
    tokens: true,
  });
  const misuse = (problem: string): Failure => new Failure(`${problem} See triptych ${name} --help.`, 2);
  const lists = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined;
    const known = Object.keys(flags).map((other) => `--${other}`);
    if (!flag) throw misuse(`${name} has no option ${token.rawName}.${didYouMean(token.rawName, known)}`);
    const given = token.value !== undefined && (token.inlineValue || !token.value.startsWith("--"));
    if (given !== (flag.value !== undefined))
      throw misuse(`${token.rawName} ${flag.value ? "needs a" : "takes no"} value.`);
    if (flag.needs && !(flag.needs in values)) throw misuse(`${token.rawName} goes with --${flag.needs}.`);
    if (flag.list) lists.set(token.name, [...(lists.get(token.name) ?? []), token.value ?? ""]);
  }
  for (const [flag, parts] of lists) values[flag] = parts.join(",");
  if (operand && positionals.length === 0) throw misuse(`${name} needs a ${operand}.`);
  const extra = positionals[operand ? 1 : 0];
  if (extra !== undefined) throw misuse(`${name} does not expect "${extra}".`);
  return { operand: positionals[0] ?? "", flags: values, rest: args.slice(split + 1) };
}

export function portOf(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Failure(`--${flag} takes a whole number from 0 to 65535, not "${text}".`, 2);
}

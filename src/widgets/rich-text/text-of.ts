import { type Reactive, read } from "../../core.js";

/** The children of a widget that takes text: a string, a signal or a function, or several of them side by side. */
export type TextSource = Reactive<string> | readonly Reactive<string>[];

export function textOf(source: TextSource | undefined, kind: string): string {
  const parts: unknown[] = [source].flat().map((part) => read(part) ?? "");
  if (parts.every((part) => typeof part === "string"))
    return parts.length === 1 ? (parts[0] as string) : parts.join("");
  throw new TypeError(`The children of <${kind}> must be text: a string, or a signal or function that gives one.`);
}

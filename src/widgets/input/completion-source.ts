import type { createResource, ReadonlySignal } from "../../core.js";
import { isWord, skip } from "./boundaries.js";
import type { TextBuffer } from "./buffer.js";

/** One row of a completion list. A string stands for `{ label }`. */
export interface Completion {
  /** What is shown and matched. */
  readonly label: string;
  /** Shown muted beside the label. Nothing by default. */
  readonly detail?: string;
  /** What replaces the query. Defaults to the label, with a space after it where the trigger starts a word. */
  readonly insert?: string;
}

/** What a `CompletionSource` is told besides the query. */
export interface CompletionContext {
  /** The field's whole text. */
  readonly text: string;
  /** The caret's offset in the text. The query ends there. */
  readonly offset: number;
  /** Aborts once the answer is no longer wanted. */
  readonly signal: Parameters<Parameters<typeof createResource>[1]>[1];
}

/** The rows that a `CompletionSource` offers. */
export type Completions = readonly (string | Completion)[];

/** Where a field's completions come from, and when they are offered. */
export interface CompletionSource {
  /** The text that opens the list, such as `"/"` or `"@"`. Without one, it completes the word before the caret. */
  readonly trigger?: string;
  /**
   * Where the trigger counts: at the `"start"` of the text, at that of a `"word"`, or `"anywhere"`. Defaults to
   * `"word"`.
   */
  readonly at?: "start" | "word" | "anywhere";
  /** The rows, or a function that is asked for them whenever the query changes. The query is what follows the trigger. */
  readonly items:
    | Completions
    | ReadonlySignal<Completions>
    | ((query: string, context: CompletionContext) => Completions | undefined | PromiseLike<Completions | undefined>);
  /** Whether the rows are narrowed and ranked by a fuzzy match with the query. Defaults to true. */
  readonly filter?: boolean;
  /** Called after a row has been inserted. */
  readonly onAccept?: (completion: Completion) => unknown;
}

/** What is being completed. */
export interface Query {
  readonly source: CompletionSource;
  /** The offset of the query, which is just after the trigger. */
  readonly start: number;
  readonly text: string;
}

/** A trigger further than this from the caret is not looked for, so a key in a long line stays cheap. */
const REACH = 1000;

const isInName = (cluster: string): boolean => cluster === "$" || isWord(cluster);

/** The offset after a trigger that starts a word and has no space between itself and the caret. */
function afterTrigger(buffer: TextBuffer, caret: number, trigger: string, atStart: boolean): number | undefined {
  const from = Math.max(0, caret - REACH);
  const text = buffer.slice(from, caret);
  for (let index = text.indexOf(trigger); index >= 0; index = text.indexOf(trigger, index + 1)) {
    const counts = from + index === 0 || (!atStart && /[\s([{"']/.test(text[index - 1] ?? ""));
    if (counts && !/\s/.test(text.slice(index + trigger.length))) return from + index + trigger.length;
  }
  return undefined;
}

/** The query of the first source that applies at the caret. Sources with a trigger come before those without. */
export function queryAt(buffer: TextBuffer, caret: number, sources: readonly CompletionSource[]): Query | undefined {
  let length = 0;
  const word = skip(buffer, caret, -1, (cluster) => length++ < REACH && isInName(cluster));
  const startOf = ({ trigger, at = "word" }: CompletionSource): number | undefined => {
    if (!trigger) return word;
    if (at !== "anywhere") return afterTrigger(buffer, caret, trigger, at === "start");
    return buffer.slice(Math.max(0, word - trigger.length), word) === trigger ? word : undefined;
  };
  for (const source of sources.toSorted((a, b) => Number(!a.trigger) - Number(!b.trigger))) {
    const start = startOf(source);
    if (start !== undefined) return { source, start, text: buffer.slice(start, caret) };
  }
  return undefined;
}

/** What replaces a query when a row is taken. A row may repeat the trigger, as `"/help"` does, which is then not doubled. */
export function insertionOf({ trigger, at }: CompletionSource, { label, insert }: Completion, next: string): string {
  const text = insert ?? (trigger && at !== "anywhere" && next !== " " ? `${label} ` : label);
  return trigger && text.startsWith(trigger) ? text.slice(trigger.length) : text;
}

/** Checks a source, since a wrong one would otherwise fail only at some later key. */
export function checkSources(sources: readonly CompletionSource[]): readonly CompletionSource[] {
  if (!Array.isArray(sources) || sources.some((source) => !source?.items)) {
    throw new TypeError('completions takes an array of sources, such as [{ trigger: "/", items: ["help"] }].');
  }
  const { at } = sources.find(({ at = "word" }) => !["start", "word", "anywhere"].includes(at)) ?? {};
  if (at !== undefined) throw new TypeError(`A completion's "at" must be "start", "word" or "anywhere", not "${at}".`);
  return sources;
}

/** The rows of a source's answer. */
export function toCompletions(answer: Completions | undefined): Completion[] {
  const rows = answer ?? [];
  if (!Array.isArray(rows) || rows.some((row) => typeof row !== "string" && typeof row?.label !== "string")) {
    throw new TypeError("Completions must be an array of strings, or of objects with a label.");
  }
  return rows.map((row) => (typeof row === "string" ? { label: row } : row));
}

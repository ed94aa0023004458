import { computed, effect, onCleanup, parseKeys, plainText, type Reactive, read, untracked } from "../../core.js";
import { alternativesOf } from "../key-claims.js";
import { type Rebindings, useAppCommands } from "./commands.js";
import { useToast } from "./toast.js";

/** The options of `useKeymap`. */
export interface KeymapOptions {
  /** The id of every command that the app can have. With it, any other name is reported. Without it, none is. */
  ids?: readonly string[];
  /** Gets a message with a line for each entry that was skipped. By default, that shows in a toast until dismissed. */
  onError?: (message: string) => unknown;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "string") return "text";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The chords and sequences of one entry. It throws if they are not valid. */
function keysOfEntry(value: unknown): string[] {
  if (value === null || value === false) return [];
  return [value].flat().flatMap((keys) => {
    if (typeof keys !== "string")
      throw new TypeError(`Expected keys such as "ctrl+s", a list of them, or null, but got ${describe(keys)}.`);
    if (keys !== "") parseKeys(keys);
    return alternativesOf(keys);
  });
}

function readKeymap(data: unknown, ids: KeymapOptions["ids"]): { rebindings: Rebindings; problems: string[] } {
  const rebindings = new Map<string, string[]>();
  if (data === undefined || data === null) return { rebindings, problems: [] };
  if (typeof data !== "object" || Array.isArray(data)) {
    const problem = `A keymap must be an object such as { "save": "ctrl+s" }, but this is ${describe(data)}.`;
    return { rebindings, problems: [problem] };
  }
  const problems: string[] = [];
  for (const [id, value] of data instanceof Map ? data : Object.entries(data)) {
    if (value === undefined) continue;
    try {
      if (ids && !ids.includes(id))
        throw new TypeError(`There is no such command. The commands are ${ids.join(", ")}.`);
      rebindings.set(id, keysOfEntry(value));
    } catch (error) {
      problems.push(plainText(`The keys for ${JSON.stringify(id)} were skipped. ${(error as Error).message}`));
    }
  }
  return { rebindings, problems };
}

/**
 * Gives the app's commands other keys while the calling component is mounted. `data` maps a command's id to its keys, to a
 * list of them, or to null for none. It may come straight from a user's file: a bad entry is reported, and the rest apply.
 */
export function useKeymap(data: Reactive<unknown>, { ids, onError }: KeymapOptions = {}): void {
  const { keymaps } = useAppCommands();
  const toast = useToast();
  const keymap = computed(() => readKeymap(read(data), ids));
  const rebindings = computed(() => keymap.value.rebindings);
  keymaps.value = [rebindings, ...keymaps.peek()];
  onCleanup(() => {
    keymaps.value = keymaps.peek().filter((other) => other !== rebindings);
  });

  const problems = computed(() => keymap.value.problems.join("\n"));
  effect(() => {
    const message = problems.value;
    if (message === "") return;
    if (onError) return Promise.resolve(untracked(() => onError(message)));
    return untracked(() => toast(message, { variant: "warning", duration: Infinity }));
  });
}

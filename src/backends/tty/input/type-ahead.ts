import type { Input } from "../../../core.js";

/** For each keyboard, what was read from it after one app had ended and before the next had started. */
const kept = new WeakMap<object, Input[]>();

/** Keeps keys and pastes for the next app. Mouse and focus reports were about a screen that has gone. */
export function keepTypeAhead(keyboard: object, inputs: readonly Input[]): void {
  const typed = kept.get(keyboard) ?? [];
  for (const input of inputs) if (input.type === "key" || input.type === "paste") typed.push(input);
  kept.set(keyboard, typed);
}

export function takeTypeAhead(keyboard: object): Input[] {
  const typed = kept.get(keyboard) ?? [];
  kept.delete(keyboard);
  return typed;
}

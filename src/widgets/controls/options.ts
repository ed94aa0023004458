import { computed, type Reactive, type ReadonlySignal, read } from "../../core.js";

export interface Choice<T> {
  readonly value: T;
  readonly label: string;
  readonly disabled?: boolean;
}

/** One choice of a `Select` or a `RadioGroup`: a value with its label, or a string or number that is both. */
export type Option<T> = Choice<T> | (T & (string | number));

function toChoice<T>(option: Option<T>, kind: string): Choice<T> {
  if (typeof option === "string" || typeof option === "number") return { value: option, label: String(option) };
  if (typeof option?.label === "string" && "value" in option) return option;
  throw new TypeError(`Invalid option on <${kind}>: expected a string, a number or { value, label }.`);
}

export function choicesOf<T>(options: Reactive<readonly Option<T>[]>, kind: string): ReadonlySignal<Choice<T>[]> {
  return computed(() => {
    const given = read(options);
    if (!Array.isArray(given)) throw new TypeError(`Invalid options on <${kind}>: expected an array.`);
    return given.map((option) => toChoice<T>(option, kind));
  });
}

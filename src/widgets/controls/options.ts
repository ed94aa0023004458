import { computed, effect, type Reactive, type ReadonlySignal, untracked } from "../../core.js";
import { readList, successorOf } from "../live-data.js";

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
    const given = readList(options);
    if (!Array.isArray(given)) throw new TypeError(`Invalid options on <${kind}>: expected an array.`);
    return given.map((option) => toChoice<T>(option, kind));
  });
}

/** The option that stands for an earlier one. A refresh makes an object value anew, so that is known by its label. */
function counterpartOf<T>({ value, label }: Choice<T>, choices: readonly Choice<T>[]): Choice<T> | undefined {
  const same = choices.find((choice) => Object.is(choice.value, value));
  return same ?? (value instanceof Object ? choices.find((choice) => choice.label === label) : undefined);
}

/** What a value of `before` is among `after`: itself, its counterpart, or else its neighbour if `orNeighbour` is set. */
function carry<T>(value: T, before: readonly Choice<T>[], after: readonly Choice<T>[], orNeighbour: boolean): T[] {
  const earlier = before.find((choice) => Object.is(choice.value, value));
  // A value that was not among the options is kept, since they may be still to come.
  if (!earlier) return [value];
  const counterpart = counterpartOf(earlier, after);
  if (counterpart || !orNeighbour) return counterpart ? [counterpart.value] : [];
  const keys = before.map(
    (choice) => (choice.value instanceof Object ? (counterpartOf(choice, after) ?? choice) : choice).value,
  );
  const values = after.map((choice) => choice.value);
  const index = successorOf(value, keys, values, (at) => !after[at]?.disabled);
  return [index < 0 ? value : (values[index] as T)];
}

/**
 * Keeps the chosen values among the options as those change. A single value that goes is replaced by its neighbour, and one
 * of `multiple` values is dropped. Options that are empty or all disabled for a while change nothing.
 */
export function followChoices<T>(
  choices: ReadonlySignal<readonly Choice<T>[]>,
  multiple: boolean,
  chosen: () => readonly T[],
  write: (values: T[]) => void,
): void {
  let before: readonly Choice<T>[] = [];
  effect(() => {
    const after = choices.value;
    untracked(() => {
      const values = chosen();
      if (after.every((choice) => choice.disabled) && before.length > 0) return;
      const carried = values.flatMap((value) => carry(value, before, after, !multiple));
      before = after;
      if (carried.length !== values.length || carried.some((value, at) => !Object.is(value, values[at])))
        write(carried);
    });
  });
}

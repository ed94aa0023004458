import {
  type Child,
  Column,
  computed,
  plainText,
  type Reactive,
  Row,
  read,
  type Signal,
  Text,
  useApp,
  useLocale,
} from "../../core.js";
import { List, type ListProps } from "../../widgets/data/list.js";
import type { RowState } from "../../widgets/data/rows.js";
import { Refusal } from "./ask.js";

/** One option of `select`, `multiselect` or `search`. A string or a number is its own value and label. */
export type PromptOption =
  | string
  | number
  | {
      readonly value: unknown;
      /** What the user sees. Defaults to the value. */
      readonly label?: string;
      /** Shown beside the label while the cursor is on it, and always beside a disabled one. */
      readonly hint?: string;
      /** It is listed, but cannot be chosen. Defaults to false. */
      readonly disabled?: boolean;
    };

/** The type of the answer that an option gives. */
export type OptionValue<Option> = Option extends { readonly value: infer Value } ? Value : Option;

export interface Choice<T> {
  readonly value: T;
  readonly label: string;
  readonly hint?: string;
  readonly disabled?: boolean;
}

/** The rows of a question that are not its list: the rail, the message, a field, the position, the keys and the cursor's. */
const OTHER_ROWS = 6;
export const MOST_ROWS = 10;
/** An error names no more options than this. */
const MOST_NAMED = 10;

export function choicesOf<Option extends PromptOption>(
  options: readonly Option[],
  message: string,
): Choice<OptionValue<Option>>[] {
  if (!Array.isArray(options)) throw new TypeError(`Invalid options for "${message}": expected an array.`);
  return options.map((option: PromptOption, index) => {
    const given = typeof option === "string" || typeof option === "number" ? { value: option } : option;
    if (!("value" in Object(given)) || (given.label === undefined && given.value instanceof Object)) {
      throw new TypeError(
        `Invalid option ${index + 1} for "${message}": expected a string, a number or { value, label }.`,
      );
    }
    return { ...given, label: String(given.label ?? given.value) } as Choice<OptionValue<Option>>;
  });
}

export const choiceWith = <T,>(choices: readonly Choice<T>[], value: T | undefined): Choice<T> | undefined =>
  choices.find((choice) => !choice.disabled && Object.is(choice.value, value));

export const firstEnabled = (choices: readonly Choice<unknown>[]): number =>
  choices.findIndex((choice) => !choice.disabled);

/** The choice that piped text names: by its value, or else by its label in any case. */
export function choiceNamed<T>(choices: readonly Choice<T>[], text: string): Choice<T> | Refusal {
  const name = text.trim();
  const enabled = choices.filter((choice) => !choice.disabled);
  const nameOf = ({ value, label }: Choice<T>): string => (value instanceof Object ? plainText(label) : String(value));
  const found =
    enabled.find((choice) => nameOf(choice) === name) ??
    enabled.find(({ label }) => plainText(label).toLowerCase() === name.toLowerCase());
  if (found) return found;
  const names = enabled.slice(0, MOST_NAMED).map(nameOf).join(", ") + (enabled.length > MOST_NAMED ? ", …" : "");
  return new Refusal(`"${name}" is not an option.${names && ` The options are ${names}.`}`);
}

/** The choices that a piped line names, with commas between them. A label may hold a comma if it is the only one named. */
export function choicesNamed<T>(choices: readonly Choice<T>[], line: string): Choice<T>[] | Refusal {
  const whole = choiceNamed(choices, line);
  if (!(whole instanceof Refusal)) return [whole];
  const named = line.split(",").flatMap((name) => (name.trim() === "" ? [] : choiceNamed(choices, name)));
  return named.find((choice) => choice instanceof Refusal) ?? choices.filter((choice) => named.includes(choice));
}

export function checkDefaults<T>(choices: readonly Choice<T>[], defaults: readonly T[], message: string): void {
  const enabled = new Set(choices.flatMap((choice) => (choice.disabled ? [] : [choice.value])));
  if (!Array.isArray(defaults)) throw new TypeError(`Invalid default for "${message}": expected an array.`);
  for (const value of defaults) {
    if (!enabled.has(value))
      throw new RangeError(`Invalid default for "${message}": ${String(value)} cannot be chosen.`);
  }
}

type ChoiceListProps<T> = ListProps<Choice<T>> & {
  items: Reactive<readonly Choice<T>[]>;
  activeIndex: Signal<number>;
  /** Draws a label. It is plain text by default. */
  labelOf?: (choice: Choice<T>) => Child;
  /** How many choices there are, with those that a filter hides. Defaults to as many as the items. */
  total?: number;
  /** Said beside the position, while some choices are out of view. */
  remark?: () => string | false;
};

/** A list of choices that fits the screen, with the cursor's position under it if some are out of view. */
export function ChoiceList<T>({ labelOf, total = 0, remark, ...props }: ChoiceListProps<T>): Child {
  const { size } = useApp();
  const { word } = useLocale();
  const count = (): number => read<readonly Choice<T>[]>(props.items).length;
  const rows = (): number => {
    const room = Math.max(1, size.value.height - OTHER_ROWS);
    // A last choice is worth more than the position, whose row it takes.
    return Math.min(MOST_ROWS, count() === room + 1 ? count() : room);
  };
  /** With no cursor, the position is that of the last visible row. */
  const current = (): number => props.activeIndex.value + 1 || rows();
  const position = (): string => word("position", (at, all) => `${at} of ${all}`)(current(), count());
  const footer = computed(() => {
    const scrolls = count() > rows();
    return [scrolls && position(), (scrolls || count() < total) && remark?.()].filter(Boolean).join(" · ");
  });

  const row = (choice: Choice<T>, { active, selected }: RowState<Choice<T>>): Child => {
    const isOn = props.multiple ? selected : active;
    const [on, off] = props.multiple ? "◼◻" : "●○";
    return (
      <Row columnGap={1} color={() => (active.value || isOn.value ? undefined : "muted")}>
        <Text decorative flexShrink={0} color={() => (isOn.value ? "success" : active.value ? "accent" : undefined)}>
          {() => (isOn.value ? on : off)}
        </Text>
        <Text flex={1} ellipsis={() => !active.value}>
          <Text strikethrough={choice.disabled} underline={() => props.multiple === true && active.value}>
            {labelOf?.(choice) ?? choice.label}
          </Text>
          <Text color="muted">
            {() => (choice.hint && (active.value || choice.disabled) ? ` (${choice.hint})` : "")}
          </Text>
        </Text>
      </Row>
    );
  };
  return (
    <Column>
      <List<Choice<T>>
        label={() => word("suggestions", "Suggestions")}
        highlight={false}
        scrollbar={false}
        loop
        maxHeight={rows}
        isDisabled={(choice) => choice.disabled === true}
        {...props}
      >
        {row}
      </List>
      <Text color="muted" decorative display={() => (footer.value ? "flex" : "none")} paddingInlineStart={2}>
        {footer}
      </Text>
    </Column>
  );
}

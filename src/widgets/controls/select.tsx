import {
  bindProp,
  type Child,
  computed,
  effect,
  type KeyEvent,
  type KeyProbe,
  keyHandler,
  type Reactive,
  Row,
  read,
  signal,
  Text,
  textWidth,
  type ViewProps,
} from "../../core.js";
import { fieldLook, HINT } from "../input/look.js";
import { claiming, wouldTake } from "../key-claims.js";
import { pressing } from "../press.js";
import { Choices, ROWS } from "./choices.js";
import { Dropdown, useExpanded } from "./dropdown.js";
import { type Choice, choicesOf, followChoices, type Option } from "./options.js";

interface CommonSelectProps<T> extends ViewProps {
  /** The choices. Each is a value with a label, or a string or a number that is both. */
  options: Reactive<readonly Option<T>[]>;
  /** Shown while nothing is chosen. None by default. */
  placeholder?: Reactive<string>;
  /** Whether typing narrows the list. By default, it does when there are more than 8 options. */
  filter?: boolean;
}

/** The props of a `Select` in which one option is chosen. */
export interface SelectOne<T> extends CommonSelectProps<T> {
  /** With true, the user chooses any number of options. Defaults to false. */
  multiple?: false;
  /** The value of the chosen option. None is chosen by default. */
  value?: Reactive<T | undefined>;
  /** Called after the user changes the value, and when its option goes and a neighbour takes over. */
  onChange?: (value: T) => unknown;
}

/** The props of a `Select` in which any number of options are chosen. */
export interface SelectMany<T> extends CommonSelectProps<T> {
  /** Lets the user choose any number of options. */
  multiple: true;
  /** The values of the chosen options. None by default. */
  value?: Reactive<readonly T[]>;
  /** Called after the user changes the values, and when the option of one of them goes. */
  onChange?: (values: T[]) => unknown;
}

/** The props of `Select`. */
export type SelectProps<T> = SelectOne<T> | SelectMany<T>;

/** One choice, or several, from a list that opens. */
export function Select<T>(props: SelectOne<T>): Child;
export function Select<T>(props: SelectMany<T>): Child;
export function Select<T>(props: SelectProps<T>): Child;
export function Select<T>({
  options,
  multiple,
  value,
  onChange,
  placeholder,
  filter,
  expanded,
  ...props
}: SelectProps<T>): Child {
  const choices = choicesOf(options, "Select");
  const held = bindProp<unknown>(value, multiple ? [] : undefined, onChange as (value: unknown) => unknown);
  const values = computed(() => {
    if (!multiple || Array.isArray(held.value)) return (multiple ? held.value : [held.value]) as readonly T[];
    throw new TypeError("Invalid value on <Select multiple>: expected an array.");
  });
  followChoices(
    choices,
    multiple === true,
    () => values.value,
    (carried) => {
      held.value = multiple ? carried : carried[0];
    },
  );
  const labels = computed(() => new Map(choices.value.map((choice) => [choice.value, choice.label])));
  const chosen = computed(() => new Set(values.value));
  /** A value that is not among the options is kept and shown: they may be still to come. */
  const labelOf = (one: T): string => labels.value.get(one) ?? (typeof one === "object" ? "" : String(one ?? ""));
  const text = computed(() => values.value.map(labelOf).filter(Boolean).join(", ").replaceAll("\n", " "));
  const open = useExpanded(expanded);
  const query = signal("");
  const current = signal<Choice<T> | undefined>(undefined);
  let hadFilter = false;
  // An open list keeps its filter when the options become few, since the user may be typing in it.
  const filters = computed(() => {
    hadFilter = filter ?? ((open.value && hadFilter) || choices.value.length > ROWS);
    return hadFilter;
  });

  effect(() => {
    if (open.value) return;
    query.value = "";
    current.value = undefined;
  });
  const show = (typed = ""): void => {
    query.value = typed;
    open.value = true;
  };
  const choose = ({ value: one }: Choice<T>): void => {
    const others = values.value.filter((other) => other !== one);
    if (multiple) held.value = chosen.value.has(one) ? others : [...others, one];
    else [held.value, open.value] = [one, false];
  };
  const whileClosed = keyHandler({ "enter space down alt+down": () => show() });
  const whileOpen = keyHandler({
    "tab shift+tab"() {
      open.value = false;
    },
  });
  const takes = (probe: KeyProbe): boolean => wouldTake(whileClosed, probe) || (probe.text !== "" && filters.value);
  const onKey = claiming(takes, (event: KeyEvent): void => {
    whileClosed(event);
    if (!event.defaultPrevented && event.text !== "" && filters.value) pressing(() => show(event.text))(event);
  });
  const width = (): number =>
    Math.min(
      40,
      choices.value.reduce((most, { label }) => Math.max(most, textWidth(label)), 8),
    );

  return (
    <Row
      {...props}
      defaults={{
        ...fieldLook(props),
        kind: "Select",
        height: "max-content",
        role: "combobox",
        label: () => read(placeholder),
        valueText: text,
        expanded: open,
        focusable: true,
        cursor: "pointer",
        onKey,
        onClick: pressing(() => show()),
        ...props.defaults,
      }}
    >
      <Text ellipsis flexGrow={1} flexShrink={1} width={() => Math.max(width(), textWidth(read(placeholder) ?? ""))}>
        {() => text.value || <Text {...HINT}>{placeholder}</Text>}
      </Text>
      <Dropdown open={open} disabled={props.disabled} matchWidth onKey={whileOpen}>
        {() => (
          <Choices
            label={props.label ?? placeholder}
            choices={choices}
            query={filters.value ? query : undefined}
            isChosen={(choice) => chosen.value.has(choice.value)}
            choose={choose}
            current={current}
          />
        )}
      </Dropdown>
    </Row>
  );
}

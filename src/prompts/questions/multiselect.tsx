import {
  type Child,
  Column,
  computed,
  keyHandler,
  type Locale,
  Row,
  Show,
  type Signal,
  signal,
  Text,
  useLocale,
  type View,
} from "../../core.js";
import type { ListControl } from "../../widgets/data/list.js";
import { loadFuzzy, markRanges, useFuzzy } from "../../widgets/fuzzy.js";
import type { Host } from "../host.js";
import { type Asking, ask, checkOptions, type QuestionOptions, Refusal } from "./ask.js";
import {
  type Choice,
  ChoiceList,
  checkDefaults,
  choicesNamed,
  choicesOf,
  firstEnabled,
  MOST_ROWS,
  type OptionValue,
  type PromptOption,
} from "./choices.js";
import { type Hint, MOVE } from "./hints.js";
import { Field, SUBMIT } from "./text.js";

/** The options of `multiselect`. */
export interface MultiselectOptions<Option> extends QuestionOptions<readonly NoInfer<OptionValue<Option>>[]> {
  /** What to choose from. Those of the default start marked. */
  options: readonly Option[];
  /** The fewest that may be chosen. Defaults to 0. */
  min?: number;
  /** The most that may be chosen. There is no limit by default. */
  max?: number;
}

const MARK: Hint = ["space", "mark"];
const FILTER_HINTS: Hint[] = [MOVE, MARK, ["ctrl+a", "all"], ["enter", "close filter"]];

const canFilter = (choices: readonly unknown[]): boolean => choices.length > MOST_ROWS;

/** The labels of an answer. Of more than a list shows at once, the rest are only counted. */
function labelsOf(chosen: readonly Choice<unknown>[], { word }: Locale): string {
  const named = chosen.slice(0, MOST_ROWS).map(({ label }) => label);
  const rest = chosen.length - named.length;
  if (rest === 0) return named.join(", ") || word("none", "None");
  return `${named.join(", ")} ${word("andMore", (count) => `and ${count} more`)(rest)}`;
}

interface ChecklistProps<T> extends Asking<readonly T[]> {
  readonly message: string;
  readonly choices: readonly Choice<T>[];
  readonly initial: readonly Choice<T>[];
  readonly isFiltering: Signal<boolean>;
}

/** A list of choices to mark. A filter hides rows, and leaves their marks as they are. */
function Checklist<T>({ message, choices, initial, isFiltering, submit, problem, live }: ChecklistProps<T>): Child {
  const { word } = useLocale();
  const fuzzy = useFuzzy(() => canFilter(choices));
  const query = signal("");
  const items = computed(() => fuzzy.filter(choices, query.value, ({ label }) => label));
  const marked = signal<ReadonlySet<Choice<T>>>(new Set(initial));
  const cursor = signal(firstEnabled(choices));
  let list: View | undefined;
  let field: View | undefined;
  let control: ListControl | undefined;

  const setMarks = (among: readonly Choice<T>[], isMarked: (choice: Choice<T>) => boolean): void => {
    const next = new Set(marked.value);
    for (const choice of among) {
      if (isMarked(choice) && !choice.disabled) next.add(choice);
      else next.delete(choice);
    }
    marked.value = next;
    problem.value = undefined;
  };
  const toggle = (among: readonly Choice<T>[]): void => {
    const areAllMarked = among.every((choice) => choice.disabled || marked.value.has(choice));
    setMarks(among, () => !areAllMarked);
  };
  const openFilter = (): Promise<void> => {
    isFiltering.value = true;
    // Keys that were typed ahead come with no frame between them, so they must wait for the field to be mounted.
    const focused = Promise.resolve().then(() => void field?.focus());
    live.holdKeys(focused);
    return focused;
  };
  const closeFilter = (): void => {
    const current = items.value[cursor.value];
    list?.focus();
    isFiltering.value = false;
    query.value = "";
    cursor.value = current ? choices.indexOf(current) : firstEnabled(choices);
  };
  const listKeys = keyHandler({
    a: () => toggle(choices),
    "/": () => canFilter(choices) && openFilter(),
    // The answer is in the order of the options, whatever the order in which they were marked.
    enter: () => submit(choices.filter((choice) => marked.value.has(choice)).map(({ value }) => value)),
  });
  const filterKeys = keyHandler({
    space: () => toggle(items.value.slice(cursor.value, cursor.value + 1)),
    "ctrl+a": () => toggle(items.value),
    "enter escape tab shift+tab": closeFilter,
    "up down pageup pagedown": (event) => control?.onKey(event),
  });
  /** The rows tell a screen reader only what is marked, so the list itself tells where the cursor is. */
  const spokenCursor = (): string | undefined => {
    const choice = items.value[cursor.value];
    const state = choice && marked.value.has(choice) ? "checked" : "not checked";
    return choice && `${choice.label}, ${word("states", {})[state] ?? state}`;
  };

  return (
    <Column onKeyCapture={(event) => (isFiltering.value ? filterKeys : listKeys)(event)}>
      <Show when={isFiltering}>
        <Row columnGap={1}>
          <Text color="accent" decorative children="/" />
          <Field
            role="combobox"
            label={() => word("search", "Search")}
            autoFocus
            ref={(view) => {
              field = view;
            }}
            flex={1}
            value={query}
            onChange={() => (cursor.value = firstEnabled(items.value))}
            onSubmit={closeFilter}
          />
        </Row>
      </Show>
      <ChoiceList
        label={message}
        items={items}
        activeIndex={cursor}
        valueText={spokenCursor}
        multiple
        value={() => items.value.filter((choice) => marked.value.has(choice))}
        onChange={(chosen: Choice<T>[]) => {
          const wanted = new Set(chosen);
          setMarks(items.value, (choice) => wanted.has(choice));
        }}
        fallback={<Text color="muted">{() => word("noMatches", "No matches")}</Text>}
        labelOf={({ label }) =>
          () =>
            markRanges(label, fuzzy.ranges(label, query.value))
          }
        total={choices.length}
        remark={() => marked.value.size > 0 && word("markedCount", (count) => `${count} marked`)(marked.value.size)}
        ref={(view) => {
          list = view;
        }}
        controlRef={(given) => {
          control = given;
        }}
      />
    </Column>
  );
}

export async function askMultiselect<Option extends PromptOption>(
  host: Host,
  options: MultiselectOptions<Option>,
): Promise<OptionValue<Option>[]> {
  type Value = OptionValue<Option>;
  checkOptions("multiselect", options);
  const { message, default: fallback = [], min = 0, max = Infinity } = options;
  const choices = choicesOf(options.options, message);
  const enabled = choices.filter((choice) => !choice.disabled);
  checkDefaults(choices, fallback, message);
  if (!(min <= max && min <= enabled.length)) {
    throw new RangeError(
      `Invalid limits for "${message}": min is ${min} and max is ${max}, of ${enabled.length} options.`,
    );
  }
  const withValues = (values: readonly Value[]): Choice<Value>[] => {
    const wanted = new Set(values);
    return enabled.filter(({ value }) => wanted.has(value));
  };
  // Keys that were typed ahead must find the same matches as keys that are typed later.
  if (host.interactive && canFilter(choices)) await host.load(loadFuzzy());
  const isFiltering = signal(false);
  const filter: Hint[] = canFilter(choices) ? [["/", "filter"]] : [];

  const answer = await ask<readonly Value[]>(host, {
    kind: "multiselect",
    options,
    hints: () => (isFiltering.value ? FILTER_HINTS : [MOVE, MARK, ["a", "all"], ...filter, SUBMIT]),
    parse(line) {
      const named = choicesNamed(choices, line);
      return named instanceof Refusal ? named : named.map(({ value }) => value);
    },
    format: (values, locale) => labelsOf(withValues(values), locale),
    check({ length }, { word }) {
      if (length < min) return word("chooseMore", (count) => `Choose at least ${count}.`)(min);
      return length > max ? word("chooseFewer", (count) => `Choose at most ${count}.`)(max) : undefined;
    },
    control: (asking) => (
      <Checklist
        {...asking}
        message={message}
        choices={choices}
        initial={withValues(asking.previous ?? fallback)}
        isFiltering={isFiltering}
      />
    ),
  });
  return [...answer];
}

import {
  type Child,
  computed,
  createResource,
  effect,
  type Signal,
  signal,
  Text,
  untracked,
  useLocale,
} from "../../core.js";
import type { ListControl } from "../../widgets/data/list.js";
import { loadFuzzy, markRanges, useFuzzy } from "../../widgets/fuzzy.js";
import type { Host } from "../host.js";
import { type Asking, ask, checkOptions, type QuestionOptions, Refusal } from "./ask.js";
import {
  type Choice,
  ChoiceList,
  choiceNamed,
  choicesOf,
  choiceWith,
  firstEnabled,
  type OptionValue,
  type PromptOption,
} from "./choices.js";
import { MOVE } from "./hints.js";
import { Field, SUBMIT } from "./text.js";

/** The options of `search`. */
export interface SearchOptions<Option> extends QuestionOptions<NoInfer<OptionValue<Option>>> {
  /**
   * An array is matched fuzzily. A function is called for each query, and what it gives is shown as it is. Its signal
   * aborts when the query changes.
   */
  options: readonly Option[] | ((query: string, signal: AbortSignal) => readonly Option[] | Promise<readonly Option[]>);
  /** Shown while nothing is typed. There is none by default. */
  placeholder?: string;
}

type Source<T> = (query: string, signal: AbortSignal) => readonly Choice<T>[] | Promise<readonly Choice<T>[]>;

interface SearchProps<T> extends Asking<T> {
  readonly options: QuestionOptions<T> & { placeholder?: string };
  readonly source: readonly Choice<T>[] | Source<T>;
  /** Hears of the choice whose value is about to be submitted. */
  readonly onChoose: (choice: Choice<T>) => void;
  /** Is kept true while the source's last call has failed. */
  readonly hasFailed: Signal<boolean>;
}

function Search<T>({ options, source, onChoose, hasFailed, submit, problem, previous, live }: SearchProps<T>): Child {
  const { word } = useLocale();
  const fuzzy = useFuzzy();
  const query = signal("");
  const cursor = signal(0);
  const found = createResource(query, (text, abort) => (typeof source === "function" ? source(text, abort) : source));
  const items = computed(() => {
    if (typeof source !== "function") return fuzzy.filter(source, query.value, ({ label }) => label);
    return found.error.value ? [] : (found.data.value ?? []);
  });
  effect(() => {
    const choices = items.value;
    const wanted = query.peek() === "" ? choiceWith(choices, previous ?? options.default) : undefined;
    cursor.value = wanted ? choices.indexOf(wanted) : firstEnabled(choices);
  });
  effect(() => {
    hasFailed.value = found.error.value !== undefined;
  });

  const choose = (choice: Choice<T>): unknown => {
    onChoose(choice);
    return submit(choice.value);
  };
  /** An Enter that comes before the results for its query waits for them. */
  let onLoaded: (() => void) | undefined;
  effect(() => {
    if (!found.loading.value) untracked(() => onLoaded?.());
  });
  const onSubmit = (): unknown => {
    if (found.error.value) return found.reload();
    if (!found.loading.value) {
      const choice = items.value[cursor.value];
      return choice && !choice.disabled ? choose(choice) : undefined;
    }
    const chosen = new Promise<void>((resolve) => {
      onLoaded = resolve;
    }).then(() => (found.error.value ? undefined : onSubmit()));
    live.holdKeys(chosen);
    return chosen;
  };

  let list: ListControl | undefined;
  const status = (): Child => {
    const error = found.error.value;
    if (error) {
      return (
        <Text role="alert" color="warning">
          {error.message}
        </Text>
      );
    }
    const text = found.loading.value ? `${word("loading", "Loading")}…` : word("noMatches", "No matches");
    return <Text color="muted">{text}</Text>;
  };
  return [
    <Field
      role="combobox"
      label={options.message}
      value={query}
      placeholder={options.placeholder ?? ""}
      after={() => found.loading.value && items.value.length > 0 && <Text color="muted">…</Text>}
      onKey={(event) => event.key !== "enter" && list?.onKey(event)}
      onChange={() => (problem.value = undefined)}
      onSubmit={onSubmit}
    />,
    <ChoiceList
      items={items}
      activeIndex={cursor}
      focusable={false}
      selectOn="click"
      fallback={status}
      labelOf={({ label }) =>
        () =>
          markRanges(label, fuzzy.ranges(label, query.value))
        }
      onSelect={choose}
      controlRef={(control) => {
        list = control;
      }}
    />,
  ];
}

export async function askSearch<Option extends PromptOption>(
  host: Host,
  options: SearchOptions<Option>,
): Promise<OptionValue<Option>> {
  type Value = OptionValue<Option>;
  checkOptions("search", options);
  const { message, options: given } = options;
  const source: Choice<Value>[] | Source<Value> =
    typeof given === "function"
      ? async (query, abort) => choicesOf(await given(query, abort), message)
      : choicesOf(given, message);
  // Keys that were typed ahead must find the same matches as keys that are typed later.
  if (host.interactive) await host.load(loadFuzzy());
  /** The labels of what was chosen, since a source may never give the same option again. */
  const labels = new Map<Value, string>();
  const remember = ({ value, label }: Choice<Value>): void => void labels.set(value, label);
  const hasFailed = signal(false);

  return ask<Value>(host, {
    kind: "search",
    options,
    hints: () => (hasFailed.value ? [["enter", "retry"]] : [MOVE, SUBMIT]),
    async parse(line) {
      const choices = typeof source === "function" ? await source(line.trim(), new AbortController().signal) : source;
      const choice = choiceNamed(choices, line);
      if (choice instanceof Refusal) return choice;
      remember(choice);
      return choice.value;
    },
    format: (answer) =>
      labels.get(answer) ??
      (typeof source === "function" ? undefined : choiceWith(source, answer)?.label) ??
      String(answer),
    control: (asking) => (
      <Search {...asking} options={options} source={source} onChoose={remember} hasFailed={hasFailed} />
    ),
  });
}

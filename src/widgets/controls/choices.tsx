import {
  type Child,
  computed,
  type KeyEvent,
  keyHandler,
  type ReadonlySignal,
  type Signal,
  Text,
  useAfterTyping,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { collection, type ListControl } from "../data/list.js";
import { matching } from "../input/matching.js";
import { TextInput } from "../input/text-input.js";
import { useMenuCursor } from "../menu-cursor.js";
import type { Choice } from "./options.js";

interface ChoicesProps<T> {
  label: ViewProps["label"];
  choices: ReadonlySignal<readonly Choice<T>[]>;
  /** Undefined where there is no filter. */
  query: Signal<string> | undefined;
  isChosen: (choice: Choice<T>) => boolean;
  choose: (choice: Choice<T>) => void;
  /** The choice under the cursor. It outlives the list, which is mounted again when it gains a filter. */
  current: Signal<Choice<T> | undefined>;
}

export const ROWS = 8;

/** The list of an open `Select`, under its filter if it has one. */
export function Choices<T>({ label, choices, query, isChosen, choose, current }: ChoicesProps<T>): Child {
  const { word } = useLocale();
  const filter = useAfterTyping(query ?? "");
  const items = computed(() => matching(choices.value, filter.value, (choice) => choice.label));
  const resumed = current.peek();
  const { activeIndex, value, restartOn } = useMenuCursor(
    items,
    (choice) => !choice.disabled,
    (choice) => (resumed ? choice.value === resumed.value : !query?.value && isChosen(choice)),
  );
  restartOn(filter);
  let control: ListControl | undefined;
  const chooseCurrent = (): void => {
    const choice = items.value[activeIndex.value];
    if (choice && !choice.disabled) choose(choice);
  };
  const choosing = keyHandler({ enter: chooseCurrent, space: () => !query?.value && chooseCurrent() });
  const list = collection<Choice<T>>(
    {
      label,
      items,
      activeIndex,
      value,
      key: (choice) => choice.value,
      isDisabled: (choice) => choice.disabled === true,
      onSelect: choose,
      onActiveChange(choice) {
        current.value = choice;
      },
      selectOn: "click",
      focusable: !query,
      typeAhead: (choice) => choice.label,
      maxHeight: ROWS,
      flexShrink: 1,
      fallback: (
        <Text color="muted" paddingX={1}>
          {() => (choices.value.length > 0 ? word("noMatches", "No matches") : word("noOptions", "No options"))}
        </Text>
      ),
      onKey: choosing,
      controlRef(given) {
        control = given;
      },
      children: (choice) => (
        <Text ellipsis>
          {() => (isChosen(choice) ? "✓ " : "  ")}
          {choice.label}
        </Text>
      ),
    },
    {
      kind: "List",
      role: "listbox",
      rowRole: "option",
      rowProps: (choice) => ({ label: choice.label, selected: () => isChosen(choice) }),
    },
  );
  if (!query) return list;
  const onKey = (event: KeyEvent): unknown =>
    /^(space|enter)$/.test(event.key) ? choosing(event) : control?.onKey(event);
  return [
    <TextInput value={query} placeholder={() => word("filter", "Filter")} role="searchbox" onKey={onKey} />,
    list,
  ];
}

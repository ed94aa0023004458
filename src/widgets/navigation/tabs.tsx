import {
  Box,
  bindProp,
  type Child,
  computed,
  effect,
  For,
  Keep,
  keyHandler,
  type Reactive,
  type ReadonlySignal,
  Row,
  read,
  signal,
  Text,
  type View,
  type ViewProps,
} from "../../core.js";
import { whenPageTakesFocusAway } from "./page-focus.js";

/** One tab. Its label stands for it where it has no `value`. */
export interface Tab {
  label: string;
  value?: string;
  content: Child;
  disabled?: Reactive<boolean>;
}

/** The props of `Tabs`. */
export interface TabsProps extends ViewProps {
  items: Reactive<readonly Tab[]>;
  /** The tab that shows: the first, unless given. */
  value?: Reactive<string>;
  onChange?: (value: string) => unknown;
}

const nameOf = (tab: Tab): string => tab.value ?? tab.label;

/**
 * Shows one of several pages. A page is mounted when first shown and then keeps its state.
 * Arrows move along the strip, and Ctrl+Page Up and Down work from inside a page.
 */
export function Tabs({ items, value, onChange, autoFocus, label, ...props }: TabsProps): Child {
  const chosen = bindProp(value, "", onChange);
  const usable = computed(() => {
    const tabs = read(items);
    const twin = tabs.map(nameOf).find((name, index, names) => names.indexOf(name) < index);
    if (twin !== undefined) throw new TypeError(`Two items of <Tabs> are both "${twin}". Give each its own value.`);
    return tabs.filter((tab) => !read(tab.disabled)).map(nameOf);
  });
  const current = computed(() => (usable.value.includes(chosen.value) ? chosen.value : usable.value[0]));
  const focused = signal(false);
  let strip: View;

  const choose = (name: string | undefined): void => {
    if (name !== undefined) chosen.value = name;
    strip.focus();
  };
  const step = (by: number) => (): void =>
    choose(usable.value.at((usable.value.indexOf(current.value ?? "") + by) % usable.value.length));

  const heading = (tab: ReadonlySignal<Tab>): Child => {
    const selected = computed(() => current.value === nameOf(tab.value));
    const follow = (view: View): unknown => effect(() => selected.value && view.scrollIntoView());
    return (
      <Box
        kind="Tab"
        role="tab"
        selected={selected}
        disabled={() => read(tab.value.disabled) || read(props.disabled)}
        ref={follow}
        defaults={{
          flexShrink: 0,
          cursor: "pointer",
          color: "muted",
          borderBottom: "single",
          hoverStyle: { color: () => (selected.value ? "accent" : "text") },
          selectedStyle: { color: "accent", bold: true, borderBottom: "heavy", borderColor: "accent" },
          disabledStyle: { color: "muted", dim: true, cursor: "not-allowed" },
          onClick(event) {
            event.preventDefault();
            choose(nameOf(tab.value));
          },
        }}
      >
        <Text wrap={false} inverse={() => selected.value && focused.value}>
          {() => ` ${tab.value.label} `}
        </Text>
      </Box>
    );
  };
  const page = (tab: ReadonlySignal<Tab>): Child => (
    <Keep when={() => current.value === nameOf(tab.value)}>
      <Box role="tabpanel" label={() => tab.value.label} flexGrow={1}>
        {tab.value.content}
      </Box>
    </Keep>
  );

  return (
    <Box
      {...props}
      defaults={{
        kind: "Tabs",
        onKey: keyHandler({ "ctrl+pageup": step(-1), "ctrl+pagedown": step(1) }),
        ...whenPageTakesFocusAway(
          () => current.value,
          () => strip.focus(),
        ),
        ...props.defaults,
      }}
    >
      <Row
        role="tablist"
        label={label}
        focusable
        autoFocus={autoFocus}
        height={2}
        overflow="scroll"
        ref={(view) => (strip = view)}
        onFocus={() => (focused.value = true)}
        onBlur={() => (focused.value = false)}
        defaults={{
          onKey: keyHandler({
            left: step(-1),
            right: step(1),
            home: () => choose(usable.value[0]),
            end: () => choose(usable.value.at(-1)),
          }),
        }}
      >
        <For each={items} key={nameOf}>
          {heading}
        </For>
        <Box flexGrow={1} borderBottom />
      </Row>
      <For each={items} key={nameOf}>
        {page}
      </For>
    </Box>
  );
}

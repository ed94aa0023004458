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
  type Signal,
  signal,
  Text,
  TextOrBox,
  untracked,
  type View,
  type ViewProps,
} from "../../core.js";
import { mirrorKeys } from "../direction.js";
import { useKeepInSight } from "../keep-in-sight.js";
import { isLive, readList, successorOf } from "../live-data.js";
import { PageContent } from "./page-content.js";
import { whenPageTakesFocusAway } from "./page-focus.js";

/** One tab. Its label stands for it where it has no `value`. */
export interface Tab {
  label: string;
  value?: string;
  /** Any views to show in the strip. The label shows unless this is given, and is then only the name for screen readers. */
  heading?: Child;
  content: Child;
  disabled?: Reactive<boolean>;
}

/** The props of `Tabs`. */
export interface TabsProps extends ViewProps {
  /** The tabs, in order. */
  items: Reactive<readonly Tab[]>;
  /** The tab that shows. Defaults to the first. */
  value?: Reactive<string>;
  /** Called after the user switches to another tab. */
  onChange?: (value: string) => unknown;
}

/** A tab with a name that no other has. */
interface NamedTab extends Tab {
  readonly name: string;
}

/** Live data may bring one name twice, as two files can have. The later tab is then "name (2)" in `value`. */
function nameTabs(items: TabsProps["items"]): NamedTab[] {
  const taken = new Set<string>();
  return readList(items).map((tab) => {
    const wanted = tab.value ?? tab.label;
    if (taken.has(wanted) && !isLive(items))
      throw new TypeError(`Two items of <Tabs> are both "${wanted}". Give each its own value.`);
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted} (${count})`;
    taken.add(name);
    return { ...tab, name };
  });
}

const nameOf = (tab: NamedTab): string => tab.name;

/** The name of the tab that shows. When that tab goes or is disabled, a neighbour takes over and is written to `chosen`. */
function useCurrentTab(
  chosen: Signal<string>,
  tabs: ReadonlySignal<readonly NamedTab[]>,
  usable: ReadonlySignal<readonly string[]>,
): ReadonlySignal<string | undefined> {
  /** As they were when a tab last showed, so that a list which is empty for a moment loses nothing. */
  let last: { name: string; names: string[]; wanted: string; tookOver: boolean } | undefined;
  const showing = computed(() => {
    const [wanted, names] = [chosen.value, tabs.value.map(nameOf)];
    const isUsable = (index: number): boolean => usable.value.includes(names[index] as string);
    if (usable.value.length === 0) return undefined;
    if (usable.value.includes(wanted)) last = { name: wanted, names, wanted, tookOver: false };
    else if (last?.wanted !== wanted) last = { name: usable.value[0] as string, names, wanted, tookOver: false };
    else {
      const name = names[successorOf(last.name, last.names, names, isUsable)] as string;
      // A value that names a tab which has never shown is kept, since that tab may be still to come.
      last = { name, names, wanted, tookOver: name !== last.name && (wanted === last.name || wanted === "") };
    }
    return last;
  });
  effect(() => {
    const now = showing.value;
    if (now?.tookOver) chosen.value = now.name;
  });
  return computed(() => showing.value?.name);
}

/**
 * Shows one of several pages. A page is mounted when first shown and then keeps its state.
 * Arrows move along the strip, and Ctrl+Page Up and Down work from inside a page.
 */
export function Tabs({ items, value, onChange, autoFocus, focusable = true, label, ...props }: TabsProps): Child {
  const chosen = bindProp(value, "", onChange);
  const tabs = computed(() => nameTabs(items));
  const usable = computed(() => tabs.value.filter((tab) => !read(tab.disabled)).map(nameOf));
  const current = useCurrentTab(chosen, tabs, usable);
  const headings = useKeepInSight(
    () => strip,
    () => current.value,
  );
  const focused = signal(false);
  let strip: View;

  const choose = (name: string | undefined): void => {
    if (name !== undefined) chosen.value = name;
    strip.focus();
  };
  const step = (by: number) => (): void =>
    choose(usable.value.at((usable.value.indexOf(current.value ?? "") + by) % usable.value.length));

  const heading = (tab: ReadonlySignal<NamedTab>): Child => {
    const selected = computed(() => current.value === nameOf(tab.value));
    const hasHeading = computed(() => tab.value.heading !== undefined);
    const inverse = (): boolean => selected.value && focused.value;
    const custom = (): Child =>
      isLive(items) ? <PageContent content={() => tab.value.heading} /> : tab.peek().heading;
    return (
      <Box
        kind="Tab"
        role="tab"
        label={() => (hasHeading.value ? tab.value.label : undefined)}
        selected={selected}
        disabled={() => read(tab.value.disabled) || read(props.disabled)}
        ref={headings.ref(tab.peek().name)}
        defaults={{
          flexShrink: 0,
          justifyContent: "end",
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
        {() =>
          hasHeading.value ? (
            <TextOrBox wrap={false} paddingX={1} inverse={inverse}>
              {untracked(custom)}
            </TextOrBox>
          ) : (
            <Text wrap={false} inverse={inverse}>
              {() => ` ${tab.value.label} `}
            </Text>
          )
        }
      </Box>
    );
  };
  const page = (tab: ReadonlySignal<NamedTab>): Child => (
    <Keep when={() => current.value === nameOf(tab.value)}>
      <Box role="tabpanel" label={() => tab.value.label} flexGrow={1}>
        {isLive(items) ? <PageContent content={() => tab.value.content} /> : tab.peek().content}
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
        focusable={focusable}
        autoFocus={autoFocus}
        height={() => (tabs.value.some((tab) => tab.heading !== undefined) ? "max-content" : 2)}
        overflow="scroll"
        ref={(view) => (strip = view)}
        onFocus={() => (focused.value = true)}
        onBlur={() => (focused.value = false)}
        defaults={{
          onKey: keyHandler(
            mirrorKeys({
              left: step(-1),
              right: step(1),
              home: () => choose(usable.value[0]),
              end: () => choose(usable.value.at(-1)),
            }),
          ),
        }}
      >
        <For each={tabs} key={nameOf}>
          {heading}
        </For>
        <Box flexGrow={1} borderBottom />
      </Row>
      <For each={tabs} key={nameOf}>
        {page}
      </For>
    </Box>
  );
}

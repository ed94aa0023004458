import {
  Box,
  binding,
  type Child,
  computed,
  Diff,
  type DiffControl,
  type DiffPosition,
  effect,
  onMount,
  type ReadonlySignal,
  type Resource,
  type Signal,
  Split,
  signal,
  Text,
  useActive,
  useApp,
  useCommands,
  type View,
  type ViewProps,
} from "triptych-ui";
import type { Session } from "./session.js";

/** A patch, and what it is the patch of. */
export interface Shown {
  readonly subject: string;
  readonly patch: string;
}

interface PanesProps {
  session: Session;
  /** Makes the list, which takes the props that it is given. */
  list: (props: Pick<ViewProps, "ref" | "onFocus"> & { onSelect: () => void; vimKeys: boolean }) => Child;
  /** What the item under the list's cursor is called. A new patch of the same subject keeps the reader's place. */
  subject: ReadonlySignal<string | undefined>;
  shown: Resource<Shown>;
  /** The list's share of the room at first. */
  share: number;
  /** Is kept at the diff's cursor while the diff has focus, and is undefined otherwise. */
  position?: Signal<DiffPosition | undefined>;
}

/** On a narrower screen, the diff lies under the list. */
const WIDE = 120;
/** Where that leaves the diff few rows, opening it gives it the whole screen. */
const TALL = 40;
const NEXT_MODE = { auto: "split", split: "unified", unified: "auto" } as const;

/** A list, and the diff of the item under its cursor. */
export function Panes({
  session: { mode, wrap },
  list,
  subject,
  shown,
  share: firstShare,
  position,
}: PanesProps): Child {
  const { size } = useApp();
  // The last item's patch must not show under this one's name while Git is still at work.
  const patch = computed(() => (shown.data.value?.subject === subject.value ? shown.data.value?.patch : undefined));
  const isStacked = computed(() => size.value.width < WIDE);
  const cursor = signal<DiffPosition | undefined>(undefined);
  const inDiff = signal(false);
  const isZoomed = signal(false);
  const share = signal(firstShare);
  const search = signal("");
  let listView: View;
  let diffPane: View;
  let control: DiffControl | undefined;

  const open = (zoomed: boolean): void => {
    if (subject.value === undefined) return;
    diffPane.focus();
    isZoomed.value = zoomed;
  };
  const inOpenDiff = (action: (control: DiffControl) => unknown) => (): void => {
    open(isZoomed.value);
    if (control) action(control);
  };
  const isEmpty = (): boolean => subject.value === undefined;
  const common = { group: "Diff", disabled: isEmpty, hint: false };
  useCommands([
    { label: "Back", keys: "escape", group: "Diff", disabled: () => !inDiff.value, run: () => listView.focus() },
    { ...common, label: "Next hunk", keys: "]", run: inOpenDiff((diff) => diff.nextHunk()) },
    { ...common, label: "Previous hunk", keys: "[", run: inOpenDiff((diff) => diff.previousHunk()) },
    { ...common, label: "Next file", keys: "}", run: inOpenDiff((diff) => diff.nextFile()) },
    { ...common, label: "Previous file", keys: "{", run: inOpenDiff((diff) => diff.previousFile()) },
    { ...common, label: "Search", keys: "/", run: inOpenDiff((diff) => diff.openSearch()) },
    { ...common, label: "Next match", keys: "n", run: inOpenDiff((diff) => diff.nextMatch()) },
    { ...common, label: "Previous match", keys: "N", run: inOpenDiff((diff) => diff.previousMatch()) },
    { ...common, label: "Zoom", keys: "z", run: () => open(!isZoomed.value) },
    {
      ...common,
      label: () => `Layout: ${mode.value}`,
      id: "layout",
      keys: "v",
      run: () => (mode.value = NEXT_MODE[mode.value]),
    },
    { ...common, label: "Wrap lines", keys: "w", run: () => (wrap.value = !wrap.value) },
  ]);

  const isActive = useActive();
  effect(() => {
    if (isActive.value) onMount(() => listView.focus());
  });
  effect(() => {
    if (position) position.value = inDiff.value ? cursor.value : undefined;
  });
  // When the last hunk of a file is staged, the list moves on to another file, and that must not be staged unseen.
  effect(() => {
    void subject.value;
    if (inDiff.peek()) listView.focus();
  });

  const diff = (): Child =>
    subject.value !== undefined && (
      <Diff
        label="Changes"
        flex={1}
        vimKeys
        patch={patch}
        fallback={() => (patch.value === undefined ? "" : "No changes")}
        mode={mode}
        wrap={wrap}
        search={search}
        controlRef={(given) => (control = given)}
        onActiveChange={(place) => (cursor.value = place)}
      />
    );
  const title = (): string => (inDiff.value && cursor.value?.path) || subject.value || "";
  return (
    <Split
      flex={1}
      direction={() => (isStacked.value ? "vertical" : "horizontal")}
      min={() => (isStacked.value ? 3 : 12)}
      value={binding(
        () => (isZoomed.value ? 0 : share.value),
        (value) => {
          share.value = value;
          isZoomed.value = false;
        },
      )}
    >
      {list({
        vimKeys: true,
        ref: (view) => (listView = view),
        onFocus: () => (isZoomed.value = false),
        onSelect: () => open(isStacked.value && size.value.height < TALL),
      })}
      <Box
        ref={(view) => (diffPane = view)}
        onFocus={() => (inDiff.value = true)}
        onBlur={() => (inDiff.value = false)}
      >
        <Text paddingX={1} flexShrink={0} ellipsis bold={inDiff} color={() => (inDiff.value ? "accent" : "muted")}>
          {() => oneLine(title())}
        </Text>
        {() =>
          shown.error.value && <Text role="alert" color="danger" paddingX={1} children={shown.error.value.message} />
        }
        <Box flex={1} display={() => (shown.error.value ? "none" : "flex")} children={diff} />
      </Box>
    </Split>
  );
}

/** A name or a subject may hold any character. Controls are shown as their pictures, so nothing in it is hidden. */
export const oneLine = (text: string): string =>
  text.replace(/[\x00-\x1f]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));

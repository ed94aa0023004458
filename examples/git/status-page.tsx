import {
  type Child,
  computed,
  createResource,
  type DiffPosition,
  List,
  Row,
  signal,
  Text,
  useCommands,
} from "triptych-ui";
import { useCommitCommands } from "./commit.js";
import { decode } from "./git.js";
import { hunkPatch } from "./hunk.js";
import { oneLine, Panes } from "./panes.js";
import type { Session } from "./session.js";
import { type Entry, GROUPS, type Group } from "./status.js";

type Item = Entry | { readonly heading: Group; readonly count: number };

const COLORS = { Conflicts: "danger", Unstaged: "warning", Untracked: "muted", Staged: "success" } as const;

const keyOf = (item: Item): string => ("heading" in item ? item.heading : `${item.group}: ${item.name}`);

function row(item: Item): Child {
  if ("heading" in item) return <Text bold ellipsis children={`${item.heading} (${item.count})`} />;
  return (
    <Row columnGap={1}>
      <Text bold flexShrink={0} color={COLORS[item.group]} children={item.letter} />
      <Text ellipsis="start" children={oneLine(item.name)} />
    </Row>
  );
}

/** The files that have changed, to stage and unstage whole or a hunk at a time. */
export function StatusPage({ session }: { session: Session }): Child {
  const { repository, status } = session;
  const entriesIn = (...groups: Group[]): Entry[] =>
    status.data.value?.entries.filter(({ group }) => groups.includes(group)) ?? [];
  const items = computed(() =>
    GROUPS.flatMap((group): Item[] => {
      const entries = entriesIn(group);
      return entries.length > 0 ? [{ heading: group, count: entries.length }, ...entries] : [];
    }),
  );
  const entry = signal<Entry | undefined>(undefined);
  const shown = createResource(entry, async (file, abort) => {
    const bytes = await repository.diff(file, abort);
    return { subject: keyOf(file), patch: decode(bytes), bytes };
  });

  const position = signal<DiffPosition | undefined>(undefined);
  const isStaged = (): boolean => entry.value?.group === "Staged";
  const hunk = computed(() => {
    const [index, bytes] = [position.value?.hunk, shown.data.value?.bytes];
    if (index === undefined || !bytes || entry.value?.group === "Conflicts") return undefined;
    return hunkPatch(bytes, index, isStaged() ? "after" : "before");
  });
  const toggle = (): unknown => {
    const [file, patch, reverse] = [entry.value as Entry, hunk.value, isStaged()];
    // Until the diff has been read again, the hunk under the cursor may be one that is staged already.
    if (position.value && (session.pending.value > 0 || status.loading.value || shown.loading.value)) return;
    if (patch) return session.attempt(() => repository.applyToIndex(patch, reverse));
    return session.attempt(() => (reverse ? repository.unstage([file]) : repository.stage([file])));
  };
  const all = (action: "stage" | "unstage", ...groups: Group[]) => ({
    group: "Status",
    disabled: () => entriesIn(...groups).length === 0,
    run: () => session.attempt(() => repository[action](entriesIn(...groups))),
  });
  useCommands([
    {
      id: "stage",
      group: "Status",
      label: () => `${isStaged() ? "Unstage" : "Stage"}${hunk.value ? " hunk" : ""}`,
      keys: "space",
      disabled: () => !entry.value,
      run: toggle,
    },
    // A conflict is resolved only by staging that very file.
    { label: "Stage all", keys: "a", ...all("stage", "Unstaged", "Untracked") },
    { label: "Unstage all", keys: "u", hint: false, ...all("unstage", "Staged") },
  ]);
  useCommitCommands(session);

  return (
    <Panes
      session={session}
      subject={computed(() => entry.value && keyOf(entry.value))}
      shown={shown}
      share={0.3}
      position={position}
      list={(props) => (
        <List
          {...props}
          label="Files"
          items={items}
          key={keyOf}
          isDisabled={(item) => "heading" in item}
          onActiveChange={(item) => (entry.value = item && "group" in item ? item : undefined)}
          fallback={() => (status.data.value ? "Nothing has changed." : "")}
          children={row}
        />
      )}
    />
  );
}

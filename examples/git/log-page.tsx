import {
  type Child,
  computed,
  createResource,
  List,
  Row,
  signal,
  Text,
  useApp,
  useCommands,
  useToast,
} from "triptych-ui";
import { oneLine, Panes } from "./panes.js";
import type { Commit } from "./repository.js";
import type { Session } from "./session.js";

/** How many commits are read at first. The number doubles whenever the cursor nears the last one. */
const FIRST_COUNT = 500;
/** From this width of the screen, a row has room for its author and date. */
const WIDE = 160;

const subjectOf = (hash: string): string => `Commit ${hash.slice(0, 12)}`;

/** The history of a branch, and the changes of each commit. */
export function LogPage({ session }: { session: Session }): Child {
  const { repository, status, logBranch } = session;
  const app = useApp();
  const toast = useToast();
  const count = signal(FIRST_COUNT);
  // It is a new object whenever the status is read again, so the log is too.
  const wanted = computed(() => {
    const now = status.data.value;
    return now && { start: logBranch.value?.ref ?? now.commit, most: count.value };
  });
  const commits = createResource(wanted, ({ start, most }, abort) => (start ? repository.log(start, most, abort) : []));
  const commit = signal<Commit | undefined>(undefined);
  const hash = computed(() => commit.value?.hash);
  const shown = createResource(hash, async (id, abort) => ({
    subject: subjectOf(id),
    patch: await repository.show(id, abort),
  }));
  const onActiveChange = (active: Commit | undefined): void => {
    commit.value = active;
    const index = active ? (commits.data.value?.indexOf(active) ?? 0) : 0;
    if (index >= count.value - FIRST_COUNT / 5) count.value *= 2;
  };
  useCommands([
    {
      label: "Copy hash",
      group: "Log",
      keys: "y",
      disabled: () => !hash.value || !app.copy,
      run() {
        app.copy?.(hash.value as string);
        toast("Copied the hash.");
      },
    },
    {
      label: "Current branch",
      group: "Log",
      keys: "H",
      disabled: () => !logBranch.value,
      run: () => (logBranch.value = undefined),
    },
  ]);

  const row = ({ hash: id, refs, subject, author, date }: Commit): Child => (
    <Row columnGap={1}>
      <Text flexShrink={0} color="warning" children={id.slice(0, 7)} />
      <Text flex={1} ellipsis>
        {oneLine(subject)}
        {refs && <Text color="accent" children={` (${refs})`} />}
      </Text>
      {() =>
        app.size.value.width >= WIDE && (
          <>
            <Text width={14} ellipsis color="muted" children={oneLine(author)} />
            <Text flexShrink={0} color="muted" children={date} />
          </>
        )
      }
    </Row>
  );
  return (
    <Panes
      session={session}
      subject={computed(() => hash.value && subjectOf(hash.value))}
      shown={shown}
      share={0.38}
      list={(props) => (
        <List
          {...props}
          label="Commits"
          items={() => (commits.error.value ? [] : (commits.data.value ?? []))}
          key={(item) => item.hash}
          onActiveChange={onActiveChange}
          fallback={() => commits.error.value?.message ?? (commits.data.value ? "No commits yet." : "")}
          children={row}
        />
      )}
    />
  );
}

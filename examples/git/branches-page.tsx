import { type Child, computed, createResource, List, Row, signal, Text, useCommands, useDialogs } from "triptych-ui";
import { Panes } from "./panes.js";
import type { Branch } from "./repository.js";
import type { Session } from "./session.js";

const subjectOf = ({ name, isRemote }: Branch): string => `${isRemote ? "Remote branch" : "Branch"} ${name}`;

const row = ({ name, isCurrent, isRemote, tracking }: Branch): Child => (
  <Row columnGap={1}>
    <Text width={1} flexShrink={0} color="success" children={isCurrent ? "*" : ""} />
    <Text flex={1} ellipsis bold={isCurrent} color={isRemote ? "muted" : undefined} children={name} />
    <Text flexShrink={0} color="warning" children={tracking} />
  </Row>
);

/** The local and remote branches, and what each has that the current one does not. */
export function BranchesPage({ session }: { session: Session }): Child {
  const { repository } = session;
  const dialogs = useDialogs();
  const branches = createResource(session.revision, (_, abort) => repository.branches(abort));
  const branch = signal<Branch | undefined>(undefined);
  const shown = createResource(branch, async (wanted, abort) => ({
    subject: subjectOf(wanted),
    patch: await repository.branchChanges(wanted, abort),
  }));
  useCommands([
    {
      label: "Switch",
      group: "Branches",
      keys: "space",
      disabled: () => !branch.value || branch.value.isCurrent,
      run() {
        const target = branch.value as Branch;
        return session.attempt(() => repository.switchTo(target));
      },
    },
    {
      label: "New branch",
      group: "Branches",
      keys: "b",
      async run() {
        const name = await dialogs.prompt("Name", { title: "New branch", okLabel: "Create" });
        if (name) await session.attempt(() => repository.createBranch(name));
      },
    },
    {
      label: "Its log",
      group: "Branches",
      keys: "L",
      disabled: () => !branch.value,
      run() {
        session.logBranch.value = branch.value?.isCurrent ? undefined : branch.value;
        session.page.value = "Log";
      },
    },
  ]);
  return (
    <Panes
      session={session}
      subject={computed(() => branch.value && subjectOf(branch.value))}
      shown={shown}
      share={0.3}
      list={(props) => (
        <List
          {...props}
          label="Branches"
          items={() => branches.data.value ?? []}
          key={(item) => item.ref}
          onActiveChange={(item) => (branch.value = item)}
          fallback={() => branches.error.value?.message ?? (branches.data.value ? "No branches yet." : "")}
          children={row}
        />
      )}
    />
  );
}

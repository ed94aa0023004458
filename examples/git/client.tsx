import {
  Box,
  type Child,
  CommandPalette,
  KeyHelp,
  KeyHints,
  Row,
  Spinner,
  Tabs,
  Text,
  useApp,
  useCommands,
} from "triptych-ui";
import { BranchesPage } from "./branches-page.js";
import { LogPage } from "./log-page.js";
import type { Repository } from "./repository.js";
import { type Page, Session } from "./session.js";
import { StatusPage } from "./status-page.js";

const PAGES: Record<Page, (props: { session: Session }) => Child> = {
  Status: StatusPage,
  Log: LogPage,
  Branches: BranchesPage,
};

/** The current branch, and how far it is from its upstream. */
function Head({ session: { status, pending, page, logBranch } }: { session: Session }): Child {
  const distance = (): string => {
    const { ahead = 0, behind = 0 } = status.data.value ?? {};
    return `${ahead ? ` ↑${ahead}` : ""}${behind ? ` ↓${behind}` : ""}`;
  };
  return (
    <Row position="absolute" top={0} right={1} maxWidth="55%" columnGap={1}>
      {() => pending.value > 0 && <Spinner />}
      <Text ellipsis>
        {() => page.value === "Log" && logBranch.value && `Log of ${logBranch.value.name} · `}
        <Text bold color="success" children={() => status.data.value?.head} />
        {distance}
      </Text>
    </Row>
  );
}

/** A Git client: status, log and branches, with staging and commits. */
export function GitClient({ repository }: { repository: Repository }): Child {
  const app = useApp();
  const session = new Session(repository);
  const pages = Object.entries(PAGES).map(([name, View], index) => ({ name: name as Page, View, key: `${index + 1}` }));
  useCommands([
    ...pages.map(({ name, key }) => ({
      label: `Show ${name.toLowerCase()}`,
      keys: key,
      hint: false,
      run: () => (session.page.value = name),
    })),
    { label: "Refresh", keys: "r", hint: false, run: () => session.refresh() },
    { label: "Quit", keys: "q", run: () => app.exit() },
  ]);
  return (
    <Box flex={1}>
      <KeyHelp />
      <CommandPalette highlightMatches />
      <Tabs
        flex={1}
        value={session.page}
        items={pages.map(({ name, key, View }) => ({
          label: `${key} ${name}`,
          value: name,
          content: <View session={session} />,
        }))}
      />
      <Head session={session} />
      {() =>
        session.status.error.value && (
          <Text role="alert" color="danger" paddingX={1} children={session.status.error.value.message} />
        )
      }
      <KeyHints paddingX={1} flexShrink={0} />
    </Box>
  );
}

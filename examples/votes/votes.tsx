import { Box, type Child, Row, type StoredSignal, Text, useApp, useKeys } from "triptych-ui";

const CHOICES = ["Tabs", "Spaces"];
const BAR_COLUMNS = 30;

export type Tally = Record<string, number>;

/** A poll. Each vote is an atomic update, so none is lost to one that another server takes at the same moment. */
export function Votes({ tally, server }: { tally: StoredSignal<Tally>; server: string }): Child {
  const app = useApp();
  const countOf = (choice: string): number => tally.value[choice] ?? 0;
  const share = (choice: string): number => countOf(choice) / Math.max(1, ...CHOICES.map(countOf));
  // The promise is not returned, so a vote that cannot be stored shows as an error below and the app goes on.
  const vote = (choice: string): void =>
    void tally.update((counts) => ({ ...counts, [choice]: (counts[choice] ?? 0) + 1 }));
  useKeys({
    ...Object.fromEntries(CHOICES.map((choice, index) => [String(index + 1), () => vote(choice)])),
    q: () => app.exit(),
  });
  return (
    <Box padding={1} gap={1}>
      <Text bold>Tabs or spaces?</Text>
      <Box>
        {CHOICES.map((choice, index) => (
          <Row gap={2}>
            <Text color="muted">{index + 1}</Text>
            <Text width={14}>{() => `${choice}: ${countOf(choice)}`}</Text>
            <Text decorative color={index === 0 ? "series1" : "series2"}>
              {() => "━".repeat(Math.round(share(choice) * BAR_COLUMNS))}
            </Text>
          </Row>
        ))}
      </Box>
      <Text color="muted">{`Press a number to vote, or q to leave. You are on server ${server}.`}</Text>
      <Text color="danger">{() => tally.error.value && "Votes cannot be counted just now."}</Text>
    </Box>
  );
}

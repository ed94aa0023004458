import { readFileSync } from "node:fs";
import { Box, type Child, Dialog, Row, ScrollView, Text } from "../../index.js";
import { decode } from "../../view/sheets/syntax/decode.js";
import { callsOf, formatLocation, locationOf, reasonOf, type SourceLocation } from "../errors.js";

const CONTEXT_LINES = 2;

function linesOf(path: string): string[] {
  try {
    return decode(readFileSync(path), path).trimEnd().split("\n");
  } catch {
    return [];
  }
}

function Excerpt({ place }: { place: SourceLocation }): Child {
  const first = Math.max(1, place.line - CONTEXT_LINES);
  const lines = linesOf(place.path).slice(first - 1, place.line + CONTEXT_LINES);
  return (
    <Box>
      <Text color="accent">{formatLocation(place)}</Text>
      {lines.map((source, index) => {
        const here = first + index === place.line;
        return (
          <Row gap={1}>
            <Text selectable={false} width={7} textAlign="right" color={here ? "danger" : "muted"}>
              {here && "▶ "}
              {first + index}
            </Text>
            <Text flex={1} borderLeft paddingLeft={1} bold={here} color={here ? "text" : "muted"}>
              {source}
            </Text>
          </Row>
        );
      })}
    </Box>
  );
}

export function ErrorOverlay({ error }: { error: Error }): Child {
  const place = locationOf(error);
  const calls = callsOf(error);
  return (
    <Dialog title={error.name} borderColor="danger" width="90%" maxWidth={120}>
      <ScrollView>
        <Box gap={1}>
          <Text bold>{reasonOf(error)}</Text>
          {place && <Excerpt place={place} />}
          {calls.length > 1 && <Text color="muted">{calls.join("\n")}</Text>}
        </Box>
      </ScrollView>
      <Text color="muted">Save a file to try again.</Text>
    </Dialog>
  );
}

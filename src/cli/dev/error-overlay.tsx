import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Box, type Child, Dialog, Row, ScrollView, Text } from "../../index.js";
import { decode } from "../../style/sheets/decode.js";
import { withoutLoadMarks } from "../failure.js";

const CONTEXT_LINES = 2;

/** A mistake in a file's text says where it is. Anything else is placed by the first of the app's own frames in its stack. */
function locate({ message, stack = "" }: Error): { path: string; line: number; lines: string[] } | undefined {
  const [, named, namedLine] = /^(.+?):(\d+):\d+: /.exec(message) ?? [];
  const [, url, urlLine] = /(file:\S+?)\?load=\d+:(\d+)/.exec(stack) ?? [];
  const path = named ?? (url && fileURLToPath(url));
  try {
    return path
      ? { path, line: Number(namedLine ?? urlLine), lines: decode(readFileSync(path), path).split("\n") }
      : undefined;
  } catch {
    return undefined;
  }
}

export function ErrorOverlay({ error }: { error: Error }): Child {
  const place = locate(error);
  const first = Math.max(1, (place?.line ?? 0) - CONTEXT_LINES);
  const message = withoutLoadMarks(error.message).replace(/^.+?:\d+:\d+: /, (prefix) => (place ? "" : prefix));
  return (
    <Dialog title={error.name} borderColor="danger" width={100}>
      <ScrollView>
        <Text bold>{message}</Text>
        {place && (
          <Box marginTop={1}>
            <Text color="accent">
              {relative(".", place.path)}:{place.line}
            </Text>
            {place.lines.slice(first - 1, place.line + CONTEXT_LINES).map((source, index) => {
              const here = first + index === place.line;
              return (
                <Row gap={1}>
                  <Text width={7} textAlign="right" color={here ? "danger" : "muted"}>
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
        )}
      </ScrollView>
      <Text color="muted">Save a file to try again.</Text>
    </Dialog>
  );
}

import { Box, type Child, Show, type Signal, Text, useKeys } from "../../index.js";
import type { Mistake } from "../../mistakes/app-checks.js";
import { formatLocation } from "../errors.js";

function Warning({ mistakes }: { mistakes: Signal<readonly Mistake[]> }): Child {
  const dismiss = (): void => {
    mistakes.value = mistakes.value.slice(1);
  };
  useKeys({ f8: dismiss });
  const title = (): string => (mistakes.value.length > 1 ? `Warning, 1 of ${mistakes.value.length}` : "Warning");
  return (
    <Box
      role="alert"
      position="absolute"
      left={0}
      right={0}
      bottom={0}
      border="round"
      borderColor="warning"
      background="surface"
      paddingX={1}
      title={title}
      onClick={dismiss}
    >
      <Text color="accent">{() => mistakes.value[0] && formatLocation(mistakes.value[0])}</Text>
      <Text>{() => mistakes.value[0]?.message}</Text>
      <Text color="muted">F8 or a click dismisses this.</Text>
    </Box>
  );
}

/** Shows the app's mistakes one at a time, over its last rows. It never takes focus, so the app can still be used. */
export function Warnings({ mistakes }: { mistakes: Signal<readonly Mistake[]> }): Child {
  return (
    <Show when={() => mistakes.value.length > 0}>
      <Warning mistakes={mistakes} />
    </Show>
  );
}

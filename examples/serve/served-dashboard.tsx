import { Box, type Child, onMount, Row, signal, Text } from "triptych-ui";
import { useConnection } from "triptych-ui/ssh";
import { Dashboard } from "../dashboard/dashboard.js";
import { machine } from "../dashboard/machine.js";
import type { Source } from "../dashboard/source.js";

const FRESH_MS = 450;

/** However many are watching, the machine is read about twice a second. */
function shared(source: Source): Source {
  let last = { at: performance.now(), reading: source.read() };
  const read: Source["read"] = () => {
    if (performance.now() - last.at > FRESH_MS) last = { at: performance.now(), reading: source.read() };
    return last.reading;
  };
  return { ...source, read };
}

// These are at module level, so every connection has the same ones.
const source = shared(machine());
const watching = signal(0);

export function ServedDashboard(): Child {
  const { transport, address, user, draining } = useConnection();
  onMount(() => {
    watching.value++;
    return () => watching.value--;
  });
  return (
    <Box height="100%">
      <Box flex={1}>
        <Dashboard source={source} />
      </Box>
      <Row paddingX={2} gap={3}>
        <Text color="accent">{watching} watching</Text>
        <Text color="muted" ellipsis>{`${user ?? "you"} from ${address} over ${transport}`}</Text>
        <Text color="warning">{() => (draining.value ? "This server is about to stop" : "")}</Text>
      </Row>
    </Box>
  );
}

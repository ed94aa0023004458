import { Box, type Child, signal, Tabs, Text, useApp, useKeys } from "triptych-ui";
import { Distributions, Trends } from "./charts.js";
import { Functions } from "./functions.js";
import { Drawings } from "./shapes.js";
import { Solids } from "./solids.js";

const PAGES = Object.entries({ Trends, Distributions, Functions, Solids, Drawings });

export default function Plots(): Child {
  const app = useApp();
  const page = signal("Trends");
  const jumps = PAGES.map(([label], index) => [index + 1, () => (page.value = label)]);
  useKeys({ q: () => app.exit(), ...Object.fromEntries(jumps) });

  return (
    <Box height="100%">
      <Tabs flex={1} value={page} items={PAGES.map(([label, Page]) => ({ label, content: <Page /> }))} />
      <Text paddingX={1} color="muted" ellipsis>
        1-5 page · tab next chart · arrows or pointer read values · q quit
      </Text>
    </Box>
  );
}

import { Box, type Child, Row, Spacer, signal, Text, useApp, useKeys } from "triptych-ui";
import { Distributions, Trends } from "./charts.js";
import { Functions } from "./functions.js";
import { Drawings } from "./shapes.js";
import { Solids } from "./solids.js";

const PAGES = Object.entries({ Trends, Distributions, Functions, Solids, Drawings });

export default function Plots(): Child {
  const app = useApp();
  const page = signal(0);
  const open = (index: number) => (): number => (page.value = index);
  useKeys({ q: () => app.exit(), ...Object.fromEntries(PAGES.map((_, index) => [index + 1, open(index)])) });

  return (
    <Box height="100%">
      <Row role="tablist" paddingX={1} gap={2}>
        {PAGES.map(([name], index) => (
          <Text
            role="tab"
            color="muted"
            cursor="pointer"
            ellipsis
            selected={() => page.value === index}
            selectedStyle={{ color: "accent", bold: true, underline: true }}
            onClick={open(index)}
          >
            {index + 1} {name}
          </Text>
        ))}
        <Spacer />
        <Text color="muted" ellipsis>
          q quit
        </Text>
      </Row>
      {() => {
        const Page = PAGES[page.value]?.[1] ?? Trends;
        return <Page />;
      }}
    </Box>
  );
}

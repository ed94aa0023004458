import { Box, type Child, List, Log, logBuffer, Table, Tree } from "triptych-ui";
import { PLANETS } from "./solar-system.js";

const MILLION = { length: 1_000_000, at: (index: number): string => `Row ${index + 1}` };
const moonsOf = (name: string): readonly string[] | undefined => {
  const moons = PLANETS.find((planet) => planet.name === name)?.moons;
  return moons?.length ? moons : undefined;
};

export function Data(): Child {
  const log = logBuffer();
  const note = (widget: string, name: string): void =>
    log.writeLine(`\x1b[36m${widget}\x1b[m chose \x1b[1m${name}\x1b[m`);
  log.writeLine("Enter or a double click chooses a row.");
  return (
    <Box flex={1} display="grid" gridTemplateColumns="1fr 2fr" gridTemplateRows="3fr 2fr" columnGap={1} paddingX={1}>
      <Tree
        border="round"
        title="Tree"
        items={PLANETS.map(({ name }) => name)}
        childrenOf={moonsOf}
        onSelect={(name) => note("Tree", name)}
      />
      <Table
        border="round"
        title="Table"
        items={PLANETS}
        onSelect={({ name }) => note("Table", name)}
        columns={[
          { title: "Planet", value: "name", grow: 1 },
          { title: "Radius, km", value: "radius", align: "right" },
          { title: "Year, days", value: "year", align: "right" },
        ]}
      />
      <List border="round" title="A million rows" items={MILLION} onSelect={(row) => note("List", row)} />
      <Log border="round" title="Log" paddingX={1} items={log} />
    </Box>
  );
}

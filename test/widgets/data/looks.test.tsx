import "triptych-ui/vitest";
import {
  Box,
  List,
  Log,
  logBuffer,
  ProgressBar,
  Row,
  ScrollView,
  Sparkline,
  signal,
  Table,
  Text,
  Tree,
} from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../../support/draw.js";
import { numbers } from "./support.js";

const frame = { border: "round", flex: 1 } as const;

async function expectLook(ui, name) {
  expect(ui).toMatchScreen(`data/${name}`);
  await expect(ui).toMatchImage(`data/${name}`);
}

test("List, with focus and without", async () => {
  const mail = ["Build passed", "Review asked", "Disk is filling", "Weekly digest"];
  const ui = await show(
    <Row flex={1}>
      <List {...frame} autoFocus multiple title="Marks" items={mail} isDisabled={(text) => text === mail[3]} />
      <List {...frame} title="Tall rows" items={mail}>
        {(text, row) => [<Text>{text}</Text>, <Text color="muted">{row.index.value + 2} minutes ago</Text>]}
      </List>
    </Row>,
    48,
    7,
  );
  ui.press("space", "down", "down", "space");
  await expectLook(ui, "list");
});

test("Table", async () => {
  const items = numbers(40).map((n) => ({ name: `worker-${n}`, jobs: (n * 379) % 1200, load: ((n * 7) % 10) / 10 }));
  const ui = await show(
    <Table
      {...frame}
      autoFocus
      items={items}
      sort={signal({ column: "jobs", descending: true })}
      columns={[
        { title: "Name", value: "name" },
        { title: "Jobs", value: "jobs" },
        { title: "Load", grow: 1, render: ({ load }) => <ProgressBar value={load} /> },
      ]}
    />,
    48,
    9,
  );
  ui.press("down");
  await expectLook(ui, "table");
});

test("Tree", async () => {
  const children = {
    src: ["widgets", "index.ts"],
    widgets: ["list.tsx"],
    docs: [],
    remote: () => new Promise(() => {}),
    private: () => {
      throw new Error("Permission denied");
    },
  };
  const expanded = signal(["src", "widgets", "remote", "private"]);
  const items = ["src", "docs", "remote", "private"];
  const ui = await show(
    <Tree {...frame} autoFocus {...{ items, expanded }} childrenOf={(name) => children[name]} />,
    36,
    9,
  );
  ui.press("down");
  await expectLook(ui, "tree");
});

test("Log, scrolled away from its end", async () => {
  const log = logBuffer();
  for (const n of numbers(20))
    log.writeLine(n % 4 ? `\x1b[32mok\x1b[0m   step ${n}` : `\x1b[1;31mfail\x1b[0m step ${n}`);
  const ui = await show(<Log {...frame} autoFocus paddingLeft={1} items={log} />, 36, 7);
  ui.press("pageup");
  log.write("a\nb\n");
  await expectLook(ui, "log");
});

test("ScrollView, ProgressBar and Sparkline", async () => {
  const ui = await show(
    <Row flex={1}>
      <ScrollView {...frame}>
        {numbers(12).map((n) => (
          <Text>Line {n}</Text>
        ))}
      </ScrollView>
      <Box {...frame} paddingX={1} gap={1}>
        <ProgressBar value={0.6} />
        <Sparkline height={2} values={numbers(20).map((n) => (n * n) % 11)} />
      </Box>
    </Row>,
    40,
    6,
  );
  await expectLook(ui, "scroll-view-and-meters");
});

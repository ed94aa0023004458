import { List, ScrollView, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

const rows = ["aaaaaaaa", "bbbbbbbb", "cccccccc"];

test.each([
  ["List", () => <List height="100%" items={rows} wrap={false} highlight={false} />],
  ["ScrollView", () => <ScrollView height="100%" direction="both" children={<Text>{rows.join("\n")}</Text>} />],
])("a %s that had one bar has none once its content fits exactly", async (_, View) => {
  for (const [columns, height] of [
    [20, 2],
    [5, 9],
  ]) {
    const ui = await show(<View />, columns, height);
    expect(ui.text()).toMatch(/[┃━]/);
    ui.resize(8, 3);
    expect(ui.text()).toBe(rows.join("\n"));
  }
});

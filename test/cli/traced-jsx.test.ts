import { Box, Button, Checkbox, List, Match, Switch, signal, Table, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { locationOf } from "../../src/cli/errors.js";
import { jsxDEV } from "../../src/cli/load/traced-jsx.js";

const at = (lineNumber, type, props) => jsxDEV(type, props, undefined, false, { fileName: "/app.tsx", lineNumber });

test("a wrong prop is placed at the innermost of the app's elements", async () => {
  const App = () => at(1, Box, { children: at(2, Button, { padding: "wide" }) });
  expect(await render(App).catch(locationOf)).toEqual({ path: "/app.tsx", line: 2 });
});

test("tracing keeps the cases of a Switch, and the name of the component that made a view", async () => {
  const Card = () => at(4, Box, { id: "card", children: "shown" });
  const ui = await render(() => at(1, Switch, { children: at(2, Match, { when: true, children: at(3, Card, {}) }) }));
  expect([ui.text(), ui.getById("card").component]).toEqual(["shown", "Card"]);
});

test("a row is updated in place when its item changes, as it is without tracing", async () => {
  const items = signal([{ id: 1, due: 5 }]);
  const row = ({ due }) =>
    at(2, Box, { children: [at(3, Text, { children: due }), at(4, Checkbox, { label: "Seen" })] });
  const ui = await render(() => at(1, List, { key: "id", items, children: row }));
  ui.click(ui.getByRole("checkbox"));
  const ticked = ui.text();
  items.value = [{ id: 1, due: 4 }];
  expect(ui.text()).toBe(ticked.replace("5", "4"));
});

test("a wrong prop of a widget in a row is placed at its own element", async () => {
  const row = () => at(2, Box, { children: at(3, Button, { padding: "wide" }) });
  const App = () => at(1, List, { key: "id", items: [{ id: 1 }], children: row });
  expect(await render(App).catch(locationOf)).toEqual({ path: "/app.tsx", line: 3 });
});

test("a table column fits a traced Text", async () => {
  const columns = [{ title: "Due", render: (due) => at(2, Text, { children: [due, " min late"] }) }];
  const ui = await render(() => at(1, Table, { items: [12], columns }));
  expect(ui.text()).toContain("12 min late");
});

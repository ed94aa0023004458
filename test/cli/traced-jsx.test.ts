import { Box, Button, Match, Switch } from "triptych-ui";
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

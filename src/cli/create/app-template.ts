import type { Template } from "./template.js";

const APP = `import { Box, Button, Text, hotSignal, useApp, useKeys } from "triptych-ui";

export default function App() {
  const app = useApp();
  const count = hotSignal("count", 0);
  useKeys({ q: () => app.exit() });
  return (
    <Box border="round" title="Hello" padding="1 2" gap={1}>
      <Text bold>Count: {count}</Text>
      <Button autoFocus onPress={() => count.value++}>
        Add one
      </Button>
      <Text color="muted">Edit app.tsx. Press q to quit.</Text>
    </Box>
  );
}
`;

/** What the test below does, for `create` to store its snapshot. */
const FIRST_TEST = { columns: 40, rows: 10, key: "enter", path: "snapshots/app.screen.txt" };

const TEST = `import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, test } from "vitest";
import App from "./app.js";

test("the button adds one", async () => {
  const ui = await render(App, { columns: ${FIRST_TEST.columns}, rows: ${FIRST_TEST.rows} });
  ui.press("${FIRST_TEST.key}");
  expect(ui.text()).toContain("Count: 1");
  expect(ui).toMatchScreen("app");
});
`;

const SCRIPTS = {
  start: ["triptych run app.tsx", "run it"],
  dev: ["triptych dev app.tsx", "run it, reload on each save, inspect with F12"],
  web: ["triptych dev app.tsx --web", "the same, in a browser"],
  serve: ["triptych serve app.tsx --ssh --web", "serve it over SSH and to browsers"],
  test: ["vitest run", "test it; add -- -u to accept a new snapshot"],
  typecheck: ["tsc", "check its types"],
  build: ["triptych build app.tsx", "make a static site in dist/web"],
} as const;

export const APP_TEMPLATE: Template = {
  label: "A fullscreen app",
  files: { "app.tsx": APP, "app.test.tsx": TEST },
  scripts: SCRIPTS,
  dependencies: ["ssh2", "ws"],
  tools: ["@napi-rs/canvas", "esbuild"],
  snapshot: FIRST_TEST,
};

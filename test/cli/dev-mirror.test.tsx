import { Box, CellRenderer, mount, signal, Text, TextInput } from "triptych-ui";
import { expect, onTestFinished, test } from "vitest";
import { DevApp } from "../../src/cli/dev/dev-app.js";

const all = (nodes) => nodes.flatMap((node) => [node, ...all(node.children)]);

test("under dev --web, the page is told of the app's fields, and of where its text lies", async () => {
  const App = () => (
    <Box>
      <Text border paddingX={2}>
        padded
      </Text>
      <TextInput label="Name" value="Ada" />
    </Box>
  );
  const project = { app: signal({ App }), error: signal(undefined), console: signal([]) };
  const app = mount(() => <DevApp project={project} web />, {
    renderer: new CellRenderer(),
    size: { width: 30, height: 8 },
  });
  onTestFinished(() => app.exit());
  const find = (matches) => all(app.semantics()).find(matches);
  await expect.poll(() => find(({ text }) => text === "padded")?.bounds).toMatchObject({ x: 3, y: 1 });
  expect(find(({ label }) => label === "Name").editing).toEqual({ value: "Ada", start: 3, end: 3 });
});

import { Box, Button, CellRenderer, mount, Text } from "triptych-ui";
import { expect, test } from "vitest";

const start = (view) => mount(() => view, { renderer: new CellRenderer(), size: { width: 20, height: 6 } });

test("a view is described as far as it shows, and as disabled if a view around it is", () => {
  const app = start(
    <Box>
      <Box height={1} overflow="scroll">
        <Text>{"a\nb\nc"}</Text>
      </Box>
      <Button>on</Button>
      <Box disabled>
        <Button>off</Button>
      </Box>
    </Box>,
  );
  expect(app.semantics()).toMatchObject([
    { bounds: { y: 0, height: 1 } },
    { text: "on", focusable: true, disabled: undefined },
    { text: "off", focusable: undefined, disabled: true },
  ]);
});

test("assistive technology moves focus by key", () => {
  const app = start([<Button>one</Button>, <Button>two</Button>]);
  const focused = () => app.semantics().find((node) => node.focused)?.text;
  expect(app.send({ type: "focus", key: app.semantics()[1].key })).toBe(true);
  expect(app.send({ type: "focus", key: -1 })).toBe(false);
  expect(focused()).toBe("two");
  app.send({ type: "focus", key: undefined });
  expect(focused()).toBeUndefined();
});

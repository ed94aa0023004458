import fc from "fast-check";
import { Box, Button, Portal, PortalTarget, Row, Show, signal, Text, TextInput } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

test("a field keeps its text and focus as its portal changes target, and as the target is mounted elsewhere", async () => {
  const [to, low] = [signal("a"), signal(false)];
  const ui = await show(
    <Box>
      <Portal to={to}>
        <TextInput autoFocus />
      </Portal>
      <PortalTarget name="a" />
      <Text>-</Text>
      <Show when={() => !low.value}>
        <PortalTarget name="b" />
      </Show>
      <Text>=</Text>
      <Show when={low}>
        <Box children={<PortalTarget name="b" />} />
      </Show>
    </Box>,
  );
  const words = () =>
    ui
      .text()
      .match(/[\w=-]+/g)
      .join(" ");
  ui.type("x");
  expect(words()).toBe("x - =");
  to.value = "b";
  ui.type("y");
  expect(words()).toBe("- xy =");
  low.value = true;
  ui.type("z");
  expect(words()).toBe("- = xyz");
});

test("with no target it is hidden and takes no focus, and with no name it is a layer", async () => {
  const to = signal("nowhere");
  const ui = await show(
    <>
      <Text>under</Text>
      <Portal to={to} paddingTop={2} children={<Button>in</Button>} />
    </>,
  );
  ui.press("tab");
  expect([ui.text(), ui.focused]).toEqual(["under", undefined]);
  to.value = undefined;
  expect(ui.text()).toMatch(/^under\n\n.*in/);
});

test("it has the styles and handlers of where it is written", async () => {
  const clicks = [];
  const ui = await show(
    <>
      <PortalTarget name="bar" color="red" onClick={() => clicks.push("target")} />
      <Box color="green" onClick={() => clicks.push("owner")} children={<Portal to="bar">a</Portal>} />
    </>,
  );
  ui.click({ x: 0, y: 0 });
  expect([ui.cell(0, 0).color, clicks]).toEqual(["green", ["owner"]]);
});

test("after any moves of portals into each other and into hidden places, the screen is that of a fresh mount", async () => {
  const names = ["top", "side", "in0", "in1", "in2", "none"];
  const change = fc.record({ at: fc.nat(2), to: fc.constantFrom(...names), lines: fc.nat(2), side: fc.boolean() });
  const property = fc.asyncProperty(fc.array(change, { maxLength: 8 }), async (changes) => {
    const portals = [0, 1, 2].map(() => ({ to: signal("top"), lines: signal(0) }));
    const side = signal(true);
    const App = () => (
      <Box>
        {portals.map(({ to, lines }, at) => (
          <Portal to={to} paddingLeft={1}>
            <Text>{() => `p${at}${"\n+".repeat(lines.value)}`}</Text>
            <PortalTarget name={`in${at}`} />
          </Portal>
        ))}
        <Row>
          <PortalTarget name="top" />
          <Box
            display={() => (side.value ? "flex" : "none")}
            children={<Box children={<PortalTarget name="side" />} />}
          />
        </Row>
        <Text>end</Text>
      </Box>
    );
    const size = { columns: 20, rows: 11 };
    const live = await render(App, size);
    for (const { at, to, lines, side: shows } of changes) {
      portals[at].to.value = to;
      portals[at].lines.value = lines;
      side.value = shows;
      const fresh = await render(App, size);
      expect(live.text()).toBe(fresh.text());
      fresh.dispose();
    }
    live.dispose();
  });
  await fc.assert(property, { seed: 3, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 100) });
});

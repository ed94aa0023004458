import { Box, Inline, mount, Row, Text } from "triptych-ui";
import { cellsOfFrame, conformanceScenes } from "triptych-ui/backend";
import { expect, test } from "vitest";

function expectScene(name, App, ...inputs) {
  const scene = conformanceScenes().find((each) => each.name === name).frame;
  const frames = [];
  const app = mount(App, { size: scene.size, renderer: { render: (frame) => void frames.push(frame) } });
  app.send(...inputs);
  app.flush();
  expect(cellsOfFrame(frames.at(-1)).rows).toEqual(cellsOfFrame(scene).rows);
  app.exit();
}

test("an inline view paints the cells of its scene", () => {
  expectScene("inline views", () => (
    <Text color="#f00">
      ██ <Inline width={3} height={2} background="#00f" /> ██ ██
    </Text>
  ));
});

test("a drag paints the cells of its scene", () => {
  const at = (action, x) => ({ type: "pointer", action, button: "primary", x, y: 1 });
  const App = () => (
    <Row gap={1} height={3}>
      <Box width={4} onDragStart={() => {}} draggingStyle={{ background: "#00f", italic: true }}>
        a
      </Box>
      <Box width={5} border onDrop={() => {}} dragOverStyle={{ border: "heavy", borderColor: "#0f0" }} />
    </Row>
  );
  expectScene("dragging and dragged over", App, at("down", 1), at("move", 7));
});

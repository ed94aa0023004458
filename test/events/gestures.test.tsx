import { Row, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

async function board(extra = {}) {
  const log = [];
  const note = (event) => log.push(event.type);
  const ui = await show(
    <Row>
      <Text
        onClick={note}
        onTap={note}
        onLongPress={note}
        onDragStart={(event) => (event.data = "card")}
        onDrag={(event) => log.push(event.deltaX)}
        onDragEnd={(event) => log.push(event.cancelled ? "cancelled" : `ended on ${event.dropTarget?.text}`)}
        {...extra}
      >
        card
      </Text>
      <Text
        onDragEnter={note}
        onDragLeave={note}
        onDrop={(event) => log.push(`dropped ${event.data} from ${event.source.text}`)}
      >
        bin
      </Text>
    </Row>,
  );
  const point = (action, x) => ui.app.send({ type: "pointer", action, button: "primary", x, y: 0 });
  return { ui, log, point };
}

test("a press that moves less than the threshold is a tap and a click", async () => {
  const { ui, log } = await board();
  ui.drag({ x: 0, y: 0 }, { x: 1, y: 0 });
  expect([log, ui.clock.pending]).toEqual([["tap", "click"], 0]);
});

test("a long press fires at half a second, and is no click", async () => {
  const { ui, log, point } = await board();
  point("down", 0);
  ui.advance(499);
  expect(log).toEqual([]);
  ui.advance(1);
  point("up", 0);
  expect(log).toEqual(["longpress"]);
});

test("a drag carries its data to the view it is dropped on", async () => {
  const { ui, log } = await board();
  ui.drag({ x: 1, y: 0 }, { x: 4, y: 0 });
  expect(log).toEqual([2, "dragenter", 3, "dropped card from card", "dragleave", "ended on bin"]);
});

test.each([
  ["Escape", (ui) => ui.press("escape")],
  ["a lost pointer", (_, point) => point("leave", 5)],
])("%s cancels a drag", async (_, cancel) => {
  const { ui, log, point } = await board();
  point("down", 0);
  point("move", 5);
  cancel(ui, point);
  point("up", 5);
  ui.advance(1000);
  expect(log).toEqual(["dragenter", 5, "dragleave", "cancelled"]);
});

test("a refused drag is left to the platform", async () => {
  const { log, point } = await board({ onDragStart: (event) => event.preventDefault() });
  expect([point("down", 0), point("move", 2)]).toEqual([true, false]);
  point("up", 2);
  expect(log).toEqual(["click"]);
});

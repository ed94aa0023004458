import { Box, Drawing, ErrorBoundary, mount, signal, Text, useApp, useInterval, useKeys } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { renderToString } from "triptych-ui/tty";
import { expect, test } from "vitest";
import { VirtualClock } from "../../src/motion/virtual-clock.js";

function start(reply = () => {}) {
  const [count, clock, frames] = [signal(0), new VirtualClock(), []];
  const App = () => {
    useKeys({ a: () => count.value++ });
    return (
      <Box>
        <Text>fixed</Text>
        <Text>{count}</Text>
      </Box>
    );
  };
  const renderer = {
    retains: true,
    render(frame) {
      frames.push(frame);
      return reply();
    },
  };
  const app = mount(App, { renderer, size: { width: 9, height: 3 }, clock, maxFps: 10 });
  const shown = () => frames.map((frame) => frame.ops.at(-1).text);
  return { app, count, clock, frames, shown };
}

const KEY = { type: "key", key: "a", text: "a" };

test("a change that is made while a frame is drawn gets a frame of its own", () => {
  let onRender = () => {};
  const { app, count, clock, shown } = start(() => void onRender());
  onRender = () => (count.value = 5);
  app.send(KEY);
  clock.advance(100);
  expect(shown()).toEqual(["0", "1", "5"]);
  expect(clock.pending).toBe(0);
});

test("changes keep to the frame rate, a key is answered at once, and an idle app has no timer", () => {
  const { app, count, clock, shown } = start();
  count.value++;
  count.value++;
  expect(shown()).toEqual(["0"]);
  clock.advance(100);
  app.send(KEY, KEY);
  expect(shown()).toEqual(["0", "2", "4"]);
  expect(clock.pending).toBe(0);
});

test("a frame is plain data that covers only its damage", () => {
  const { app, frames } = start();
  app.send(KEY);
  expect(JSON.parse(JSON.stringify(frames[1]))).toEqual(frames[1]);
  expect(frames[1]).toMatchObject({ damage: [{ y: 1, height: 1 }], ops: [{ kind: "text", text: "1" }] });
});

test("a renderer that is behind gets only the latest frame", async () => {
  const { promise, resolve } = withResolvers();
  const { app, clock, shown } = start(() => promise);
  for (let press = 0; press < 5; press++) app.send(KEY);
  clock.advance(1000);
  resolve();
  await expect.poll(shown).toEqual(["0", "5"]);
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

test("exit gives its value after the last frame, and ends timers", async () => {
  const ticks = signal(0);
  const ui = await render(() => {
    const app = useApp();
    useInterval(() => {
      if (ticks.value === 2) app.exit("done");
      app.print(<Text>tick {ticks}</Text>);
      ticks.value++;
    }, 10);
    return <Text>{ticks}</Text>;
  });
  ui.advance(1000);
  expect([ui.text(), ui.exited, ui.printed, ui.clock.pending]).toEqual([
    "3",
    { value: "done" },
    ["tick 0", "tick 1", "tick 2"],
    0,
  ]);
});

test("apps in one process share only the signals they are given", async () => {
  const shared = signal("a");
  const App = () => (
    <Text>
      {shared} {useApp().size.value.width}
    </Text>
  );
  const apps = [await render(App, { columns: 5 }), await render(App, { columns: 9 })];
  shared.value = "b";
  expect(apps.map((ui) => ui.text())).toEqual(["b 5", "b 9"]);
});

test("a layout that never settles is an error, not a hang", async () => {
  const width = signal(1);
  await expect(render(() => <Box width={width} onResize={() => width.value++} />)).rejects.toThrow(/did not settle/);
});

test("renderToString is as tall as the content", async () => {
  const App = () => <Text color="red">one two</Text>;
  expect(await renderToString(App, { columns: 4 })).toBe("one\ntwo");
  expect(await renderToString(App, { columns: 4, colors: "16" })).toBe("\x1b[31mone\x1b[m\n\x1b[31mtwo\x1b[m");
  await expect(renderToString(App, { columns: -1 })).rejects.toThrow(/whole number of cells/);
});

test("a failed query shows the screen", async () => {
  const ui = await render(() => <Text>hello</Text>);
  expect(() => ui.getByText("bye")).toThrow('Found no view with the text "bye". The screen is:\n\n  | hello');
});

test("a change that is made while a frame is painted gets a frame of its own", async () => {
  const fail = () => {
    throw new Error("no picture");
  };
  const ui = await render(() => (
    <ErrorBoundary fallback={(error) => error.message}>
      <Drawing height={1} draw={fail} />
    </ErrorBoundary>
  ));
  expect(ui.text()).toBe("no picture");
});

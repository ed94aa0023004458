import {
  Button,
  Checkbox,
  ErrorBoundary,
  Form,
  Show,
  Stepper,
  signal,
  useCommands,
  useKeys,
  useTimeout,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { runInPty } from "../support/program.js";

function pendingWork() {
  let reject;
  const work = new Promise((_, fail) => (reject = fail));
  const fail = (error) => {
    reject(error);
    return new Promise((resolve) => setImmediate(resolve));
  };
  return { start: () => work, fail };
}

const inBoundary = (view) => <ErrorBoundary fallback={() => "failed"}>{view}</ErrorBoundary>;
const inForm = (start) => <Form autoFocus schema={z.object({ name: z.string().optional() })} onSubmit={start} />;

describe.each([
  ["a button", (start) => <Button autoFocus onPress={start} />],
  ["a button in a boundary", (start) => inBoundary(<Button autoFocus onPress={start} />)],
  ["onChange", (start) => <Checkbox autoFocus onChange={start} />],
  ["onInvalid", (start) => <Stepper autoFocus onInvalid={start} />],
  ["a form", inForm],
  ["a binding", (start) => useKeys({ enter: start })],
  ["a command", (start) => useCommands([{ label: "Save", keys: "enter", run: start }])],
  ["a timer", (start) => void useTimeout(start, 1)],
])("work that %s started", (_, view) => {
  test("is reported if it fails after the app has ended", async () => {
    const { start, fail } = pendingWork();
    const ui = await render(() => view(start));
    ui.press("enter", "x");
    ui.advance(1);
    ui.dispose();
    await fail(new Error("no room"));
    expect(() => ui.text()).toThrow("no room");
  });
});

test.each([inForm, (start) => inBoundary(<Button autoFocus onPress={start} />)])(
  "a failure whose view has gone is reported, and the app goes on %#",
  async (view) => {
    const [{ start, fail }, shown] = [pendingWork(), signal(true)];
    const ui = await render(() => <Show when={shown}>{view(start)}</Show>);
    ui.press("enter");
    shown.value = false;
    await fail(new Error("no room"));
    expect(() => ui.text()).toThrow("no room");
    expect(ui.exited).toBeUndefined();
  },
);

test("work that was aborted on the way out has not failed", async () => {
  const { start, fail } = pendingWork();
  const ui = await render(() => <Button autoFocus onPress={start} />);
  ui.press("enter");
  ui.dispose();
  await fail(AbortSignal.abort().reason);
  expect(ui.exited).toEqual({ value: undefined });
});

test("in a terminal it is printed, and the status is 1", async () => {
  const program = runInPty(`
    import { Button } from "triptych-ui";
    import { run } from "triptych-ui/tty";
    const save = () => ended.then(() => Promise.reject(new Error("no " + "room")));
    const ended = run(() => <Button autoFocus onPress={save}>Save</Button>);
  `);
  await program.shows("Save");
  program.send("\r\x03");
  expect((await program.exited).exitCode).toBe(1);
  expect(program.output).toContain("Error: no room");
});

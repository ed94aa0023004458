import { setTimeout as sleep } from "node:timers/promises";
import { useApp, useKeys } from "triptych-ui";
import { renderToString } from "triptych-ui/tty";
import { expect, test, vi } from "vitest";
import { mount } from "../../src/app/mount.js";

const start = (App) => mount(App, { renderer: { render() {} }, size: { width: 9, height: 1 } });
const key = (name) => ({ type: "key", key: name, text: "" }) as const;

test.each(["q", "t", "ctrl+c"])("the signal aborts however the app ends: %s", async (name) => {
  let signal;
  const app = start(() => {
    const { exit } = useApp();
    signal = useApp().signal;
    useKeys({ q: () => exit(), t: () => JSON.parse("") });
    return "";
  });
  expect(signal.aborted).toBe(false);
  app.send(key(name));
  await app.done.catch(() => {});
  expect(signal.aborted).toBe(true);
});

test("a signal that is first read after the end has aborted", async () => {
  let app;
  await renderToString(() => {
    app = useApp();
    return "";
  });
  expect(app.signal.aborted).toBe(true);
});

test("a handler that the signal stops is not an error", async () => {
  const report = vi.spyOn(console, "error");
  const status = process.exitCode;
  const app = start(() => {
    const { signal } = useApp();
    useKeys({ w: () => sleep(60_000, undefined, { signal }) });
    return "";
  });
  app.send(key("w"), key("ctrl+c"));
  await sleep(1);
  expect([report.mock.calls, process.exitCode]).toEqual([[], status]);
  report.mockRestore();
});

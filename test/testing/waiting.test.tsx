import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Box, Button, effect, Show, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { show } from "../support/draw.js";
import { compile } from "../support/program.js";

/** No test here is about how long something takes. */
const PATIENT = { timeout: 100_000 };

const pressing = (onPress, label = "") =>
  show(
    <Box>
      <Button autoFocus onPress={onPress}>
        Go
      </Button>
      <Text>{label}</Text>
    </Box>,
  );

test("idle waits for a handler, and for the work of the views that it brings in", async () => {
  const status = signal("ready");
  function Details() {
    effect(async () => {
      await readFile(new URL(import.meta.url));
      await sleep(20);
      status.value = "done";
    });
    return null;
  }
  const open = signal(false);
  const load = async () => {
    await sleep(20);
    open.value = true;
  };
  const ui = await render(() => (
    <Box id="page" height={1} onClick={load}>
      <Text>{status}</Text>
      <Show when={open}>
        <Details />
      </Show>
    </Box>
  ));
  ui.click(ui.getById("page"));
  expect(ui.text()).toBe("ready");
  await ui.idle(PATIENT);
  expect(ui.text()).toBe("done");
});

test("idle says so when work never ends, and does not wait for another app's", async () => {
  const [stuck, other] = [await pressing(() => new Promise(() => {})), await pressing(() => {})];
  stuck.press("enter");
  await other.idle(PATIENT);
  await expect(stuck.idle({ timeout: 20 })).rejects.toThrow(/still busy after 20 ms.*advance or waitFor.*Go/s);
});

test.each(["idle", "waitFor"])("%s rejects with the error that ended the app", async (method) => {
  const ui = await pressing(() => sleep(5).then(() => Promise.reject(new Error("No disk"))));
  ui.press("enter");
  await expect(method === "idle" ? ui.idle(PATIENT) : ui.waitFor(() => false, PATIENT)).rejects.toThrow(/^No disk$/);
});

test("waitFor retries a check that throws or is false, and gives its result", async () => {
  const label = signal("");
  const ui = await pressing(() => {}, label);
  void sleep(20).then(() => (label.value = "Saved"));
  const [view] = await Promise.all([
    ui.waitFor(() => ui.getByText("Saved"), PATIENT),
    ui.waitFor(() => /Saved/.test(ui.text()), PATIENT),
  ]);
  expect(view.text).toBe("Saved");
});

test("waitFor gives up with the last reason and one copy of the screen, even under fake timers", async () => {
  const ui = await pressing(() => {});
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  await ui.idle(PATIENT);
  await expect(ui.waitFor(() => ui.getByText("Never"), { timeout: 20 })).rejects.toThrow(
    /^Gave up after 20 ms. Found no view with the text "Never". The screen is:\n\n {2}\|.*Go.*\n$/,
  );
  await expect(ui.waitFor(() => new Promise(() => {}), { timeout: 20 })).rejects.toThrow("Gave up");
  await expect(ui.waitFor(() => true, { timeout: -1 })).rejects.toThrow("timeout must be");
});

test("the harness works under Node's own test runner, and leaves nothing running", () => {
  const program = compile(`
    import assert from "node:assert";
    import { test } from "node:test";
    import { render } from "triptych-ui/testing";
    import Counter from "./examples/counter/app.tsx";
    test("counts", async () => {
      const ui = await render(Counter);
      ui.press("enter");
      await ui.idle(${JSON.stringify(PATIENT)});
      assert.match(ui.snapshot(), /Count: 1/);
      assert.equal((await ui.png()).toString("latin1", 1, 4), "PNG");
    });`);
  expect(execFileSync(process.execPath, ["--test-reporter=tap", program], { encoding: "utf8" })).toContain("# pass 1");
});

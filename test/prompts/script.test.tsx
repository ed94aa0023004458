import { ErrorBoundary, Show, signal, Text } from "triptych-ui";
import { Cancelled, script, Unanswered } from "triptych-ui/prompts";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

const Two = script(async ({ text }) => [
  await text({ message: "Name", default: "my-app" }),
  await text({ message: "Owner" }),
]);

test("keys that are typed ahead reach the next question, and each answer leaves a line", async () => {
  const ui = await render(Two);
  expect(ui.text()).toBe("│\n◆  Name\n│  my-app\n└  Enter submit");
  ui.type("\nAda");
  ui.paste(" L\n");
  ui.press("enter");
  await ui.idle();
  expect(ui.text()).toBe("│\n◇  Name · my-app\n│\n◇  Owner · Ada L");
  expect(ui.exited).toEqual({ value: ["my-app", "Ada L"] });
});

test("two mounts of one script share nothing", async () => {
  const [first, second] = [await render(Two), await render(Two)];
  first.type("a\n");
  second.press("ctrl+c");
  first.type("b\n");
  await first.idle();
  expect([first.exited, second.exited]).toEqual([{ value: ["a", "b"] }, { value: undefined }]);
});

test("questions that are asked together come one at a time", async () => {
  const ui = await render(script(({ text }) => Promise.all([text({ message: "One" }), text({ message: "Two" })])));
  expect(ui.text()).not.toContain("Two");
  ui.type("1\n2\n");
  await ui.idle();
  expect(ui.exited.value).toEqual(["1", "2"]);
});

test("the open question stays in sight under a long transcript, and keeps the keys after a click beside it", async () => {
  const Many = script(async ({ text }) => {
    for (let count = 1; ; count++) await text({ message: `Question ${count}` });
  });
  const ui = await render(Many, { rows: 8 });
  ui.type("\n".repeat(9));
  await ui.idle();
  ui.scroll({ x: 40, y: 0 }, -99);
  expect(ui.text()).toContain("Question 1\n");
  ui.click({ x: 40, y: 0 });
  ui.type("x");
  expect(ui.text()).toMatch(/◆ {2}Question 10\n│ {2}x\n└ {2}Enter submit$/);
});

test("inside an app, onDone and onCancel take the place of the exit", async () => {
  const heard = [];
  for (const keys of [["enter", "enter"], ["escape"]]) {
    const ui = await render(() => (
      <Two onDone={(result) => heard.push(result)} onCancel={() => heard.push("cancel")} />
    ));
    ui.press(...keys);
    await ui.idle();
    expect(ui.exited).toBeUndefined();
  }
  expect(heard).toEqual([["my-app", ""], "cancel"]);
});

test("removing a script cancels its question and aborts its signal", async () => {
  const shown = signal(true);
  const seen = {};
  const Ask = script(async ({ text, signal }) => {
    seen.error = await text({ message: "Name" }).catch((error) => error);
    seen.aborted = signal.aborted;
    await text({ message: "Too late" });
  });
  const ui = await render(() => (
    <Show when={shown}>
      <Ask />
    </Show>
  ));
  shown.value = false;
  await ui.idle();
  expect(seen).toEqual({ error: expect.any(Cancelled), aborted: true });
  expect(ui.exited).toBeUndefined();
});

test("what the program throws goes to the error boundary", async () => {
  const Fails = script(() => Promise.reject(new Error("Broken")));
  const ui = await render(() => (
    <ErrorBoundary fallback={(error) => <Text>{error.message}</Text>}>
      <Fails />
    </ErrorBoundary>
  ));
  await ui.idle();
  expect(ui.text()).toBe("Broken");
});

test("where nobody can answer, a script takes defaults and never reads the process's input", async () => {
  const Ask = script(async ({ text }) => [
    await text({ message: "Name", default: "my-app" }),
    await text({ message: "Owner" }).catch((error) => error),
  ]);
  const ui = await render(Ask, { interactive: false });
  await ui.idle();
  expect(ui.exited.value).toEqual(["my-app", expect.any(Unanswered)]);
});

test("control codes in a message or an answer stay text", async () => {
  const ui = await render(script(({ text }) => text({ message: "Name\x1b[2J", default: "a\x1b]0;x\x07\nb" })));
  ui.press("enter");
  await ui.idle();
  expect(ui.text()).toBe("│\n◇  Name · a b");
});

test("in a group, questions with the same message do not start with each other's answers", async () => {
  const message = "Value";
  const Same = script(({ group, number, password, text }) =>
    group(async () => [
      await number({ message }),
      await password({ message }),
      await text({ message }),
      await text({ message }),
    ]),
  );
  const ui = await render(Same);
  for (const keys of ["3 enter", "s enter", "a enter", "shift+tab", "b enter", "c enter"]) {
    ui.press(...keys.split(" "));
    await ui.idle();
  }
  await ui.waitFor(() => expect(ui.exited).toEqual({ value: [3, "s", "ab", "c"] }));
});

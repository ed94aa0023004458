import { script } from "triptych-ui/prompts";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

test("keys that are typed ahead reach the next question, and each answer leaves a line", async () => {
  const ui = await render(
    script(async ({ text }) => [await text({ message: "Name", default: "my-app" }), await text({ message: "Owner" })]),
  );
  expect(ui.text()).toBe("│\n◆  Name\n│  my-app\n└  Enter\u00a0submit");
  ui.type("\nAda\n");
  await ui.idle();
  expect(ui.text()).toBe("│\n◇  Name · my-app\n│\n◇  Owner · Ada");
  expect(ui.exited).toEqual({ value: ["my-app", "Ada"] });
});

import type { Template } from "./template.js";

const QUESTIONS = `import type { Prompts } from "triptych-ui/prompts";

/** It is given its prompts, so that it runs in a terminal and in a test alike. */
export async function ask({ intro, text, select, confirm, outro }: Prompts) {
  intro("New order");
  const name = await text({
    message: "Your name",
    validate: (answer) => (answer.trim() === "" ? "Type a name." : undefined),
  });
  const drink = await select({ message: "Drink", options: ["coffee", "tea", "water"] });
  const toGo = await confirm({ message: "To go?", default: false });
  outro(\`One \${drink} for \${name}.\`);
  return { name, drink, toGo };
}
`;

const MAIN = `import * as prompts from "triptych-ui/prompts";
import { ask } from "./questions.js";

const order = await ask(prompts);
console.log(JSON.stringify(order));
`;

const TEST = `import { script } from "triptych-ui/prompts";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { ask } from "./questions.js";

test("the answers make an order", async () => {
  const ui = await render(script(ask));
  await ui.waitFor(() => ui.text().includes("Your name"));
  ui.type("Ada\\n");
  await ui.waitFor(() => ui.text().includes("coffee"));
  ui.press("down");
  ui.press("enter");
  await ui.waitFor(() => ui.text().includes("To go?"));
  ui.press("y");
  await ui.waitFor(() => ui.exited !== undefined);
  expect(ui.exited).toEqual({ value: { name: "Ada", drink: "tea", toGo: true } });
});
`;

export const PROMPTS_TEMPLATE: Template = {
  label: "A prompt script",
  files: { "questions.ts": QUESTIONS, "main.ts": MAIN, "questions.test.ts": TEST },
  scripts: {
    start: ["tsx main.ts", "ask the questions"],
    test: ["vitest run", "test it"],
    typecheck: ["tsc", "check its types"],
  },
  dependencies: ["tsx"],
  tools: [],
};

import { type Prompts, script } from "triptych-ui/prompts";

const pretend = () => new Promise((resolve) => setTimeout(resolve, 300));
const validate = (name: string) => /^[a-z][a-z\d-]*$/.test(name) || "Use small letters, digits and dashes.";

export async function wizard({ text, select, multiselect, number, confirm, tasks, outro }: Prompts) {
  const name = await text({ message: "Project name", default: "my-app", validate });
  const kind = await select({ message: "Template", options: ["app", "library"], default: "app" });
  const tools = await multiselect({ message: "Tools", options: ["biome", "vitest", "typedoc"], default: ["biome"] });
  const port = await number({ message: "Port", default: 3000, integer: true, min: 1, max: 65535 });
  const install = await confirm({ message: "Install now?", default: true });
  await tasks([
    { title: `Create the ${kind}`, run: pretend },
    { title: `Install ${["typescript", ...tools].join(", ")}`, skip: !install, run: pretend },
  ]);
  outro(`${name} will listen on port ${port}.`);
}

export default script(wizard);

import { parseArgs } from "node:util";
import { run } from "triptych-ui/tty";
import { GitClient } from "./client.js";
import { Repository } from "./repository.js";

const USAGE = `Usage: npm run example git -- [FOLDER]

Browses the Git repository that FOLDER is in, or the current folder. Press ? for its keys.`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length > 1) throw new Error(USAGE);
  const repository = await Repository.open(positionals[0] ?? ".");
  await run(() => <GitClient repository={repository} />);
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});

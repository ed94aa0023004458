import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { bareInstallTests, CLI } from "./bare.js";
import { commandTests } from "./commands.js";
import { declarationTests, VITEST_VERSIONS } from "./declarations.js";
import { devTests } from "./dev.js";
import { must, npmInstall, pack, projectWith, scratch } from "./install.js";
import { setupTests } from "./setups.js";

// Packing and installing are slow, so all the groups share one of each. They need the npm registry, or npm's cache.
const given = { project: join(scratch, "my äpp") };
const { bun } = JSON.parse(readFileSync(join(ROOT, "bench/package.json"), "utf8")).dependencies;
const TOOLS = [
  ...[`bun@${bun}`, "deno@2", "jest@30", "@napi-rs/canvas", "@types/node@20"],
  ...VITEST_VERSIONS.map((version) => `vitest${version}@npm:vitest@${version}`),
];

beforeAll(async () => {
  given.tarball = await pack();
  const create = async () => {
    given.bare = await projectWith("bare", given.tarball);
    await must(given.bare, process.execPath, CLI, "create", given.project);
    await npmInstall(given.project);
  };
  // Three versions of vitest cannot all have the peers that they ask for, and only their types are used.
  [given.tools] = await Promise.all([projectWith("tools", given.tarball, ...TOOLS, "--legacy-peer-deps"), create()]);
}, 900_000);

describe("the package alone", () => bareInstallTests(given));
describe("the commands", () => commandTests(given));
describe("dev", () => devTests(given));
describe("other set-ups", () => setupTests(given));
describe("the declarations", () => declarationTests(given));

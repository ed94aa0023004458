import { join } from "node:path";
import { beforeAll, describe } from "vitest";
import { bareInstallTests, CLI } from "./bare.js";
import { commandTests } from "./commands.js";
import { devTests } from "./dev.js";
import { must, npmInstall, pack, projectWith, scratch } from "./install.js";

// Packing and installing are slow, so the three groups share one of each. They need the npm registry, or npm's cache.
const given = { project: join(scratch, "my äpp") };

beforeAll(async () => {
  given.tarball = await pack();
  given.bare = await projectWith("bare", given.tarball);
  await must(given.bare, process.execPath, CLI, "create", given.project);
  await npmInstall(given.project);
}, 900_000);

describe("the package alone", () => bareInstallTests(given));
describe("the commands", () => commandTests(given));
describe("dev", () => devTests(given));

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { prebuiltClient } from "../../scripts/build-client.js";
import { ROOT } from "../../scripts/entries.js";
import { clientScript } from "../../src/serve/web/client-script.js";
import { freshPath } from "./support.js";

test("built with the plug-in, a server needs ws alone: no esbuild and no source", async () => {
  const project = freshPath();
  const outfile = join(project, "server.cjs");
  const contents = `
    import { serve } from "./src/serve/web/index.ts";
    serve(() => null, { port: 0, auth: "none" }).then(async (server) => {
      console.log(await (await fetch(server.url)).text());
      await server.close();
    }, (error) => console.log(error.message));`;
  await build({
    stdin: { contents, resolveDir: ROOT },
    outfile,
    bundle: true,
    platform: "node",
    plugins: [prebuiltClient()],
  });
  const output = () => execFileSync(process.execPath, [outfile], { cwd: project, encoding: "utf8", env: {} });
  expect(output()).toContain("Install it with: npm install ws");
  mkdirSync(join(project, "node_modules"));
  symlinkSync(join(ROOT, "node_modules", "ws"), join(project, "node_modules", "ws"));
  expect(output()).toContain(await clientScript());
  expect(readFileSync(outfile, "utf8")).not.toContain("esbuild");
});

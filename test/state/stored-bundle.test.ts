import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";

async function bundled(contents) {
  const options = { bundle: true, platform: "node", format: "esm", write: false, tsconfig: `${ROOT}tsconfig.json` };
  return (await build({ stdin: { contents, resolveDir: ROOT }, ...options })).outputFiles[0].text;
}

test("a bundle holds only the stores that it uses, and never the Redis client", async () => {
  const marks = ["The stored signal", "triptych-store", "PUBLISH", "node_modules/@redis"];
  const found = async (main, node) => {
    const code = await bundled(`export { ${main} } from "triptych-ui"; export { ${node} } from "triptych-ui/node";`);
    return marks.filter((mark) => code.includes(mark));
  };
  expect(await found("signal", "nodeMedia")).toEqual([]);
  expect(await found("storedSignal", "fileStore")).toEqual(["The stored signal", "triptych-store"]);
  expect(await found("storedSignal", "redisStore")).toEqual(["The stored signal", "PUBLISH"]);
});

// Script time for a frame in which every cell changes, beside xterm.js with its WebGL addon, and the counter's bundle.
// npx tsx bench/webgl.ts [columns] [rows] [frames] [rounds]
import { gzipSync } from "node:zlib";
import { type BuildOptions, build } from "esbuild";
import { launchChromium } from "../scripts/chromium.js";
import { ROOT } from "../scripts/entries.js";
import type { Result, Trial } from "./webgl/page.js";

const [columns = 200, rows = 50, frames = 40, rounds = 3] = process.argv.slice(2).map(Number);
const CONTENDERS = { xterm: "xterm.js + WebGL", rich: "Triptych, rich", terminal: "Triptych, terminal" };

async function bundle(options: BuildOptions): Promise<string> {
  const common = { absWorkingDir: ROOT, tsconfig: "tsconfig.json", bundle: true, minify: true };
  return (await build({ ...common, ...options, write: false })).outputFiles?.[0]?.text ?? "";
}

const script = await bundle({ entryPoints: ["bench/webgl/page.tsx"] });
const browser = await launchChromium();

async function trial(contender: Trial["contender"], runLength: number): Promise<Result> {
  const page = await browser.newPage({ viewport: { width: columns * 10 + 40, height: rows * 20 + 40 } });
  await page.addStyleTag({ path: `${ROOT}node_modules/@xterm/xterm/css/xterm.css` });
  await page.addScriptTag({ content: script });
  const result = await page.evaluate<Result>(
    `measure(${JSON.stringify({ contender, columns, rows, runLength, frames })})`,
  );
  await page.close();
  return result;
}

try {
  console.log(`Chromium ${browser.version()}, ${columns}×${rows} cells, the median of ${rounds} × ${frames} frames.`);
  console.log("WebGL runs in software (SwiftShader), with no GPU. The figures are script time, and not frame rates.");
  for (const runLength of [columns, 10, 1]) {
    console.log(`\nA new colour every ${runLength} cells`);
    const results = new Map(Object.keys(CONTENDERS).map((name) => [name as Trial["contender"], [] as Result[]]));
    for (let round = 0; round < rounds; round++) {
      for (const [contender, list] of results) list.push(await trial(contender, runLength));
    }
    const median = (list: Result[] = []): Result =>
      list.toSorted((a, b) => a.scriptMs - b.scriptMs)[rounds >> 1] as Result;
    const rival = median(results.get("xterm"));
    for (const [contender, list] of results) {
      const result = median(list);
      const time = (key: keyof Result): string =>
        `${result[key].toFixed(2).padStart(7)} ms ${(result[key] / rival[key]).toFixed(2)}×`;
      const name = CONTENDERS[contender].padEnd(20);
      console.log(`  ${name}all${time("scriptMs")}   renderer${time("rendererMs")}   draw calls ${result.drawCalls}`);
    }
  }
} finally {
  await browser.close();
}

const contents = `import { run } from "triptych-ui/webgl"; import Counter from "./examples/counter/app.js";
  run(Counter, { container: document.body });`;
const counter = await bundle({ stdin: { contents, resolveDir: ROOT } });
console.log(`\nThe counter's bundle is ${(gzipSync(counter).length / 1000).toFixed(1)} KB gzipped.`);

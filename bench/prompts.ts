// How soon a question is on screen, and how soon it shows the first key, beside clack and Inquirer. Build the package first.
// Usage: npx tsx bench/prompts.ts [RUNS]

import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import xterm from "@xterm/headless";
import pty from "node-pty";
import { ROOT } from "../scripts/entries.js";
import { median } from "./lib/timing.js";

const RUNS = Number(process.argv[2] ?? 31);
if (!Number.isInteger(RUNS) || RUNS < 1) throw new RangeError("RUNS must be a whole number above 0.");
const WARM_UPS = 2;
const TIMEOUT_MS = 20_000;
const MESSAGE = "Project name";
const ENV = { PATH: process.env.PATH, TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8" };

const [OURS, CLACK, INQUIRER] = ["triptych-ui/prompts", "@clack/prompts", "@inquirer/prompts"];
const message = `message: "${MESSAGE}"`;
const options = '[{ value: "app" }, { value: "library" }]';

interface Scene {
  /** The program for each package, whose exports are in `p`. */
  readonly programs: Record<string, string>;
  /** What is sent as soon as the message shows, and what the screen then comes to hold. */
  readonly key: string;
  readonly echo: RegExp;
}

const SCENES: Record<string, Scene> = {
  text: {
    programs: {
      [OURS]: `await p.text({ ${message}, default: "my-app" });`,
      [CLACK]: `await p.text({ ${message}, placeholder: "my-app" });`,
      [INQUIRER]: `await p.input({ ${message}, default: "my-app" });`,
    },
    key: "Z",
    echo: /Z/,
  },
  "a title, then text": {
    programs: {
      [OURS]: `p.intro("create"); await p.text({ ${message} });`,
      [CLACK]: `p.intro("create"); await p.text({ ${message} });`,
      [INQUIRER]: `console.log("create"); await p.input({ ${message} });`,
    },
    key: "Z",
    echo: /Z/,
  },
  select: {
    programs: {
      [OURS]: `await p.select({ ${message}, options: ${options} });`,
      [CLACK]: `await p.select({ ${message}, options: ${options} });`,
      [INQUIRER]: `await p.select({ ${message}, choices: ${options} });`,
    },
    key: "\x1b[B",
    echo: /[●❯] library/,
  },
};

/** Installs the peers at the versions in `bench/package.json`, and the files that our package publishes. */
function install(project: string): void {
  const dependenciesOf = (path: string): Record<string, string> => JSON.parse(readFileSync(path, "utf8")).dependencies;
  const peers = dependenciesOf(`${ROOT}bench/package.json`);
  const dependencies = { ...dependenciesOf(`${ROOT}package.json`), [CLACK]: peers[CLACK], [INQUIRER]: peers[INQUIRER] };
  writeFileSync(join(project, "package.json"), JSON.stringify({ type: "module", dependencies }));
  execSync("npm install --ignore-scripts --no-audit --no-fund", {
    cwd: project,
    stdio: ["ignore", "ignore", "inherit"],
  });
  for (const name of ["package.json", "dist"]) {
    cpSync(ROOT + name, join(project, "node_modules", "triptych-ui", name), { recursive: true });
  }
}

/** Milliseconds from the spawn to the arrival of the output that showed the message, and of that which showed the key. */
type Sample = readonly [prompt: number, echo: number];

function measure(file: string, { key, echo }: Scene): Promise<Sample> {
  const emulator = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true, logLevel: "off" });
  const screen = (): string =>
    Array.from({ length: emulator.rows }, (_, y) => emulator.buffer.active.getLine(y)?.translateToString()).join("\n");
  const start = performance.now();
  const child = pty.spawn(process.execPath, [file], { cols: 80, rows: 24, env: ENV });
  const timer = setTimeout(() => child.kill("SIGKILL"), TIMEOUT_MS);
  let promptAt: number | undefined;
  let echoAt: number | undefined;
  emulator.onData((reply) => echoAt === undefined && child.write(reply));
  child.onData((data) => {
    const arrival = performance.now() - start;
    emulator.write(data, () => {
      if (promptAt === undefined && screen().includes(MESSAGE)) {
        promptAt = arrival;
        child.write(key);
      } else if (promptAt !== undefined && echoAt === undefined && echo.test(screen())) {
        echoAt = arrival;
        child.kill("SIGKILL");
      }
    });
  });
  return new Promise((resolve, reject) =>
    child.onExit(() => {
      clearTimeout(timer);
      if (promptAt !== undefined && echoAt !== undefined) resolve([promptAt, echoAt]);
      else reject(new Error(`${readFileSync(file, "utf8")}\ndid not answer. Its screen was:\n${screen().trimEnd()}`));
    }),
  );
}

async function race(project: string, name: string, scene: Scene): Promise<void> {
  const contenders = Object.entries(scene.programs).map(([specifier, program], index) => {
    const file = join(project, `program-${index}.js`);
    writeFileSync(file, `import * as p from "${specifier}";\n${program}\n`);
    return { specifier, file, samples: [] as Sample[] };
  });
  // The runs are interleaved, and each round starts with another contender, so that a change of load reaches all alike.
  for (let round = -WARM_UPS; round < RUNS; round++) {
    const first = (round + WARM_UPS) % contenders.length;
    for (const { file, samples } of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      const sample = await measure(file, scene);
      if (round >= 0) samples.push(sample);
    }
  }
  const medians = contenders.map(({ specifier, samples }) => ({
    specifier,
    prompt: median(samples.map(([prompt]) => prompt)),
    echo: median(samples.map(([, echo]) => echo)),
  }));
  const ours = medians[0] as (typeof medians)[number];
  const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));
  const rows = medians.map(({ specifier, prompt, echo }) => [
    specifier,
    {
      "prompt ms": rounded(prompt, 1),
      "prompt, ours / it": rounded(ours.prompt / prompt, 2),
      "key ms": rounded(echo, 1),
      "key, ours / it": rounded(ours.echo / echo, 2),
    },
  ]);
  console.log(`\n${name}: medians of ${RUNS} runs on Node ${process.version}`);
  console.table(Object.fromEntries(rows));
}

const project = mkdtempSync(join(tmpdir(), "triptych-bench-"));
try {
  install(project);
  for (const [name, scene] of Object.entries(SCENES)) await race(project, name, scene);
} finally {
  rmSync(project, { recursive: true, force: true });
}

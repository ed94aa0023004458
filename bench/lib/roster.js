// Who races, and the environment they all get.

import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const BIN = join(ROOT, "node_modules", ".bin");

// Built from scratch so that CI, NO_COLOR, NODE_OPTIONS and the like cannot leak in.
// BIN comes first, which makes `node` and `bun` the pinned binaries for everyone.
export const ENV = {
  PATH: `${BIN}:${process.env.PATH}`,
  HOME: process.env.HOME ?? ROOT,
  LANG: "C.UTF-8",
  TERM: "xterm-256color",
  COLORTERM: "truecolor",
  NODE_ENV: "production",
  RACE_SCENES: join(ROOT, "scenes.js"),
};

const peer = (name, runtime, extra) => ({
  name,
  role: "peer",
  command: `${runtime} contenders/${name}.js`,
  cwd: ROOT,
  ...extra,
});

const entrant = (name) => ({ name, role: "entrant", command: `node dist/${name}.js`, cwd: ROOT });

export const BUILT_IN = [
  peer("floor", "node", { role: "floor" }),
  peer("ink", "node"),
  peer("blessed", "node", { allowPalette: true }),
  peer("opentui", "bun"),
  peer("rezi", "node"),
  peer("pi-tui", "node"),
  entrant("triptych"),
  entrant("themed"),
  entrant("layered"),
];

/** Turns `name=COMMAND` into a contender. */
export function added(spec) {
  const match = /^([\w.-]+)=\s*(\S.*)$/.exec(spec);
  if (!match) throw new Error(`--add takes name=COMMAND, not "${spec}"`);
  return { name: match[1], role: "added", command: match[2], cwd: process.cwd() };
}

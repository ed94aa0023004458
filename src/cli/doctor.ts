import { probeTerminal } from "../backends/tty/probe-terminal.js";
import { plainLine } from "../text/styled.js";
import { table } from "./command.js";
import { manifest } from "./own-package.js";
import { versionOf } from "./peers.js";

const PURPOSES: Record<string, string> = {
  "@napi-rs/canvas": "PNG images and image snapshots",
  canvas: "images, in place of @napi-rs/canvas",
  vitest: "the snapshot matchers",
  ssh2: "serving over SSH",
  ws: "serving to browsers, and dev --web",
  "prom-client": "a server's Prometheus metrics",
  esbuild: "the build command",
  "node-pty": "the Terminal widget",
  "@xterm/headless": "the Terminal widget",
  "@redis/client": "stores kept in Redis",
  blessed: "a view inside a blessed screen",
};
const COLORS = { none: "none", 16: "16", 256: "256", rgb: "24-bit" };

async function terminalRows(): Promise<[string, string][]> {
  if (!process.stdout.isTTY)
    return [["Terminal", "none: the output is a pipe or a file, where an app prints plain text"]];
  const { capabilities, environment, name } = await probeTerminal();
  const has = (feature: boolean): string => (feature ? "yes" : "no");
  return [
    [
      "Terminal",
      plainLine(
        `${name || "unnamed"}, TERM=${process.env.TERM ?? ""}${name === undefined ? ", answers no queries" : ""}`,
      ),
    ],
    ["Size", `${process.stdout.columns}×${process.stdout.rows}`],
    ["Colours", COLORS[capabilities.colors]],
    ["Background", environment.scheme],
    ["Unicode", has(capabilities.unicode)],
    ["Synchronized output", has(capabilities.synchronized)],
    ["Links", has(capabilities.links)],
    ["Underline styles", has(capabilities.underlines)],
    ["Shift+Enter", has(environment.extendedKeys)],
  ];
}

export async function doctor(): Promise<void> {
  const { version, peerDependencies } = manifest();
  const terminal = await terminalRows();
  const packages = Object.keys(peerDependencies).map(
    (name) => [name, `${(versionOf(name) ?? "missing").padEnd(8)} ${PURPOSES[name] ?? ""}`] as const,
  );
  console.log(
    `Triptych ${version} on Node ${process.versions.node}\n\n${table(terminal)}\n\nOptional packages\n\n${table(packages)}`,
  );
}

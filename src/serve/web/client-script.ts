// The package has no such module: its build puts the finished script in this one's place.

import { fileURLToPath } from "node:url";
import { importPeer } from "../../platform/peer.js";

let building: Promise<string> | undefined;

async function build(): Promise<string> {
  const esbuild = await importPeer<typeof import("esbuild")>("esbuild", "Serving to browsers from source");
  const { outputFiles } = await esbuild.build({
    entryPoints: [fileURLToPath(new URL("client/main.ts", import.meta.url))],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** The page's whole script, safe to put inside a `script` element. */
export function clientScript(): Promise<string> {
  building ??= build();
  return building;
}

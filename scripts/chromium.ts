import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

const FLAGS = [
  // WebGL2 in software, which gives the same pixels with or without a GPU.
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

export const NO_CHROMIUM =
  "Chromium was not found. Install it (on Debian: apt-get install chromium), or set TRIPTYCH_CHROMIUM to the path of Chromium or Chrome.";

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The browser that `TRIPTYCH_CHROMIUM` names, or else the first on `PATH`. */
export function findChromium(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const named = env.TRIPTYCH_CHROMIUM;
  if (named && !isProgram(named)) throw new Error(`TRIPTYCH_CHROMIUM is "${named}", which is not a program.`);
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return named || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
}

/** Starts a headless Chromium that resolves no name but this machine's. */
export function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NO_CHROMIUM);
  // Chromium's sandbox cannot start as root.
  return chromium.launch({ executablePath, args: [...FLAGS, ...flags], chromiumSandbox: process.getuid?.() !== 0 });
}

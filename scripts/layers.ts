/** The folders and top-level files of `src`. Each may import only from itself and from those before it. */
const ORDER = [
  "geometry",
  "text",
  "state",
  "style",
  "motion",
  "view",
  "jsx-runtime",
  "layout",
  "paint",
  "events",
  "app",
  "core",
  "graphics",
  "backgrounds",
  "widgets",
  "index",
  "math",
  "platform",
  "raster",
  "contract",
  "fonts",
  "terminal-widget",
  "node",
  "backends",
  "backend",
  "prompts",
  "serve",
  "mistakes",
  "testing",
  "cli",
];

/**
 * These folders prove that the public surface is enough, by taking nothing else from the engine. A name that ends in a
 * slash allows a whole folder. `platform` and `fonts` stand in for the libraries that anybody's backend would use.
 */
const PUBLIC_ONLY: Record<string, string[]> = {
  graphics: ["core"],
  widgets: ["core"],
  "terminal-widget": ["core", "platform/"],
  backends: ["core", "contract/common", "contract/pixels", "platform/", "fonts/"],
};

/** These need nothing of the engine, and stand in for libraries that a widget or a backend could install. */
const LIBRARIES = ["text/program-output.js", "state/item-key.js", "state/warn.js"];

/** Widgets and graphics share this helper, which itself takes only from `core`. */
const LOADER = "graphics/lazy.js";

/** This has only forms of public names that bundle less, so it asks nothing more of the engine. */
const OWN_FRAMES = "contract/own-frames.js";

const layerOf = (path: string): string => path.split(/[/.]/)[0] as string;

/** Why one file may not import another, if it may not. Both paths are from `src`. */
export function importFault(file: string, target: string): string | undefined {
  const [from, to] = [layerOf(file), layerOf(target)];
  const unknown = [from, to].find((layer) => !ORDER.includes(layer));
  if (unknown !== undefined) return `"${unknown}" has no place in scripts/layers.ts`;
  if (ORDER.indexOf(to) > ORDER.indexOf(from)) return `${from} comes before ${to}`;
  if (LIBRARIES.includes(target) || target === LOADER || target === OWN_FRAMES) return undefined;
  const allowed = PUBLIC_ONLY[from];
  if (!allowed || from === to || allowed.includes(`${to}/`) || allowed.includes(target.replace(/\.js$/, ""))) {
    return undefined;
  }
  return `${from} may import only ${allowed.join(", ")}`;
}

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
  "widgets",
  "index",
  "platform",
  "fonts",
  "raster",
  "terminal-widget",
  "node",
  "backends",
  "serve",
  "testing",
  "cli",
];

/** These prove that the public surface is enough, by importing nothing else. */
const PUBLIC_ONLY: Record<string, string[]> = {
  graphics: ["core"],
  widgets: ["core"],
  "backends/blessed": ["core", "platform/peer"],
};

const layerOf = (path: string): string => path.split(/[/.]/)[0] as string;

/** Why one file may not import another, if it may not. Both paths are from `src`. */
export function importFault(file: string, target: string): string | undefined {
  const [from, to] = [layerOf(file), layerOf(target)];
  const unknown = [from, to].find((layer) => !ORDER.includes(layer));
  if (unknown !== undefined) return `"${unknown}" has no place in scripts/layers.ts`;
  if (ORDER.indexOf(to) > ORDER.indexOf(from)) return `${from} comes before ${to}`;
  for (const [folder, allowed] of Object.entries(PUBLIC_ONLY)) {
    const outside = file.startsWith(`${folder}/`) && !target.startsWith(`${folder}/`);
    if (outside && !allowed.includes(target.replace(/\.js$/, "")))
      return `${folder} may import only ${allowed.join(" and ")}`;
  }
  return undefined;
}

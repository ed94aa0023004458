import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export interface Entry {
  /** As users import it: `triptych-ui/tty`. */
  readonly specifier: string;
  readonly source: string;
  /** Its file in `dist`, without the extension. */
  readonly output: string;
}

type Exports = Record<string, string | { types: string; default: string }>;

interface Manifest {
  name: string;
  exports: Exports;
  dependencies: object;
  peerDependencies: object;
}

const manifest: Manifest = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));

/** The packages that users install beside this one, and that the build therefore leaves out. */
export const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** The package's entry points, read from its `exports`, whose declaration files mirror `src`. */
export const ENTRIES: Entry[] = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === "string"
    ? []
    : {
        specifier: manifest.name + path.slice(1),
        source: ROOT + target.types.replace(/^\.\/dist\/types\/(.*)\.d\.ts$/, "src/$1.ts"),
        output: target.default.replace(/^\.\/dist\/(.*)\.js$/, "$1"),
      },
);

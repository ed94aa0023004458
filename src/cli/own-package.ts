import { fileURLToPath } from "node:url";
import { builtin } from "../platform/builtin.js";

/** The command runs only from the build, whose files all lie directly in `dist`. */
export const PACKAGE_ROOT = fileURLToPath(new URL("..", import.meta.url));

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly files: readonly string[];
  readonly exports: Record<string, { default?: string; browser?: string }>;
  readonly peerDependencies: Record<string, string>;
  readonly devDependencies: Record<string, string>;
  readonly scripts?: Record<string, string>;
}

export const manifest = (): Manifest => JSON.parse(builtin("fs").readFileSync(`${PACKAGE_ROOT}package.json`, "utf8"));

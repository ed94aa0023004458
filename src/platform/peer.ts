import { createRequire } from "node:module";

const missing = (name: string, purpose: string, cause: unknown): Error =>
  new Error(`${purpose} needs the package ${name}. Install it with: npm install ${name}`, { cause });

/** The file of an optional peer dependency, for another process to load. */
export function resolvePeer(name: string, purpose: string): string {
  try {
    // A bundle in CommonJS has no URL of its own.
    return createRequire(import.meta.url ?? process.argv[1]).resolve(name);
  } catch (cause) {
    throw missing(name, purpose, cause);
  }
}

/**
 * Loads an optional peer dependency. The name is no literal at the import, so a bundler neither follows it nor fails
 * on its absence.
 */
export async function importPeer<Module>(name: string, purpose: string): Promise<Module> {
  try {
    return await import(/* @vite-ignore */ name);
  } catch (cause) {
    const { code, message } = cause as { code?: string; message?: string };
    if (!code?.endsWith("MODULE_NOT_FOUND") || !message?.includes(`'${name}'`)) throw cause;
    throw missing(name, purpose, cause);
  }
}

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
    throw new Error(`${purpose} needs the package ${name}. Install it with: npm install ${name}`, { cause });
  }
}

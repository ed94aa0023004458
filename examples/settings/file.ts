import { chmod, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";

function decode(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so UTF-16 shows in the first two bytes with or without a byte-order mark.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("it is not UTF-8 or UTF-16 text. Save it as UTF-8.");
  }
}

/** The object in a JSON file, or undefined if the file is empty or not there yet. */
export async function readSettings(path: string): Promise<object | undefined> {
  try {
    const text = decode(await readFile(path));
    if (text.trim() === "") return undefined;
    const parsed: unknown = JSON.parse(text);
    if (typeof parsed === "object" && parsed !== null && !Array.isArray(parsed)) return parsed;
    throw new Error("it does not hold a JSON object.");
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new Error(`Cannot read ${path}: ${(cause as Error).message}`, { cause });
  }
}

/** Writes beside the file and then renames, so that a failure leaves the old settings whole. */
export async function writeSettings(path: string, settings: object): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    const mode = (await stat(target).catch(() => undefined))?.mode;
    await writeFile(temporary, `${JSON.stringify(settings, undefined, 2)}\n`, { mode });
    if (mode !== undefined) await chmod(temporary, mode);
    await rename(temporary, target);
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => {});
    throw new Error(`Cannot save ${path}: ${(cause as NodeJS.ErrnoException).code ?? cause}`, { cause });
  }
}

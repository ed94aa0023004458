import { access, constants, readFile, stat } from "node:fs/promises";
import writeFileAtomic from "write-file-atomic";

/** Node's strings end at about 512 million characters, and the cells take several times the file's size in memory. */
const MOST_BYTES = 300 * 2 ** 20;

/** Where the edited bytes go. */
export interface Storage {
  readonly name: string;
  /** Whether another program has written the file since it was read or saved. */
  hasChanged(): Promise<boolean>;
  write(bytes: Uint8Array): Promise<void>;
}

export async function openFile(path: string): Promise<{ bytes: Buffer; storage: Storage }> {
  const version = (): Promise<string | undefined> =>
    stat(path).then(
      ({ mtimeMs, size }) => `${mtimeMs} ${size}`,
      () => undefined,
    );
  let known = await version();
  if (known === undefined) throw new Error("There is no such file.");
  const stats = await stat(path);
  if (stats.isDirectory()) throw new Error("This is a folder. Name a file.");
  if (stats.size > MOST_BYTES) throw new Error("The file is larger than 300 MB.");
  const storage: Storage = {
    name: path,
    hasChanged: async () => (await version()) !== known,
    async write(bytes) {
      // The file is replaced by a rename, which would succeed even for a pipe, or for a file that is read-only.
      if (!stats.isFile()) throw new Error("It is not a regular file.");
      if (await version()) await access(path, constants.W_OK);
      await writeFileAtomic(path, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
      known = await version();
    },
  };
  return { bytes: await readFile(path), storage };
}

import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject, randomBytes } from "node:crypto";
import { constants, copyFile, link, mkdir, open, readFile, rm, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { ParsedKey } from "ssh2";
import { messageOf } from "../log.js";
import { keyPath, keyText } from "./key-file.js";
import { packStrings, uint32 } from "./wire.js";

type ParseKey = (text: string) => ParsedKey | ParsedKey[] | Error | undefined;

/** Outside any project, so that it is not committed, and the same whatever folder the server is started from. */
const defaultPath = (): string =>
  join(process.env.XDG_STATE_HOME || join(homedir(), ".local", "state"), "triptych", "ssh_host_ed25519_key");

/** An Ed25519 key in the format of `ssh-keygen`. ssh2's own writer spoils those that begin with a zero byte. */
export function toOpenSsh(key: KeyObject): string {
  // In both of Node's encodings, the key's own 32 bytes come last.
  const seed = key.export({ type: "pkcs8", format: "der" }).subarray(-32);
  const point = createPublicKey(key).export({ type: "spki", format: "der" }).subarray(-32);
  const check = randomBytes(4);
  const secret = Buffer.concat([check, check, packStrings("ssh-ed25519", point, Buffer.concat([seed, point]), "")]);
  const padding = Buffer.from([1, 2, 3, 4, 5, 6, 7]).subarray(0, -secret.length & 7);
  const body = Buffer.concat([
    Buffer.from("openssh-key-v1\0"),
    packStrings("none", "none", ""),
    uint32(1),
    packStrings(packStrings("ssh-ed25519", point), Buffer.concat([secret, padding])),
  ]);
  const lines = body.toString("base64").replace(/.{1,70}/g, "$&\n");
  return `-----BEGIN OPENSSH PRIVATE KEY-----\n${lines}-----END OPENSSH PRIVATE KEY-----\n`;
}

/** ssh2 does not read PKCS #8, which `ssh-keygen -m PKCS8` and `openssl genpkey` write. */
function fromPkcs8(text: string): string {
  const key = createPrivateKey(text);
  if (key.asymmetricKeyType === "ed25519") return toOpenSsh(key);
  return key.export({ type: key.asymmetricKeyType === "ec" ? "sec1" : "pkcs1", format: "pem" }).toString();
}

function parseHostKey(text: string, parseKey: ParseKey): ParsedKey {
  const [key] = [parseKey(text.includes("BEGIN PRIVATE KEY") ? fromPkcs8(text) : text)].flat();
  if (!key || key instanceof Error) {
    if (/encrypted/i.test(key?.message + text)) throw new Error("it has a passphrase; remove that with ssh-keygen -p");
    throw new Error(text.trim() ? `it is not a private key (${key?.message})` : "it is empty");
  }
  if (!key.isPrivateKey()) throw new Error("it is a public key; give the file without .pub");
  if (key.type === "ssh-dss") throw new Error("clients no longer accept DSA keys");
  const sample = randomBytes(32);
  if (key.verify(sample, key.sign(sample)) !== true) throw new Error("it is damaged");
  return key;
}

/** The file appears whole or not at all. If another server made it first, theirs stands. */
async function createKeyFile(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomBytes(6).toString("hex")}.tmp`;
  const file = await open(draft, "wx", 0o600);
  try {
    await file.writeFile(toOpenSsh(generateKeyPairSync("ed25519").privateKey));
    await file.sync();
    // Unlike a rename, neither of these replaces a file. The second is for file systems without hard links.
    await link(draft, path).catch(() => copyFile(draft, path, constants.COPYFILE_EXCL));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}

async function readKeyFile(path: string, warn: (message: string) => void): Promise<Buffer> {
  const bytes = await readFile(path).catch(async (error) => {
    if (error.code !== "ENOENT") throw error;
    await createKeyFile(path);
    return readFile(path);
  });
  if (process.platform !== "win32" && (await stat(path)).mode & 0o004) {
    warn(`Every user of this machine can read the host key ${path}. Change its mode to 600.`);
  }
  return bytes;
}

/** `source` is a path, where a key is made if there is no file, or the key itself. */
export async function loadHostKey(
  source: string | Uint8Array | undefined,
  parseKey: ParseKey,
  warn: (message: string) => void,
): Promise<ParsedKey> {
  const isPath = source === undefined || (typeof source === "string" && !/PRIVATE KEY|\n/.test(source));
  const path = isPath ? keyPath((source as string | undefined) ?? defaultPath()) : undefined;
  try {
    return parseHostKey(keyText(path ? await readKeyFile(path, warn) : Buffer.from(source ?? "")), parseKey);
  } catch (cause) {
    throw new Error(`Cannot use the host key${path ? ` ${path}` : ""}: ${messageOf(cause)}.`, { cause });
  }
}

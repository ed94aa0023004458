import { readFile } from "node:fs/promises";
import { messageOf } from "../log.js";
import { keyPath, keyText } from "./key-file.js";
import { type KeyOptions, parseKeyOptions } from "./key-options.js";
import { fingerprintOf, readClientKey } from "./public-key.js";

export interface ListedKey extends KeyOptions {
  readonly fingerprint: string;
  readonly comment: string;
}

/** Options, which may hold spaces only inside quotes; a type; a key, which begins with a short length; a comment. */
const LINE = /^(?:((?:[^\s"]|"(?:\\"|[^"])*")+)\s+)??([\w@.-]+)\s+(AAAA[A-Za-z\d+/]+=*)(?:\s+(.*))?$/s;

function adviceFor(line: string): string {
  if (line.includes("PRIVATE KEY")) return "this is a private key; list the .pub file instead";
  if (line.includes("SSH2 PUBLIC KEY")) return "this key is in the SSH2 format; convert it with ssh-keygen -i -f FILE";
  return "expected options if any, a key type and a key, all on one line";
}

/** The keys that can be used, and what is wrong with each other line. */
export function parseAuthorizedKeys(text: string): { keys: ListedKey[]; faults: string[] } {
  const keys: ListedKey[] = [];
  const faults: string[] = [];
  const refused = new Set<string>();
  let inBlock = false;
  for (const [index, line] of text.split("\n").map((raw, at) => [at, raw.trim()] as const)) {
    if (line === "" || line.startsWith("#")) continue;
    const [, options = "", type, base64, comment = ""] = LINE.exec(line) ?? [];
    if (!base64) {
      if (!inBlock) faults.push(`line ${index + 1} is ignored: ${adviceFor(line)}`);
      if (line.startsWith("----")) inBlock = line.includes("BEGIN");
      continue;
    }
    const blob = Buffer.from(base64, "base64");
    try {
      const { description } = readClientKey(blob);
      if (description.type !== type) throw new Error(`it is called ${type} but is ${description.type}`);
      keys.push({ ...parseKeyOptions(options), fingerprint: description.fingerprint, comment });
    } catch (error) {
      // On another line the same key would escape what this one asks for.
      refused.add(fingerprintOf(blob));
      faults.push(`line ${index + 1}: the key${comment && ` "${comment}"`} is refused, because ${messageOf(error)}`);
    }
  }
  return { keys: keys.filter((key) => !refused.has(key.fingerprint)), faults };
}

/** An authorized_keys file. It is read at every log-in, so that adding or removing a key needs no restart. */
export class AuthorizedKeys {
  private readonly path: string;
  private text: string | undefined;
  private keys: ListedKey[] = [];

  constructor(
    path: string,
    private readonly warn: (message: string) => void,
  ) {
    this.path = keyPath(path);
  }

  async read(): Promise<ListedKey[]> {
    const text = await readFile(this.path).then(keyText, (cause) => {
      throw new Error(`Cannot read the authorized keys in ${this.path}: ${cause.message}`, { cause });
    });
    if (text === this.text) return this.keys;
    const { keys, faults } = parseAuthorizedKeys(text);
    for (const fault of faults) this.warn(`${this.path} ${fault}.`);
    if (keys.length === 0) this.warn(`${this.path} has no key that can be used.`);
    this.text = text;
    this.keys = keys;
    return keys;
  }

  /** The first line that lets this key in from this address now. */
  async find(fingerprint: string, address: string): Promise<ListedKey | undefined> {
    return (await this.read()).find(
      (key) => key.fingerprint === fingerprint && Date.now() < key.expires && key.from.every((test) => test(address)),
    );
  }
}

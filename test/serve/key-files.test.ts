import { execFileSync } from "node:child_process";
import { createPrivateKey, createPublicKey } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { parseAuthorizedKeys } from "../../src/serve/ssh/authorized-keys.js";
import { toOpenSsh } from "../../src/serve/ssh/host-key.js";
import { keyText } from "../../src/serve/ssh/key-file.js";
import { fileOf, fingerprintOf, freshPath, keygen, sshPiped, sshServer } from "./support.js";

const key = keygen();
const [type, base64] = key.line.split(" ");

/** Connects only if the server proves that it holds this key. */
const trusting = (server, line) =>
  sshPiped(server, ["-o", "StrictHostKeyChecking=yes", "-o", `UserKnownHostsFile=${fileOf(`* ${line}\n`)}`]);
const publicHalf = (path) => execFileSync("ssh-keygen", ["-yf", path], { encoding: "utf8" }).trim();

test("servers that start together make one host key, of mode 600, which ssh-keygen reads", async () => {
  const hostKey = join(freshPath(), "keys", "host");
  const servers = await Promise.all(Array.from({ length: 6 }, () => sshServer({ hostKey })));
  servers.push(await sshServer({ hostKey }));
  expect(new Set(servers.map((server) => server.fingerprint))).toEqual(new Set([fingerprintOf(hostKey)]));
  expect(statSync(hostKey).mode & 0o777).toBe(0o600);
  expect(readdirSync(dirname(hostKey))).toEqual(["host"]);
  expect(await trusting(servers[0], publicHalf(hostKey))).toMatchObject({ status: 0 });
  expect(await trusting(servers[0], key.line)).toMatchObject({ status: 255 });
});

test("the default host key is in the user's state folder", async () => {
  const state = freshPath();
  vi.stubEnv("XDG_STATE_HOME", state);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { fingerprint } = await sshServer({ hostKey: undefined });
  expect(fingerprintOf(join(state, "triptych", "ssh_host_ed25519_key"))).toBe(fingerprint);
});

test("a host key whose public half begins with a zero byte is written soundly", async () => {
  const prefix = Buffer.from("302e020100300506032b657004220420", "hex");
  for (let seed = 0; ; seed++) {
    const der = Buffer.concat([prefix, Buffer.from(String(seed).padStart(32, "\0"))]);
    const candidate = createPrivateKey({ key: der, format: "der", type: "pkcs8" });
    if (createPublicKey(candidate).export({ type: "spki", format: "der" }).at(-32) !== 0) continue;
    const hostKey = fileOf(toOpenSsh(candidate));
    expect(await trusting(await sshServer({ hostKey }), publicHalf(hostKey))).toMatchObject({ status: 0 });
    break;
  }
});

test.each([
  "ed25519",
  "rsa -b 2048",
  "ecdsa -b 521",
  "rsa -b 2048 -m PEM",
  "ecdsa -m PEM",
  "rsa -b 2048 -m PKCS8",
  "ecdsa -m PKCS8",
])("a host key from ssh-keygen -t %s works", async (args) => {
  const { path, line, fingerprint } = keygen(...args.split(" "));
  const server = await sshServer({ hostKey: path });
  expect(server.fingerprint).toBe(fingerprint);
  expect(await trusting(server, line)).toMatchObject({ status: 0 });
});

test("a host key may be given as text or bytes, and may have been through Windows", async () => {
  const text = readFileSync(key.path, "utf8");
  const windows = fileOf(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"));
  for (const hostKey of [text, Buffer.from(text), windows]) {
    expect((await sshServer({ hostKey })).fingerprint).toBe(key.fingerprint);
  }
  const failure = await sshServer({ hostKey: text.slice(0, 200) }).catch((error) => error);
  expect(failure.message).toMatch(/^Cannot use the host key: it is not a private key/);
  expect(failure.message).not.toContain(text.slice(40, 60));
});

test.each([
  ["empty", () => fileOf(""), /it is empty/],
  ["cut short", () => fileOf(readFileSync(key.path).subarray(0, 200)), /not a private key/],
  ["public", () => `${key.path}.pub`, /it is a public key/],
  ["encrypted", () => keygen("ed25519", "-N", "passphrase").path, /has a passphrase/],
])("a host key that is %s is an error, and is left as it was", async (_, make, message) => {
  const hostKey = make();
  const before = readFileSync(hostKey);
  await expect(sshServer({ hostKey })).rejects.toThrow(message);
  expect(readFileSync(hostKey)).toEqual(before);
});

test("a folder or a broken link in place of the host key is not replaced", async () => {
  const [directory, link, target] = [freshPath(), freshPath(), freshPath()];
  mkdirSync(directory);
  symlinkSync(target, link);
  await expect(sshServer({ hostKey: directory })).rejects.toThrow(/Cannot use the host key .*EISDIR/);
  await expect(sshServer({ hostKey: link })).rejects.toThrow(/Cannot use the host key .*ENOENT/);
  expect(readlinkSync(link)).toBe(target);
});

test("a host key that everybody can read gets a warning", async () => {
  const { path } = keygen();
  chmodSync(path, 0o644);
  await (await sshServer({ hostKey: path })).logged("Change its mode to 600");
});

test("authorized keys are read in the encodings that editors save", () => {
  const text = `# é\r\n${key.line}\r\n`;
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const forms = [
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from(text, "latin1"),
    Buffer.from(text.replaceAll("\n", "")),
  ];
  for (const bytes of forms) {
    expect(parseAuthorizedKeys(keyText(bytes))).toMatchObject({ keys: [{ comment: "ed25519 key" }], faults: [] });
  }
});

test.each([
  [`${type} ${base64}`, { comment: "" }],
  [`${key.line} AAAA ${type} AAAA "`, { comment: `ed25519 key AAAA ${type} AAAA "` }],
  [`permitopen="a b:1",restrict ${key.line}`, { terminal: false }],
  [`pty,no-pty ${key.line}`, { terminal: false }],
  [`expiry-time="20300102030405Z" ${key.line}`, { expires: Date.UTC(2030, 0, 2, 3, 4, 5) }],
  [`expiry-time="20300102" ${key.line}`, { expires: new Date(2030, 0, 2).getTime() }],
])("line %# gives its key", (line, expected) => {
  expect(parseAuthorizedKeys(line)).toMatchObject({
    keys: [{ fingerprint: key.fingerprint, ...expected }],
    faults: [],
  });
});

test.each([
  [`cert-authority ${key.line}`, /option cert-authority cannot be honoured/],
  [`environment="A=b" ${key.line}`, /option environment cannot be honoured/],
  [`command="x ${key.line}" ${key.line}`, /option command cannot be honoured/],
  [`command="x ${key.line}`, /is ignored/],
  [`no-pty, restrict ${key.line}`, /is ignored/],
  [`from=10.0.0.1 ${key.line}`, /options cannot be read/],
  [`from="*.example.com" ${key.line}`, /"\*.example.com" is none of them/],
  [`from="10.0.0.0/33" ${key.line}`, /is none of them/],
  [`expiry-time="20300231" ${key.line}`, /not a valid time/],
  [`ssh-rsa ${base64}`, /called ssh-rsa but is ssh-ed25519/],
  [`${type} ${base64.slice(0, 40)}`, /cut short/],
  [readFileSync(key.path, "utf8"), /this is a private key/],
  [execFileSync("ssh-keygen", ["-ef", key.path], { encoding: "utf8" }), /ssh-keygen -i/],
])("bad line %# gives no key and one reason", (line, reason) => {
  expect(parseAuthorizedKeys(line)).toEqual({ keys: [], faults: [expect.stringMatching(reason)] });
});

test("whatever is put before a key, it is never let in with less than its options ask", () => {
  const piece = fc.constantFrom(" ", '"', "\\", ",", "=", "command", "no-pty", "x", "\t", type);
  fc.assert(
    fc.property(fc.array(piece), fc.array(piece), (before, after) => {
      const line = `${before.join("")},command="x",${after.join("")} ${key.line}`;
      expect(parseAuthorizedKeys(line).keys).toEqual([]);
    }),
    { seed: 5, numRuns: 500 },
  );
});

import { createHash, generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import ssh2 from "ssh2";
import { expect, onTestFinished, test, vi } from "vitest";
import { packStrings, uint32, unpackStrings } from "../../src/serve/ssh/wire.js";
import { fileOf, freshPath, keygen, scripted, shellOf, ssh, sshPiped, sshServer } from "./support.js";

const [listed, stranger, rsa] = [keygen(), keygen(), keygen("rsa", "-b", "2048")];
const serverFor = (text, options = {}) => sshServer({ auth: { authorizedKeys: fileOf(text) }, ...options });
const statusWith = async (server, key, ...options) => (await sshPiped(server, ["-i", key.path, ...options])).status;
const parsed = (key) => ssh2.utils.parseKey(readFileSync(key.path));

test("every common type of key logs in from a file as people keep it, and others do not", async () => {
  const keys = [listed, rsa, ...["256", "384", "521"].map((bits) => keygen("ecdsa", "-b", bits))];
  const lines = keys.map(({ line }, index) => (index % 2 ? `  no-port-forwarding,No-X11-Forwarding\t${line}` : line));
  const server = await serverFor(`\ufeff# The team\r\n\r\n${lines.join("\r\n")}\r\n#${stranger.line}`);
  for (const key of keys) {
    const { stdout } = await sshPiped(server, ["-i", stranger.path, "-i", key.path]);
    expect(stdout).toContain(`identity ${key.fingerprint}`);
    expect(stdout).toMatch(/by publicKey user ada[\s\S]*comment \w+ key/);
  }
  expect(await sshPiped(server, ["-i", stranger.path])).toMatchObject({
    status: 255,
    stderr: expect.stringContaining("Permission denied (publickey)"),
  });
  expect(server.events.filter(({ type }) => type === "warning")).toEqual([]);
});

test("an option that cannot be honoured refuses that key alone, and says so", async () => {
  const server = await serverFor(`command="echo \\"hi\\", there" ${stranger.line}\n${listed.line}\n${stranger.line}`);
  await server.logged(/line 1: the key "ed25519 key" is refused, because the option command cannot be honoured/);
  expect([await statusWith(server, stranger), await statusWith(server, listed)]).toEqual([255, 0]);
});

test("from, expiry-time and restrict are honoured, and the file is read again at each log-in", async () => {
  const path = fileOf(listed.line);
  const server = await sshServer({ auth: { authorizedKeys: path } });
  for (const [options, status] of [
    ['from="10.0.0.0/8,127.0.0.*"', 0],
    ['from="10.0.0.0/8"', 255],
    ['from="*,!127.0.0.1"', 255],
    ['expiry-time="29990101"', 0],
    ['expiry-time="200101011200Z"', 255],
    ["#", 255],
  ]) {
    writeFileSync(path, `${options} ${listed.line}`);
    expect([options, await statusWith(server, listed)]).toEqual([options, status]);
  }
  writeFileSync(path, `restrict ${listed.line}`);
  const restricted = ssh(server, ["-i", listed.path]);
  await restricted.exited;
  expect(restricted.output).toContain("PTY allocation request failed");
  writeFileSync(path, `restrict,pty ${listed.line}`);
  await ssh(server, ["-i", listed.path], { columns: 66 }).shows("size 66x24");
  rmSync(path);
  expect(await statusWith(server, listed)).toBe(255);
  await server.logged("Cannot read the authorized keys");
});

test("a key callback sees the user and key, and only true lets a client in", async () => {
  const publicKey = vi.fn(async ({ user, key }) => user === "ada" && key.fingerprint === listed.fingerprint);
  const server = await sshServer({ auth: { publicKey } });
  expect([await statusWith(server, listed), await statusWith(server, listed, "-l", "bob")]).toEqual([0, 255]);
  expect(publicKey).toHaveBeenCalledWith({
    user: "ada",
    address: "127.0.0.1",
    key: { type: "ssh-ed25519", fingerprint: listed.fingerprint, text: listed.line.split(" ", 2).join(" ") },
  });
  for (const answer of [() => new Error("no"), () => "yes", () => Promise.reject(new Error("the database is down"))]) {
    publicKey.mockImplementation(answer);
    expect(await statusWith(server, listed)).toBe(255);
  }
  await server.logged("the database is down");
});

test("a password is asked for again after a wrong one, and is never logged", async () => {
  const server = await sshServer({ auth: { password: async ({ password }) => password === "sésame" } });
  const client = ssh(server);
  await client.shows("password:");
  client.send("barley\r");
  await client.shows(/try again.*\n.*password:/);
  client.send("sésame\r");
  await client.shows(/by password user ada.*\n.identity ada/);
  expect(JSON.stringify(server.events)).not.toMatch(/barley|sésame/);
  expect(server.events.find(({ type }) => type === "connect").message).toBe("ada@127.0.0.1 connected (password)");
});

/** A client's key with some of its parts swapped. */
const altered = (key, parts) => Object.assign(Object.create(parsed(key)), parts);
const byKey = (key) => ({ type: "publickey", username: "ada", key });

test.each([
  ["another key's signature", listed, { sign: (data) => parsed(stranger).sign(data) }, /signature for .* is not valid/],
  ["a signature of other data", listed, { sign: () => parsed(listed).sign("other") }, /is not valid/],
  ["a signature that is too short", rsa, { sign: () => Buffer.from([1]) }, /is not valid/],
  ["a signature that is too long", rsa, { sign: () => Buffer.alloc(999, 1) }, /is not valid/],
  ["the name of RSA", listed, { type: "ssh-rsa" }, /ssh-ed25519 was offered as ssh-rsa/],
  ["the name of Ed25519", rsa, { type: "ssh-ed25519" }, /ssh-rsa was offered as ssh-ed25519/],
])("a listed key with %s is refused", async (_, key, parts, reason) => {
  const server = await serverFor(key.line);
  await expect(scripted(server, { authHandler: [byKey(altered(key, parts))] })).rejects.toThrow();
  await server.logged(reason);
  await scripted(server, { authHandler: [byKey(altered(key, {}))] });
});

test("RSA with SHA-1 is refused", async () => {
  const server = await serverFor(rsa.line);
  expect(await statusWith(server, rsa, "-o", "PubkeyAcceptedAlgorithms=ssh-rsa")).toBe(255);
  await server.logged("SHA-1");
});

test("after a listed key is offered unsigned, the identity is that of the attempt that succeeds", async () => {
  const authorizedKeys = fileOf(`${listed.line}\n${rsa.line}`);
  const server = await sshServer({ auth: { authorizedKeys, password: ({ password }) => password === "p" } });
  // With only the public half, OpenSSH offers the key, is asked to sign, cannot, and goes on.
  const unsigned = ["-v", "-i", fileOf(listed.line)];
  const { stdout, stderr } = await sshPiped(server, [...unsigned, "-i", rsa.path]);
  expect(stderr).toMatch(/Server accepts key: .* ED25519/);
  expect(stdout).toContain(`identity ${rsa.fingerprint}`);

  const client = ssh(server, unsigned.slice(1));
  await client.shows("password:");
  client.send("p\r");
  await client.shows(/by password user ada.*\n.identity ada.*\n.comment undefined/);
  expect(await sshPiped(server, unsigned)).toMatchObject({ status: 255 });
});

/** An ssh-agent that holds one FIDO key, which signs with the flags given. */
async function securityKey(kind, flags) {
  const ec = kind === "ecdsa";
  const type = ec ? "sk-ecdsa-sha2-nistp256@openssh.com" : "sk-ssh-ed25519@openssh.com";
  const pair = ec ? generateKeyPairSync("ec", { namedCurve: "P-256" }) : generateKeyPairSync("ed25519");
  const point = pair.publicKey.export({ type: "spki", format: "der" }).subarray(ec ? -65 : -32);
  const blob = packStrings(type, ...(ec ? ["nistp256"] : []), point, "ssh:");
  const sha256 = (data) => createHash("sha256").update(data).digest();
  const mpint = (bytes) =>
    Buffer.from(
      BigInt(`0x${bytes.toString("hex")}`)
        .toString(16)
        .replace(/^(.(..)*)$/, "0$1")
        .replace(/^[89a-f]/, "00$&"),
      "hex",
    );
  const answer = (request) => {
    if (request[0] === 11) return Buffer.concat([Buffer.from([12]), uint32(1), packStrings(blob, "")]);
    if (request[0] !== 13) return Buffer.from([5]);
    const trailer = Buffer.concat([Buffer.from([flags]), uint32(7)]);
    const signed = Buffer.concat([sha256("ssh:"), trailer, sha256(unpackStrings(request.subarray(1, -4))[1])]);
    const raw = sign(ec ? "sha256" : null, signed, { key: pair.privateKey, dsaEncoding: "ieee-p1363" });
    const inner = ec ? packStrings(mpint(raw.subarray(0, 32)), mpint(raw.subarray(32))) : raw;
    return Buffer.concat([Buffer.from([14]), packStrings(Buffer.concat([packStrings(type, inner), trailer]))]);
  };
  const path = freshPath();
  const agent = createServer((socket) => {
    let held = Buffer.alloc(0);
    socket.on("data", (data) => {
      held = Buffer.concat([held, data]);
      if (held.length < 4 + held.readUInt32BE(0)) return;
      socket.write(packStrings(answer(held.subarray(4))));
      held = Buffer.alloc(0);
    });
  }).listen(path);
  await once(agent, "listening");
  onTestFinished(() => void agent.close());
  const line = `${type} ${blob.toString("base64")}`;
  return { line, options: ["-o", `IdentityAgent=${path}`, "-i", fileOf(line)] };
}

test.each([
  ["ed25519", 1, "", 0],
  ["ecdsa", 1, "", 0],
  ["ed25519", 0, "", 255],
  ["ecdsa", 0, "no-touch-required", 0],
  ["ecdsa", 1, "verify-required", 255],
  ["ed25519", 5, "verify-required", 0],
])("a %s security key with flags %i and options '%s' gives status %i", async (kind, flags, options, status) => {
  const key = await securityKey(kind, flags);
  expect(await sshPiped(await serverFor(`${options} ${key.line}`), key.options)).toMatchObject({ status });
});

test("attempts are limited for a connection, and wrong passwords for an address", async () => {
  const password = vi.fn(({ password }) => password === "right");
  const server = await sshServer({ auth: { password }, limits: { loginAttempts: 2, loginFailuresPerMinute: 4 } });
  const trying = (...list) => ({
    authHandler: list.map((password) => ({ type: "password", username: "ada", password })),
  });
  await expect(scripted(server, trying("a", "b", "right"))).rejects.toThrow();
  expect(password).toHaveBeenCalledTimes(2);
  await scripted(server, trying("c", "right"));
  await expect(scripted(server, trying("d", "right"))).rejects.toThrow();
  await server.logged("limits.loginFailuresPerMinute");

  const later = performance.now.bind(performance);
  const clock = vi.spyOn(performance, "now").mockImplementation(() => later() + 60_000);
  onTestFinished(() => clock.mockRestore());
  await scripted(server, trying("right"));
});

test("a password that was being checked when its address reached the limit does not get in", async () => {
  const checks = new Map();
  const password = ({ password }) => new Promise((resolve) => checks.set(password, resolve));
  const server = await sshServer({ auth: { password }, limits: { loginAttempts: 1, loginFailuresPerMinute: 1 } });
  const refused = (password) =>
    expect(scripted(server, { authHandler: [{ type: "password", username: "ada", password }] })).rejects.toThrow();
  const [wrong, right] = [refused("wrong"), refused("right")];
  await vi.waitUntil(() => checks.size === 2, 20_000);
  checks.get("wrong")(false);
  await wrong;
  checks.get("right")(true);
  await right;
  await server.logged("limits.loginFailuresPerMinute");
});

test("a user's name cannot forge a line of the log or reach a terminal", async () => {
  const server = await sshServer();
  await (await shellOf(await scripted(server, { username: "a\nb\x1b[2Jc" }))).shows("steady");
  expect(server.events[0].message).toBe("a b [2Jc@127.0.0.1 connected (none)");
});

test.each([
  [{ auth: undefined }, /needs auth/],
  [{ auth: {} }, /needs auth/],
  [{ auth: { authorizedKeys: undefined } }, /needs auth/],
  [{ auth: "None" }, /needs auth/],
  [{ auth: { authorisedKeys: "x" } }, /Did you mean "authorizedKeys"/],
  [{ auth: { token: "x" } }, /"token" is not a way to log in over SSH/],
  [{ auth: { password: "secret" } }, /auth.password must be a function/],
  [{ auth: { authorizedKeys: freshPath() } }, /Cannot read the authorized keys in .*ENOENT/],
  [{ hostkey: "x" }, /Did you mean "hostKey"/],
  [{ limits: { idle: 5 } }, /"idle" is not a limit/],
  [{ limits: { idleMs: "5" } }, /limits.idleMs must be a whole number .* not "5"/],
  [{ limits: { connections: 0 } }, /limits.connections must be/],
  [{ proxyProtocol: ["proxy.example"] }, /not an IP address/],
])("serve refuses %j", async (options, message) => {
  await expect(sshServer(options)).rejects.toThrow(message);
});

import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { CLOSE } from "../../src/serve/web/protocol.js";
import { visit } from "./page-client.js";
import { scripted, shellOf, sshServer, webServer } from "./support.js";

const hasApp = (page) =>
  Promise.race([
    page.closed.then(() => false),
    new Promise((resolve) => page.socket.once("message", () => resolve(true))),
  ]);

/** Each starts a server whose secrets go to `check`, and gives a function that says whether a secret got an app. */
const TRANSPORTS = {
  async ssh(check, limits) {
    const server = await sshServer({ auth: { password: ({ password }) => check(password) }, limits });
    return async (password) => {
      const authHandler = [{ type: "password", username: "ada", password }];
      const client = await scripted(server, { authHandler }).catch(() => undefined);
      if (!client) return false;
      const { emulator, shows } = await shellOf(client);
      await shows(/steady|full|Too many/);
      return emulator.text().includes("steady");
    };
  },
  async web(check, limits) {
    const server = await webServer({ auth: { token: ({ token }) => check(token) }, limits });
    return async (token) => hasApp(await visit(server, { hello: { token } }));
  },
};

const times = (count, attempt) => Promise.all(Array.from({ length: count }, attempt));

describe.each(Object.entries(TRANSPORTS))("over %s", (_, start) => {
  test.each([1, 3])(
    "with a limit of %i, a right guess cannot overtake wrong ones that are being checked",
    async (limit) => {
      const { promise: held, resolve: release } = withResolvers();
      const check = vi.fn(async (secret) => secret === "right" || held);
      const attempt = await start(check, { loginFailuresPerMinute: limit });
      const wrong = times(limit, () => attempt("wrong"));
      await vi.waitUntil(() => check.mock.calls.length === limit, 20_000);
      const right = times(5, () => attempt("right"));
      await sleep(200);
      release(false);
      expect([...(await wrong), ...(await right)]).not.toContain(true);
      expect(check.mock.calls.length).toBeLessThanOrEqual(Math.max(2, limit));
    },
  );

  test("a check that throws counts as a failure", async () => {
    const check = vi.fn(() => Promise.reject(new Error("bad signature")));
    const attempt = await start(check, { loginFailuresPerMinute: 2 });
    await times(6, () => attempt("wrong"));
    expect(check).toHaveBeenCalledTimes(2);
  });

  test("more users than the limit on failures can log in together from one address", async () => {
    const attempt = await start(() => sleep(20, true), { loginFailuresPerMinute: 2 });
    expect(await times(8, () => attempt("right"))).not.toContain(false);
  });

  test.each(["connections", "connectionsPerAddress"])("log-ins that finish together keep to %s", async (name) => {
    const { promise: held, resolve: release } = withResolvers();
    const check = vi.fn(() => held);
    const attempt = await start(check, { [name]: 2 });
    const results = times(6, () => attempt("right"));
    await vi.waitUntil(() => check.mock.calls.length === 6, 20_000);
    release(true);
    expect((await results).filter(Boolean)).toHaveLength(2);
  });
});

function withResolvers() {
  const result = {};
  result.promise = new Promise((resolve) => (result.resolve = resolve));
  return result;
}

test.each([true, ["127.0.0.1"]])(
  "behind a proxy (%j), each limit counts the client's own address",
  async (forwardedFor) => {
    const limits = { pendingLogins: 8, connectionsPerAddress: 1, loginFailuresPerMinute: 1 };
    const server = await webServer({ forwardedFor, limits });
    const from = (last, hello) => visit(server, { hello, headers: { "x-forwarded-for": `192.0.2.${last}` } });
    for (const _ of [1, 2]) await from(1, false);
    expect(await (await from(1, false)).closed).toEqual([CLOSE.later, "Too many log-ins are under way."]);
    await (await from(2, { token: "wrong" })).closed;
    expect(await (await from(2)).closed).toEqual([CLOSE.later, "Too many wrong tokens."]);
    await (await from(3)).shows("steady");
    expect(await (await from(3)).closed).toEqual([CLOSE.later, "Too many connections from your address."]);
    await (await from(4)).shows("steady");
  },
);

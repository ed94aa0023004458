import { once } from "node:events";
import { createServer } from "node:http";
import express from "express";
import fastify from "fastify";
import { attach } from "triptych-ui/web";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { CLOSE, PROBE_HEADER } from "../../src/serve/web/protocol.js";
import { key, visit } from "./page-client.js";
import { Probe } from "./support.js";

const path = "/tools/console";
const USERS = { "id=1": "ada", "id=2": "guest" };
const auth = { request: ({ user }) => user !== "guest" && { identity: user } };

async function attached(server, options) {
  const web = await attach(Probe, { server, path, auth, onEvent() {}, ...options });
  onTestFinished(() => web.close());
  return web;
}

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}

/** In each, middleware finds the user by a cookie or answers 401, and the program has a route of its own. */
const FRAMEWORKS = {
  async Express() {
    const app = express();
    const server = createServer(app);
    const web = await attached(server);
    app.get("/own", (_, response) => response.send("own"));
    app.use(async (request, response, next) => {
      request.user = await USERS[request.headers.cookie];
      request.user ? next() : response.sendStatus(401);
    });
    app.use(path, web.handle);
    return { web, server, port: await listening(server) };
  },
  async Fastify() {
    const app = fastify();
    const web = await attached(app.server);
    const preHandler = async (request, reply) => {
      request.user = USERS[request.headers.cookie];
      if (!request.user) return reply.code(401).send();
    };
    app.get("/own", () => "own");
    for (const route of [path, `${path}/*`]) app.get(route, { preHandler }, web.handle);
    app.addHook("preClose", () => web.close());
    await app.listen({ host: "127.0.0.1", port: 0 });
    onTestFinished(() => app.close());
    return { web, server: app.server, port: app.server.address().port };
  },
};

describe.each(Object.entries(FRAMEWORKS))("in %s", (_, start) => {
  const headers = { cookie: "id=1" };

  test("the page and its socket pass the program's middleware, which gives the user", async () => {
    const { web, port } = await start();
    const get = (where, init) => fetch(`http://127.0.0.1:${port}${where}`, init);
    expect((await get(path)).status).toBe(401);
    await expect(visit({ port }, { path })).rejects.toThrow("401");
    expect(await (await get(path, { headers })).text()).toMatch(/^<!doctype html>/);
    expect((await get(`${path}/other`, { headers })).status).toBe(404);
    expect((await (await visit({ port }, { path, headers: { cookie: "id=2" } })).closed)[0]).toBe(CLOSE.denied);
    const page = await visit({ port }, { path: `${path}/?tab=1`, headers });
    await page.shows(/by request[\s\S]*identity ada/);
    page.send(key("space"));
    await page.shows("presses 1;");
    expect(web.counters()).toMatchObject({ connections: 1, refused: 1 });
  });

  test("a page of another site cannot use the user's cookie", async () => {
    const { port } = await start();
    await expect(visit({ port }, { path, headers, origin: "https://other.example" })).rejects.toThrow("403");
    const probe = { headers: { ...headers, [PROBE_HEADER]: "https://other.example" } };
    expect(await (await fetch(`http://127.0.0.1:${port}${path}`, probe)).text()).toContain("does not accept pages");
  });

  test("stopping the app leaves the program's routes and its own sockets working", async () => {
    const { web, server, port } = await start();
    const own = new WebSocketServer({ noServer: true });
    server.on("upgrade", (request, socket, head) => {
      if (request.url === "/chat") own.handleUpgrade(request, socket, head, (ws) => ws.close(4000));
    });
    expect((await once(new WebSocket(`ws://127.0.0.1:${port}/chat`), "close"))[0]).toBe(4000);
    const page = await visit({ port }, { path, headers });
    await page.shows("steady");
    const ready = async () => (await fetch(`http://127.0.0.1:${port}${path}/readyz`, { headers })).status;
    expect(await ready()).toBe(200);
    void web.drain();
    await page.shows("draining");
    expect(await ready()).toBe(503);
    await expect(visit({ port }, { path, headers })).rejects.toThrow("503");
    await web.close();
    expect(server.listenerCount("upgrade")).toBe(1);
    expect(await (await fetch(`http://127.0.0.1:${port}/own`)).text()).toBe("own");
  });
});

test("two apps share a plain server, and an upgrade elsewhere is answered as it was without them", async () => {
  const apps = {};
  const server = createServer((request, response) => {
    const web = apps[decodeURI(request.url)];
    web ? web.handle(request, response) : response.writeHead(404).end();
  });
  for (const path of ["/", "/café"]) apps[path] = await attached(server, { path, auth: "none" });
  const port = await listening(server);
  for (const [path, web] of Object.entries(apps)) {
    await (await visit({ port }, { path })).shows("steady");
    expect(web.counters().connections).toBe(1);
  }
  await expect(visit({ port }, { path: "/else" })).rejects.toThrow("404");
});

test.each([
  [{ server: express() }, /attach needs server: an http.Server/],
  [{ path: "console" }, /attach needs path/],
  [{ port: 80 }, /"port" is not an option of attach/],
  [{ auth: { request: true } }, /auth.request must be a function/],
  [{ auth: { request() {}, token: "x" } }, /either token or request/],
])("attach refuses bad options (%#)", async (options, message) => {
  await expect(attached(createServer(), options)).rejects.toThrow(message);
});

import { expect, test } from "vitest";
import { visit } from "./page-client.js";
import { scripted, shellOf, sshServer, webServer } from "./support.js";

async function get(port, path) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`);
  return [response.status, await response.text()];
}

test("the web server has health and readiness routes, and metrics only when asked", async () => {
  const { port } = await webServer();
  expect(await get(port, "/healthz")).toEqual([200, "alive\n"]);
  expect(await get(port, "/readyz?from=balancer")).toEqual([200, "ready\n"]);
  expect((await get(port, "/metrics"))[1]).toMatch(/^<!doctype html>/);

  const server = await webServer({ metrics: true });
  await (await visit(server)).shows("steady");
  await (await visit(server, { hello: { token: "wrong" } })).closed;
  const [, text] = await get(server.port, "/metrics");
  expect(text).toContain('# TYPE triptych_connections gauge\ntriptych_connections{transport="web"} 1\n');
  expect(text).toContain('# TYPE triptych_refusals_total counter\ntriptych_refusals_total{transport="web"} 1\n');
  expect(text).toMatch(/^process_resident_memory_bytes \d+$/m);
});

test("an SSH server's status port is alive but not ready while it drains, and closes with it", async () => {
  const server = await sshServer({ statusPort: 0, limits: { drainMs: Infinity } });
  const shell = await shellOf(await scripted(server));
  await shell.shows("steady");
  expect((await get(server.statusPort, "/readyz"))[0]).toBe(200);
  expect((await get(server.statusPort, "/metrics"))[0]).toBe(404);
  const drained = server.drain();
  expect(await get(server.statusPort, "/readyz")).toEqual([503, "not ready\n"]);
  expect((await get(server.statusPort, "/healthz"))[0]).toBe(200);
  shell.channel.write("q");
  await drained;
  await expect(get(server.statusPort, "/healthz")).rejects.toThrow();
});

test("two servers share a status port, which takes the metrics off the public one", async () => {
  const { statusPort } = await sshServer({ statusPort: 0, metrics: true });
  const web = await webServer({ statusPort, metrics: true });
  expect((await get(statusPort, "/metrics"))[1]).toMatch(
    /ready\{transport="ssh"\} 1\ntriptych_ready\{transport="web"\} 1/,
  );
  expect(await get(web.port, "/metrics")).toEqual([404, "The metrics are on the status port.\n"]);
  await web.close();
  expect((await get(statusPort, "/readyz"))[0]).toBe(200);
});

test("serve says when metrics have no port, or the status port is taken", async () => {
  await expect(sshServer({ metrics: true })).rejects.toThrow("metrics needs statusPort");
  const { port } = await webServer();
  await expect(sshServer({ statusPort: port })).rejects.toThrow(`port ${port}: the port is in use`);
});

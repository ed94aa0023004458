import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { render } from "triptych-ui/testing";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { samplesOf, savedPath, saveSamples, scratchFolder } from "../../scripts/docs/manual.js";

const folder = scratchFolder();
const samples = samplesOf("docs/recipes.md");
saveSamples(folder, samples);
afterAll(() => rmSync(folder, { recursive: true }));

/** Imports a recipe exactly as the page prints it. */
function recipe(file) {
  const sample = samples.find((each) => each.file === file);
  return import(savedPath(folder, sample));
}

async function mount(App) {
  const ui = await render(App, { columns: 160, rows: 14 });
  onTestFinished(() => ui.dispose());
  const shows = (text) => ui.waitFor(() => expect(ui.text()).toContain(text), { timeout: 30_000 });
  return { ui, shows };
}

test("the details follow the cursor while items are replaced, reordered and removed", async () => {
  const { default: Services, services } = await recipe("services.tsx");
  const { ui, shows } = await mount(Services);
  await shows("api is running");
  ui.press("down");
  await shows("worker is stopped");
  services.value = [
    { name: "worker", status: "starting" },
    { name: "api", status: "failing" },
  ];
  await shows("worker is starting");
  services.value = services.value.slice(1);
  await shows("api is failing");
  services.value = [];
  await shows("No services");
  services.value = [{ name: "cron", status: "idle" }];
  await shows("cron is idle");
});

test("polling waits for a slow response, keeps its data through a failure, and aborts on unmount", async () => {
  const { Queue } = await recipe("queue.tsx");
  const responses = [];
  const server = createServer((_, response) => responses.push(response)).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  const request = (count) => vi.waitUntil(() => responses[count - 1], { timeout: 30_000 });
  const { ui, shows } = await mount(() => <Queue url={`http://127.0.0.1:${server.address().port}`} />);

  const slow = await request(1);
  ui.advance(60_000);
  slow.end('{"waiting":3}');
  await shows("Waiting: 3");
  expect(responses).toHaveLength(1);
  ui.advance(5000);
  (await request(2)).writeHead(503).end();
  await shows("The server answered 503");
  expect(ui.text()).toContain("Waiting: 3");
  ui.advance(5000);
  (await request(3)).end('{"waiting":8}');
  await shows("Waiting: 8");
  expect(ui.text()).not.toContain("503");
  ui.advance(5000);
  const closed = once(await request(4), "close");
  ui.dispose();
  await closed;
});

test("a child's output and failure are shown, as is a missing program", async () => {
  const { Command } = await recipe("command.tsx");
  const code = 'console.log("café"); console.error("oops"); process.exitCode = 2';
  const { ui, shows } = await mount(() => <Command file={process.execPath} args={["-e", code]} />);
  await shows("Failed (2)");
  expect(ui.text()).toContain("café");
  expect(ui.text()).toContain("oops");
  const missing = await mount(() => <Command file={join(folder, "missing")} args={[]} />);
  await missing.shows("ENOENT");
  await missing.shows("Failed");
});

test("a child's output shows while it runs, and unmounting ends it", async () => {
  const { Command } = await recipe("command.tsx");
  const code = 'console.log("pid", process.pid); setTimeout(() => {}, 60_000)';
  const { ui, shows } = await mount(() => <Command file={process.execPath} args={["-e", code]} />);
  await shows("pid ");
  expect(ui.text()).toContain("Running");
  const pid = Number(/pid (\d+)/.exec(ui.text())[1]);
  ui.dispose();
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow("ESRCH"), { timeout: 30_000 });
});

test("settings are saved, follow edits of the file, and never replace a damaged file", async () => {
  const { Settings } = await recipe("settings.tsx");
  const path = join(folder, "settings.json");
  const edit = (values) => writeFileSync(path, JSON.stringify({ format: "triptych-store", version: 1, values }));
  const { ui, shows } = await mount(() => <Settings path={path} />);
  await ui.idle();
  ui.type("Ada");
  ui.press("tab");
  ui.press("space");
  await ui.idle({ timeout: 30_000 });
  expect(JSON.parse(readFileSync(path, "utf8")).values).toEqual({ name: "Ada", dark: true });
  edit({ name: 7 });
  await shows('"name" must be a string');
  edit({ name: "Grace", dark: "no" });
  await shows('"dark" must be true or false');
  edit({ name: "Grace" });
  await shows("Grace");
  writeFileSync(path, "{ broken");
  await shows("settings.json");
  ui.type("x");
  await ui.idle({ timeout: 30_000 });
  expect(readFileSync(path, "utf8")).toBe("{ broken");
});

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { decode } from "fast-png";
import { Box, Button, ScrollView, signal, Text, TextInput } from "triptych-ui";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { webServer } from "../../serve/support.js";
import { folderOf } from "../../testing/folder.js";

const firefox = ["firefox-esr", "firefox"].find((name) => spawnSync(name, ["--version"]).status === 0);
const hasDisplay = !spawnSync("Xvfb", ["-help"]).error;

const PREFERENCES = {
  "webgl.force-enabled": true,
  // Firefox asks no name server, and so reaches nothing but this machine.
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

/** A headless Firefox has no WebGL on a machine without a GPU, so it gets a virtual display. */
async function startDisplay() {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "800x600x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  onTestFinished(() => void server.kill());
  await once(server, "spawn");
  const [number] = await once(server.stdout, "data");
  return `:${String(number).trim()}`;
}

/** Playwright drives only its own build of Firefox, so this speaks WebDriver BiDi to the one that users have. */
async function openInFirefox(url) {
  const preferences = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  const profile = folderOf({ "user.js": preferences.join("\n") });
  const display = await startDisplay();
  const child = spawn(firefox ?? "firefox-esr", ["--no-remote", "--profile", profile, "--remote-debugging-port", "0"], {
    env: { PATH: process.env.PATH, HOME: profile, DISPLAY: display, LIBGL_ALWAYS_SOFTWARE: "1" },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const ended = once(child, "close");
  onTestFinished(() => child.kill() && ended);
  let log = "";
  const address = await new Promise((resolve, reject) => {
    ended.then(() => reject(new Error(`Firefox ended:\n${log}`)), reject);
    child.stderr.on("data", (chunk) => {
      log += chunk;
      const found = /BiDi listening on (ws:\S+)\s/.exec(log);
      if (found) resolve(found[1]);
    });
  });
  const socket = new WebSocket(`${address}/session`).on("error", () => {});
  await once(socket, "open");
  const waiting = new Map();
  const errors = [];
  socket.on("message", (data) => {
    const message = JSON.parse(data);
    if (message.method === "log.entryAdded" && message.params.level === "error") errors.push(message.params.text);
    waiting.get(message.id)?.(message);
  });
  async function call(method, params) {
    const id = waiting.size + 1;
    socket.send(JSON.stringify({ id, method, params }));
    const answer = await new Promise((resolve) => waiting.set(id, resolve));
    if (answer.type === "error") throw new Error(`${method}: ${answer.message}`);
    return answer.result;
  }
  await call("session.new", { capabilities: {} });
  await call("session.subscribe", { events: ["log.entryAdded"] });
  const { context } = await call("browsingContext.create", { type: "tab" });
  await call("browsingContext.setViewport", { context, viewport: { width: 450, height: 270 } });
  await call("browsingContext.navigate", { context, url, wait: "complete" });
  const act = (type, actions) => call("input.performActions", { context, actions: [{ type, id: type, actions }] });
  return {
    errors,
    act,
    /** Holds some keys down together. */
    press: (...keys) =>
      act("key", [
        ...keys.map((value) => ({ type: "keyDown", value })),
        ...keys.toReversed().map((value) => ({ type: "keyUp", value })),
      ]),
    evaluate: async (expression) =>
      (await call("script.evaluate", { expression, target: { context }, awaitPromise: true })).result?.value,
    async pixel(x, y) {
      const { data, width, channels } = decode(
        Buffer.from((await call("browsingContext.captureScreenshot", { context })).data, "base64"),
      );
      return [...data.subarray((y * width + x) * channels).subarray(0, 3)].join();
    },
  };
}

const CONTROL = "\uE009";

test.skipIf(!(firefox && hasDisplay) && !process.env.CI)(
  "Firefox draws a served app with WebGL2, and sends its keys, clicks and wheel",
  async () => {
    const [name, presses, scrolled] = [signal(""), signal(0), signal(0)];
    const App = () => (
      <Box>
        <Box height={1} background={() => (presses.value ? "#0000ff" : "#ff0000")} />
        <TextInput autoFocus label="Name" value={name} />
        <Button onPress={() => presses.value++}>Add</Button>
        <Text paddingLeft={10}>needle</Text>
        <ScrollView height={3} onScroll={({ y }) => (scrolled.value = y)}>
          <Text>{"row\n".repeat(30)}</Text>
        </ScrollView>
      </Box>
    );
    const page = await openInFirefox((await webServer({}, App)).url);
    const poll = (read) => expect.poll(read, { timeout: 60_000, interval: 50 });
    await poll(() => page.pixel(20, 9)).toBe("255,0,0");
    await poll(() => page.evaluate("document.activeElement.ariaLabel")).toBe("Name");
    expect(await page.evaluate("!!document.querySelector('canvas').getContext('webgl2')")).toBe(true);

    for (const keys of [["o"], ["l"], ["d"], [CONTROL, "a"], ["n"], ["é"]]) await page.press(...keys);
    await poll(() => name.value).toBe("né");

    const click = [
      { type: "pointerMove", x: 22, y: 45 },
      ...["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 })),
    ];
    await page.act("pointer", click);
    await poll(() => page.pixel(20, 9)).toBe("0,0,255");
    await page.act("wheel", [{ type: "scroll", x: 20, y: 90, deltaX: 0, deltaY: 54 }]);
    await poll(() => scrolled.value).toBeGreaterThan(0);

    const marks = async () => [await page.pixel(9 * 9 + 4, 56), await page.pixel(12 * 9 + 4, 56)];
    const [outside, inside] = await marks();
    expect(await page.evaluate("window.find('needle')")).toBe(true);
    await poll(marks).toEqual([outside, expect.not.stringMatching(`^${inside}$`)]);
    expect(page.errors).toEqual([]);
  },
);

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer as createHttpServer, request } from "node:http";
import { createServer } from "node:https";
import { connect, createServer as createRelay } from "node:net";
import { decode } from "fast-png";
import { Box, Button, Drawing, LocaleProvider, signal, Text, useApp } from "triptych-ui";
import { expect, onTestFinished } from "vitest";
import { chromiumTest, newPage } from "../support/chromium.js";
import { eventually } from "../support/program.js";
import { freshPath, ssh, sshServer, TOKEN, webServer } from "./support.js";

async function open(url, options) {
  const page = await newPage({ viewport: { width: 720, height: 360 }, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  onTestFinished(() => expect(faults).toEqual([]));
  await page.goto(url);
  return Object.assign(page, { shows: (text) => page.getByText(text).waitFor({ state: "attached" }) });
}

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}

const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);

chromiumTest("a page draws on WebGL2, sends clicks and keys, and shares a signal with an SSH client", async () => {
  const count = signal(0);
  const green = { width: 1, height: 1, data: Uint8Array.of(0, 255, 0, 255) };
  const App = () => {
    const app = useApp();
    return (
      <Box>
        <Box height={1} background={() => (count.value ? "#0000ff" : "#ff0000")} />
        <Drawing height={1} draw={(painter) => painter.image({ x: 0, y: 0, width: 9, height: 1 }, green)} />
        <Text>{() => `<b>count</b> ${count.value} ${app.environment.value.scheme}`}</Text>
        <Button onPress={() => count.value++}>Add</Button>
        <Button onPress={() => app.setTitle("Named")}>Name</Button>
      </Box>
    );
  };
  const [web, terminal] = [await webServer({}, App), ssh(await sshServer({}, App))];
  const page = await open(web.url, { colorScheme: "light" });
  const pixels = async () => {
    const { data, width, channels } = decode(await page.screenshot());
    return [9, 27].map((y) => [...data.subarray((y * width + 20) * channels).subarray(0, 3)].join());
  };
  await page.shows("<b>count</b> 0 light");
  await eventually(async () => expect(await pixels()).toEqual(["255,0,0", "0,255,0"]));
  expect(await page.evaluate(() => !!document.querySelector("canvas").getContext("webgl2"))).toBe(true);

  await page.getByRole("button", { name: "Add" }).click();
  await Promise.all([page.shows("count</b> 1"), terminal.shows("count</b> 1")]);
  await eventually(async () => expect(await pixels()).toEqual(["0,0,255", "0,255,0"]));
  // Tab goes round from the last stop to the first.
  for (const name of ["Tab", "Enter", "Tab", "Enter"]) await page.keyboard.press(name);
  await page.shows("count</b> 2");
  expect(await page.title()).toBe("Named");
});

chromiumTest("the size follows the window, and a paste over the limit is refused in view", async () => {
  const page = await open((await webServer({ limits: { pasteBytes: 10 } })).url);
  await page.shows("size 80x20");
  await page.setViewportSize({ width: 540, height: 270 });
  await page.shows("size 60x15");
  await paste(page, "x".repeat(11));
  await page.shows("None of it was pasted");
  await paste(page, "x".repeat(10));
  await page.shows("pasted [10];");
});

chromiumTest(
  "the token leaves the address bar, outlasts a reload, and is asked for when missing or wrong",
  async () => {
    const server = await webServer();
    const page = await open(server.url);
    await page.shows("by token");
    expect(page.url()).toBe(`http://127.0.0.1:${server.port}/`);
    await page.reload();
    await page.shows("by token");

    const other = await open(page.url());
    await other.shows("This app needs a token.");
    await other.getByLabel("Token").fill("wrong");
    await other.keyboard.press("Enter");
    await other.shows("That token was refused.");
    await other.getByLabel("Token").fill(TOKEN);
    await other.getByRole("button", { name: "Connect" }).click();
    await other.shows("steady");
    await other.keyboard.press("Space");
    await other.shows("presses 1;");
  },
);

chromiumTest("a page says that it is reconnecting and comes back by itself, but waits after an exit", async () => {
  const first = await webServer();
  const page = await open(first.url);
  await page.shows("steady");
  await page.keyboard.press("Space");
  await page.shows("presses 1;");
  await first.close();
  await page.getByRole("status").filter({ hasText: "Reconnecting…" }).waitFor();
  const second = await webServer({ port: first.port });
  await page.shows("presses 0;");
  expect(await page.getByRole("status").textContent()).toBe("");
  await page.keyboard.press("q");
  await page.shows("The app has ended.");
  await second.counts({ served: 1, connections: 0 });
  await page.keyboard.press("Enter");
  await second.counts({ served: 2, connections: 1 });
});

chromiumTest("a page notices a network that has gone silent", async () => {
  const server = await webServer({ limits: { heartbeatMs: 300 } });
  let silent = false;
  const relay = createRelay();
  relay.on("connection", (near) => {
    const far = connect(server.port, "127.0.0.1");
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on("data", (data) => silent || to.write(data)).on("error", () => {});
      onTestFinished(() => void from.destroy());
    }
  });
  const page = await open(server.url.replace(`:${server.port}`, `:${await listening(relay)}`));
  await page.shows("steady");
  silent = true;
  await page.shows("No connection to the server. Reconnecting…");
});

chromiumTest("a page that loses its connection returns to its own app, and a closed one gives it up", async () => {
  const server = await webServer();
  const sockets = [];
  const relay = createRelay((near) => {
    const far = connect(server.port, "127.0.0.1");
    sockets.push(near, far);
    near
      .on("error", () => {})
      .pipe(far)
      .on("error", () => {})
      .pipe(near);
  });
  const page = await open(server.url.replace(`:${server.port}`, `:${await listening(relay)}`));
  await page.shows("steady");
  await page.keyboard.press("Space");
  await page.shows("presses 1;");
  for (const socket of sockets) socket.destroy();
  await page.shows("Reconnecting…");
  await page.locator("main:not(.stale)").waitFor();
  await page.keyboard.press("Space");
  await page.shows("presses 2;");
  await page.reload();
  await page.shows("presses 0;");
  await server.counts({ served: 2, connections: 1 });
});

chromiumTest("a page's notices are in the app's words, and its text has the app's language", async () => {
  const notices = { "The app has ended.": "Die App ist beendet.", "Start again": "Neu starten" };
  const App = () => (
    <LocaleProvider locale="de" words={{ notices }}>
      <Button autoFocus onPress={useApp().exit}>
        Ende
      </Button>
    </LocaleProvider>
  );
  const page = await open((await webServer({}, App)).url);
  await page.shows("Ende");
  expect(await page.getByRole("button", { name: "Ende" }).getAttribute("lang")).toBe("de");
  await page.keyboard.press("Enter");
  await page.shows("Die App ist beendet.");
  await page.shows("Neu starten");
});

chromiumTest("a page that is refused says why", async () => {
  const server = await webServer({ origins: ["https://app.example"] });
  await (await open(server.url)).shows(`does not accept pages from http://127.0.0.1:${server.port}.`);
  await (await open((await webServer({ auth: { request: () => false } })).url)).shows("You are not signed in");

  const { port } = await webServer();
  const withoutUpgrades = createHttpServer(({ url, headers: { upgrade, ...headers } }, response) =>
    request({ host: "127.0.0.1", port, path: url, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ).end(),
  );
  await (await open(`http://127.0.0.1:${await listening(withoutUpgrades)}/`)).shows("may not pass upgrades on");
});

chromiumTest("a compressed bitmap is drawn in its own colours", async () => {
  const data = Uint8Array.from({ length: 64 * 64 * 4 }, (_, at) => [200, 100, 50, 255][at % 4]);
  const draw = (painter) => painter.image({ x: 0, y: 0, width: 9, height: 2 }, { width: 64, height: 64, data });
  const page = await open((await webServer({}, () => <Drawing height={2} draw={draw} />)).url);
  await eventually(async () => {
    const { data, width, channels } = decode(await page.screenshot());
    expect([...data.subarray((18 * width + 20) * channels).subarray(0, 3)]).toEqual([200, 100, 50]);
  });
});

chromiumTest("it works under a path behind an HTTPS proxy, with or without the last slash", async () => {
  const server = await webServer({ forwardedFor: true });
  const pem = freshPath();
  const subject = ["-subj", "/CN=localhost", "-keyout", pem, "-out", `${pem}.crt`];
  execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", ...subject], { stdio: "ignore" });
  const PREFIX = /^\/tools\/dash\/?/;
  const forward = ({ url, headers }) =>
    request({
      host: "127.0.0.1",
      port: server.port,
      path: url.replace(PREFIX, "/"),
      headers: { ...headers, "x-forwarded-for": "192.0.2.7" },
    }).end();
  const proxy = createServer({ key: readFileSync(pem), cert: readFileSync(`${pem}.crt`) }, (asked, response) => {
    if (!PREFIX.test(asked.url)) response.writeHead(404).end();
    else forward(asked).on("response", (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
  });
  proxy.on("upgrade", (asked, near) => {
    if (!PREFIX.test(asked.url)) return void near.destroy();
    forward(asked).on("upgrade", ({ headers }, far) => {
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      near.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join("")}\r\n`);
      near
        .on("error", () => {})
        .pipe(far)
        .on("error", () => {})
        .pipe(near);
    });
  });
  const port = await listening(proxy);
  for (const path of ["/tools/dash", "/tools/dash/"]) {
    const page = await open(`https://127.0.0.1:${port}${path}${new URL(server.url).hash}`, { ignoreHTTPSErrors: true });
    await page.shows("from 192.0.2.7 by token");
  }
});

chromiumTest("a page of another origin cannot open a socket", async () => {
  const server = await webServer({ auth: "none" });
  const port = await listening(createHttpServer((_, response) => response.end("another site")));
  const page = await open(`http://127.0.0.1:${port}/`);
  const opened = await page.evaluate(
    (url) =>
      new Promise((resolve) =>
        Object.assign(new WebSocket(url), { onopen: () => resolve(true), onerror: () => resolve(false) }),
      ),
    `ws://127.0.0.1:${server.port}/`,
  );
  expect(opened).toBe(false);
  await server.logged(`A page from http://127.0.0.1:${port} was refused`);
});

import { Drawing } from "triptych-ui";
import { expect, test } from "vitest";
import { CLOSE } from "../../src/serve/web/protocol.js";
import { eventually } from "../support/program.js";
import { key, visit } from "./page-client.js";
import { webServer } from "./support.js";

const auth = { token: ({ token }) => token !== "wrong" && { identity: token } };

/** A server, and a page on it whose app has had one press. */
async function pressed(limits) {
  const server = await webServer({ auth, limits });
  const come = (token, resume, inputs = []) => visit(server, { hello: { token, resume, inputs } });
  const page = await come("ada", "");
  await page.shows("presses 0;");
  page.send(key("space"));
  await page.shows("presses 1;");
  return { server, come, page, resumeKey: page.messages[0].resumeKey };
}

test("a page returns to its app in the place that it held, at its new size, even if its old socket seems open", async () => {
  const { server, come, page, resumeKey } = await pressed({ connections: 1 });
  page.socket.terminate();
  const second = await come("ada", resumeKey, [{ type: "resize", width: 50, height: 20 }]);
  await second.shows(/size 50x20[\s\S]*presses 1;/);
  const third = await come("ada", resumeKey);
  await Promise.all([second.closed, third.shows("presses 1;")]);
  third.send(key("space"));
  await third.shows("presses 2;");
  await server.counts({ served: 1, connections: 1, pending: 0 });
  third.send(key("q"));
  expect(await third.closed).toEqual([CLOSE.ended, "The app has ended."]);
});

test("nobody else can resume an app: it takes the key, a log-in, and the same identity", async () => {
  const { come, page, resumeKey } = await pressed();
  page.socket.terminate();
  expect((await (await come("wrong", resumeKey)).closed)[0]).toBe(CLOSE.token);
  await (await come("eve", resumeKey)).shows(/identity eve[\s\S]*presses 0;/);
  await (await come("ada", `${resumeKey}x`)).shows("presses 0;");
  await (await come("ada", "")).shows("presses 0;");
  await (await come("ada", resumeKey)).shows("presses 1;");
});

test.each([
  ["resumeMs has passed", { resumeMs: 50 }, ({ page }) => page.socket.terminate()],
  ["its tab is closed", { resumeMs: Infinity }, ({ page }) => page.socket.close(1001)],
  ["its page breaks the protocol", { resumeMs: Infinity }, ({ page }) => page.socket.send("{")],
])("an app ends once %s", async (_, limits, leave) => {
  const state = await pressed(limits);
  leave(state);
  await state.server.counts({ connections: 0 });
  await (await state.come("ada", state.resumeKey)).shows("presses 0;");
});

test("draining does not wait for a page that is away", async () => {
  const { server, come, page } = await pressed({ resumeMs: Infinity, drainMs: Infinity });
  page.socket.terminate();
  await (await come("wrong")).closed;
  await server.drain();
  expect(server.counters().connections).toBe(0);
});

test("a bitmap is compressed for a page that can read it, arrives exactly, and is sent again on resuming", async () => {
  const [width, height] = [400, 300];
  const data = Uint8ClampedArray.from(
    { length: width * height * 4 },
    (_, at) => ((at >> 2) * (1 + (at % 4)) + (at % 7)) & 255,
  );
  const draw = (painter) => painter.image({ x: 0, y: 0, width: 9, height: 2 }, { width, height, data });
  const server = await webServer({}, () => <Drawing height={2} draw={draw} />);
  const load = async (hello) => {
    const page = await visit(server, { hello });
    await eventually(() => expect(page.frame).toBeDefined());
    const { image } = page.frame.ops.find(({ kind }) => kind === "image");
    expect(Buffer.from(image.data).equals(Buffer.from(data))).toBe(true);
    return page;
  };
  const first = await load({ inflates: true, resume: "" });
  expect(first.bitmaps[0].length).toBeLessThan(data.length / 10);
  await load({ inflates: true, resume: first.messages[0].resumeKey });
  expect((await load({})).bitmaps[0].length).toBeGreaterThan(data.length);
  expect(server.counters().served).toBe(2);
});

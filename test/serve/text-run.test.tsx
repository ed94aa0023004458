import { characterKey, effect, signal, Text, TextInput } from "triptych-ui";
import { expect, test } from "vitest";
import { InputQueue } from "../../src/serve/input-queue.js";
import { TimeShare } from "../../src/serve/time-share.js";
import { eventually } from "../support/program.js";
import { visit } from "./page-client.js";
import { scripted, shellOf, sshServer, webServer } from "./support.js";

const RUN = "naïve 語 text ".repeat(70);

const SENDERS = {
  async ssh(App) {
    const { channel, shows } = await shellOf(await scripted(await sshServer({}, App)));
    await shows("ready");
    channel.write(RUN);
  },
  async web(App) {
    const page = await visit(await webServer({}, App));
    await page.shows("ready");
    page.send(...[...RUN].map((character) => characterKey(character)));
  },
};

test.each(Object.entries(SENDERS))("over %s, a long run of keys is one edit", async (_, send) => {
  const texts = [];
  await send(() => {
    const value = signal("");
    effect(() => void texts.push(value.value));
    return [<Text>ready</Text>, <TextInput autoFocus value={value} />];
  });
  await eventually(() => expect(texts.at(-1)).toBe(RUN));
  expect(texts).toEqual(["", RUN]);
});

test.each(Object.entries(SENDERS))("over %s, a handler still sees each key of a long run", async (_, send) => {
  const seen = [];
  await send(() => [<Text>ready</Text>, <TextInput autoFocus onKey={({ text }) => seen.push(text)} />]);
  await eventually(() => expect(seen).toEqual([...RUN]));
});

test("a client that is resting does not hold on to an app that has ended", () => {
  const share = new TimeShare();
  const send = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
  const queue = new InputQueue(share, { inOneFrame: (work) => work(), send, unread: () => 0, caughtUp() {} });
  queue.add([characterKey("a"), characterKey("b")]);
  expect(share.jobs.has(queue)).toBe(true);
  queue.close();
  expect(share.jobs.size).toBe(0);
});

test("a flood of runs is slowed at a step that would be too short to slow other input", () => {
  const restAfter = (inputs) => {
    new TimeShare().run({ isFlood: false, runUntil: () => false });
    const share = new TimeShare();
    const compute = () => {
      const [before, start] = [process.cpuUsage(), performance.now()];
      while (Object.values(process.cpuUsage(before)).reduce((a, b) => a + b) < 4000 || performance.now() - start < 4);
      return true;
    };
    const target = {
      inOneFrame: (work) => work(),
      send: compute,
      sendTextRun: compute,
      unread: () => 1e6,
      caughtUp() {},
    };
    const queue = new InputQueue(share, target);
    queue.add(inputs);
    return [queue.longStepMs, share.restedAt - performance.now()];
  };
  expect(restAfter([characterKey("a")])[0]).toBeUndefined();
  expect(restAfter([...RUN].map((character) => characterKey(character)))[1]).toBeGreaterThan(100);
});

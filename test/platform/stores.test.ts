import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { storedSignal } from "triptych-ui";
import { fileStore, redisStore } from "triptych-ui/node";
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { replaceFile } from "../../src/platform/stores/replace-file.js";
import { compile, eventually } from "../support/program.js";
import { freePort, redisTest, startRedis } from "../support/redis.js";

const root = fs.mkdtempSync(join(tmpdir(), "stores-"));
afterAll(() => fs.rmSync(root, { recursive: true, force: true }));
const freshFile = () => join(fs.mkdtempSync(join(root, "test-")), "state.json");

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

function counter(store, key = "count") {
  const count = storedSignal(key, 0, { store });
  onTestFinished(count.dispose);
  return count;
}
const add = (count) => count.update((value) => value + 1);
const reaches = (count, value) => eventually(() => expect(count.value).toBe(value));

let adder;
/** Adds 25 in a process of its own, which must then end by itself. */
function addElsewhere(place, ending = "") {
  adder ??= compile(`
    import { storedSignal } from "./src/state/stored.js";
    import { fileStore } from "./src/platform/stores/file-store.js";
    import { redisStore } from "./src/platform/stores/redis-store.js";
    const [place, ending] = process.argv.slice(2);
    const count = storedSignal("count", 0, { store: place.startsWith("redis:") ? redisStore(place) : fileStore(place) });
    if (ending) await count.update(() => process.kill(process.pid, ending));
    for (let turn = 0; turn < 25; turn++) await count.update((value) => value + 1);`);
  return promisify(execFile)(process.execPath, [adder, place, ending]);
}

test("a file keeps its values in a versioned format, for its owner alone", async () => {
  const path = join(freshFile(), "deeper", "state.json");
  const store = fileStore(path);
  const follower = counter(fileStore(path));
  await follower.ready;
  expect(fs.existsSync(path)).toBe(false);
  await Promise.all([add(counter(store)), add(counter(store, "__proto__"))]);
  expect(fs.readFileSync(path, "utf8").replace(/\s/g, "")).toBe(
    '{"format":"triptych-store","version":1,"values":{"count":1,"__proto__":1}}',
  );
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  expect(await store.read("constructor")).toBeUndefined();
  await reaches(follower, 1);
});

test("a link stays a link, and the file keeps its mode", async () => {
  const [link, path] = [freshFile(), freshFile()];
  fs.symlinkSync(path, link);
  const count = counter(fileStore(link));
  await add(count);
  fs.chmodSync(path, 0o640);
  await add(counter(fileStore(path)));
  await reaches(count, 2);
  expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(path).mode & 0o777]).toEqual([true, 0o640]);
});

test.each([
  ["", "it is empty"],
  ['{"format":"triptych-store","version":1,"val', "it is not JSON"],
  ['{"format":"triptych-store","version":1,"values":{"a":"\xe9"}}', "it is not JSON in UTF-8"],
  ['{\n"format":"triptych-store",\n"version":1,}', "it is not JSON at line 3"],
  ['{"format":"triptych-store","version":"1","values":{}}', 'its "version" must be the number 1, with no quotes'],
  ['{"format":"triptych-store","values":{}}', 'its "version" must be the number 1'],
  ['{\n"a":\n\n', "it is not JSON at line 2."],
  ['{"name":"my-package"}', 'it was not written by fileStore, whose files hold { "format"'],
  ["null", "it was not written by fileStore"],
  ['{"format":"triptych-store","version":2,"values":{}}', "its format is version 2"],
  ['{"format":"triptych-store","version":1,"values":[]}', "it has no values"],
])("a file that cannot be read is never replaced: %j", async (content, reason) => {
  const path = freshFile();
  fs.writeFileSync(path, content, "latin1");
  const count = counter(fileStore(path));
  await expect(count.ready).rejects.toThrow(`${path}: ${reason}`);
  count.value = 3;
  await expect(add(count)).rejects.toThrow(reason);
  expect([count.value, fs.readFileSync(path, "latin1")]).toEqual([0, content]);
  fs.writeFileSync(path, '{"format":"triptych-store","version":1,"values":{"count":7}}');
  await reaches(count, 7);
  expect(count.error.value).toBeUndefined();
});

test("a file that an editor saved as UTF-16 is read, and written back whole as UTF-8", async () => {
  const path = freshFile();
  fs.writeFileSync(path, '\ufeff{"format":"triptych-store","version":1,"values":{"count":7,"a":"é"}}', "utf16le");
  await add(counter(fileStore(path)));
  expect(JSON.parse(fs.readFileSync(path, "utf8")).values).toEqual({ count: 8, a: "é" });
});

test("processes that share a file lose no update, even after one died with the lock", async () => {
  const path = freshFile();
  const count = counter(fileStore(path));
  await expect(addElsewhere(path, "SIGKILL")).rejects.toMatchObject({ signal: "SIGKILL" });
  expect(fs.readdirSync(`${path}.lock`)).toHaveLength(1);
  await Promise.all([addElsewhere(path), addElsewhere(path), addElsewhere(path)]);
  await reaches(count, 75);
  expect([fs.existsSync(`${path}.lock`), warn.mock.calls]).toEqual([false, []]);
});

test("a writer whose lock was taken away starts again from the newer file", async () => {
  const path = freshFile();
  fs.writeFileSync(path, "a");
  await replaceFile(path, async () => {
    const text = fs.readFileSync(path, "utf8");
    if (text === "a") {
      fs.rmSync(`${path}.lock`, { recursive: true });
      await replaceFile(path, async () => "ab");
    }
    return `${text}c`;
  });
  expect(fs.readFileSync(path, "utf8")).toBe("abc");
});

redisTest("processes that share Redis lose no update, hear of each other's, and can exit", async () => {
  const redis = await startRedis();
  const [count, apart] = [counter(redisStore(redis.url)), counter(redisStore(redis.url, { prefix: "other:" }))];
  await count.ready;
  await Promise.all([addElsewhere(redis.url), addElsewhere(redis.url), addElsewhere(redis.url)]);
  await reaches(count, 75);
  expect([redis.cli("GET", "triptych:count"), apart.value]).toEqual(["75", 0]);
  for (const stored of [count, apart]) stored.dispose();
  await eventually(() => expect(redis.cli("CLIENT", "LIST").split("\n")).toHaveLength(1));
});

redisTest("while Redis is down the value stays and writes fail, and afterwards nothing is missed", async () => {
  const redis = await startRedis();
  const [writer, reader] = [counter(redisStore(redis.url)), counter(redisStore(redis.url))];
  await add(writer);
  await reaches(reader, 1);
  await redis.kill();
  await expect(add(writer)).rejects.toThrow(`Cannot use Redis at 127.0.0.1:${redis.port}`);
  await eventually(() => expect(reader.error.value.message).toContain("ECONNREFUSED"));
  expect([writer.value, reader.value]).toEqual([1, 1]);
  await redis.start();
  expect(await add(writer)).toBe(2);
  await reaches(reader, 2);
  await add(writer);
  await reaches(reader, 3);
  expect([writer.error.value, reader.error.value]).toEqual([undefined, undefined]);
});

redisTest("a Redis that starts late is waited for, and one that hangs is not", async () => {
  const redis = await startRedis();
  await redis.kill();
  const late = counter(redisStore(redis.url, { timeout: 60_000 }));
  await redis.start();
  await add(late);
  const count = counter(redisStore(redis.url, { timeout: 300 }));
  await reaches(count, 1);
  redis.child.kill("SIGSTOP");
  await expect(add(count)).rejects.toThrow("did not answer within 300 ms");
  redis.child.kill("SIGCONT");
  await add(late);
  await reaches(count, 2);
});

redisTest("errors name the cause and never the password", async () => {
  const redis = await startRedis(["--requirepass", "right"]);
  const withPassword = (password) => counter(redisStore(redis.url.replace("//", `//:${password}@`)));
  const { message } = await withPassword("hunter2").ready.catch((error) => error);
  expect(message).toContain("WRONGPASS");
  expect(message).not.toContain("hunter2");
  expect(await add(withPassword("right"))).toBe(1);
  const nowhere = counter(redisStore(`redis://127.0.0.1:${await freePort()}`, { timeout: 200 }));
  await expect(nowhere.ready).rejects.toThrow("Cannot use Redis at 127.0.0.1");
  expect(() => redisStore(undefined)).toThrow("redis://");
});

test.each(["True", "'x'", "[1,]", ".5", '"a\\q"', '"open', "{]", "{1:2}", "1 2", "1}}"])(
  "a file with %s is refused with its line",
  async (value) => {
    const path = freshFile();
    fs.writeFileSync(path, `{"a":[{},[],"\\"}",-1e3,null],\n\n"b":${value}\n}`);
    await expect(fileStore(path).read("a")).rejects.toThrow("it is not JSON at line 3.");
  },
);

import { type Store, Subscribers } from "../../state/store.js";
import { pause, RedisConnection } from "./redis-connection.js";

/** The options of `redisStore`. */
export interface RedisStoreOptions {
  /** Goes before each key, so that several apps can share one Redis. Defaults to `"triptych:"`. */
  prefix?: string;
  /** How long to wait for a connection or an answer, in milliseconds. Defaults to 5,000. */
  timeout?: number;
}

/** How soon after a failure the values are asked for again. */
const RECHECK_MS = 500;
const LONGEST_BACKOFF_MS = 20;

/**
 * Compare and set. Redis runs a script with nothing in between. The arguments are the expected text, which is empty
 * for none, the new text, the channel and the message.
 */
const SET_IF_UNCHANGED = `
if (redis.call("GET", KEYS[1]) or "") ~= ARGV[1] then return 0 end
redis.call("SET", KEYS[1], ARGV[2])
redis.call("PUBLISH", ARGV[3], ARGV[4])
return 1`;

function parseUrl(url: string | URL): URL {
  const parsed = URL.canParse(String(url)) ? new URL(url) : undefined;
  if (parsed?.protocol === "redis:" || parsed?.protocol === "rediss:") return parsed;
  // What was given is not repeated, since it may hold a password.
  throw new TypeError("redisStore needs a URL that starts with redis:// or rediss://.");
}

/**
 * A store in Redis 6 or later, which servers on many machines can share. It needs the package `@redis/client`. It
 * connects on first use and again after an outage, and does not keep the process running.
 */
export function redisStore(url: string | URL, { prefix = "triptych:", timeout = 5000 }: RedisStoreOptions = {}): Store {
  if (!(timeout > 0 && timeout < 2 ** 31))
    throw new RangeError(`The timeout of redisStore must be a number of milliseconds above 0, not ${timeout}.`);
  const subscribers = new Subscribers();
  const channel = `${prefix}changes`;
  let recheck: NodeJS.Timeout | undefined;
  let requests = 0;

  const connection = new RedisConnection({
    url: parseUrl(url),
    timeout,
    channel,
    onMessage: (key) => subscribers.notify(key),
    // Redis keeps no messages for a subscriber that is away, so every value is read again. That also reconnects.
    onInterrupted() {
      if (recheck) return;
      recheck = setTimeout(() => {
        recheck = undefined;
        subscribers.notifyAll();
      }, RECHECK_MS).unref();
    },
  });
  const closeIfUnused = (): void => {
    if (requests === 0 && subscribers.isEmpty) connection.close();
  };
  const whileConnected = <T>(request: () => Promise<T>): Promise<T> => {
    requests++;
    return request().finally(() => {
      requests--;
      closeIfUnused();
    });
  };
  const get = async (key: string): Promise<string | undefined> =>
    ((await connection.send(["GET", prefix + key])) as string | null) ?? undefined;

  return {
    read: (key) => whileConnected(() => get(key)),
    update: (key, change) =>
      whileConnected(async () => {
        // An attempt is lost only to another write that succeeded, so there is no limit on their number.
        for (let attempt = 1; ; attempt++) {
          const before = await get(key);
          const after = change(before);
          if (after === undefined) return;
          const command = ["EVAL", SET_IF_UNCHANGED, "1", prefix + key, before ?? "", after, channel, key];
          if (await connection.send(command, true)) return;
          await pause(Math.random() * Math.min(attempt, LONGEST_BACKOFF_MS));
        }
      }),
    subscribe(key, listener) {
      const remove = subscribers.add(key, listener);
      return () => {
        remove();
        closeIfUnused();
      };
    },
  };
}

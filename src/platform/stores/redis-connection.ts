import { importPeer } from "../peer.js";

type Library = typeof import("@redis/client");

/** What is used of the library's client. */
interface RedisClient {
  sendCommand(command: string[]): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<void>;
  connect(): Promise<unknown>;
  on(event: "error", listener: (error: Error) => void): unknown;
  unref(): void;
  destroy(): void;
}

interface ConnectionOptions {
  readonly url: URL;
  readonly timeout: number;
  /** The channel to listen to on each new connection. */
  readonly channel: string;
  readonly onMessage: (message: string) => void;
  /** Messages may have been missed: the connection broke, or a request failed. */
  readonly onInterrupted: () => void;
}

const RETRY_MS = 100;

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** A connection to a name with several addresses fails with an error that has a code and no message. */
const reasonOf = (error: NodeJS.ErrnoException): string => (error.message || String(error.code)).replace(/\.$/, "");

/** Redis answers like this when it has started and is still reading its files. It has then run nothing. */
const isLoading = (error: unknown): boolean => (error as Error).message.startsWith("LOADING");

/**
 * One connection, for both commands and messages, which is made again when it is next needed. No command is ever queued
 * for a later connection, so a write that was refused does not happen afterwards.
 */
export class RedisConnection {
  private current: Promise<RedisClient> | undefined;
  /** Redis may be starting at the same time as this process, so a refused connection is retried until this time. */
  private retryUntil: number | undefined;

  constructor(private readonly options: ConnectionOptions) {}

  /** Sends a command. If it `writes` and its answer is lost, the error says that it may have run. */
  async send(command: string[], writes = false): Promise<unknown> {
    const library = await importPeer<Library>("@redis/client", "redisStore");
    const { url, timeout, onInterrupted } = this.options;
    const deadline = performance.now() + timeout;
    this.retryUntil ??= deadline;
    for (;;) {
      this.current ??= this.open(library);
      const connection = this.current;
      let client: RedisClient | undefined;
      try {
        client = await connection;
        return await this.inTime(client.sendCommand(command));
      } catch (cause) {
        const wasAnswered = cause instanceof library.ErrorReply;
        if (!(client && wasAnswered)) this.close(connection);
        const retryUntil = isLoading(cause) ? deadline : client || wasAnswered ? 0 : this.retryUntil;
        if (performance.now() + RETRY_MS >= retryUntil) {
          if (!(writes && wasAnswered)) onInterrupted();
          const doubt = writes && client && !wasAnswered ? " The write may or may not have been stored." : "";
          // The URL's password stays out of the message.
          throw new Error(`Cannot use Redis at ${url.host}: ${reasonOf(cause as Error)}.${doubt}`, { cause });
        }
      }
      await pause(RETRY_MS);
    }
  }

  close(connection = this.current): void {
    if (connection === this.current) this.current = undefined;
    connection?.then((client) => client.destroy()).catch(() => {});
  }

  private open({ createClient }: Library): Promise<RedisClient> {
    const { url, timeout, channel, onMessage, onInterrupted } = this.options;
    // Version 3 of the protocol lets a connection that has subscribed go on sending commands.
    const client: RedisClient = createClient({
      url: url.href,
      RESP: 3,
      disableOfflineQueue: true,
      socket: { reconnectStrategy: false, connectTimeout: timeout },
    });
    // Only the timer of a request keeps the process running.
    client.unref();
    const connection = this.inTime(client.connect().then(() => client.subscribe(channel, onMessage))).then(
      () => {
        this.retryUntil = 0;
        return client;
      },
      (error) => {
        this.close(Promise.resolve(client));
        throw error;
      },
    );
    client.on("error", () => {
      if (this.current !== connection) return;
      this.close();
      onInterrupted();
    });
    return connection;
  }

  private inTime<T>(work: Promise<T>): Promise<T> {
    const { timeout } = this.options;
    return new Promise((resolve, reject) => {
      // If it was this process that stalled, the answer is waiting to be read, and gets one turn of the loop to arrive.
      const giveUp = (): unknown => setImmediate(() => reject(new Error(`it did not answer within ${timeout} ms`)));
      const timer = setTimeout(giveUp, timeout);
      work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }
}

import { accessSync, constants, createReadStream, statSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { parseArgs } from "node:util";
import { run } from "triptych-ui/tty";
import { defaultLimit, ViewedFile } from "./file.js";
import { Reader, type ReaderOptions } from "./reader.js";
import { PIECE, tail } from "./tail.js";
import { Viewer } from "./viewer.js";

const USAGE = `Usage: npm run example viewer -- [options] [FILE]

Shows FILE, or standard input. Into a pipe, it writes the text as UTF-8.

  -f, --follow         start at the end, and show lines as they are added
  -e, --encoding NAME  such as shift_jis, windows-1251 or binary, in place of the guess
      --limit LINES    how many of the latest lines to keep: 10 million of a file of up to 500 MB,
                       and 1 million of a larger one, a pipe or a file that is followed`;

async function convert(pieces: AsyncIterable<Uint8Array>, options: ReaderOptions): Promise<void> {
  const reader = new Reader(options);
  async function* text(): AsyncGenerator<string> {
    for await (const piece of pieces) yield reader.read(piece);
    yield reader.read(new Uint8Array(0), true);
  }
  await pipeline(text, process.stdout).catch((error) => {
    if (error.code !== "EPIPE") throw error;
  });
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      follow: { type: "boolean", short: "f" },
      encoding: { type: "string", short: "e" },
      limit: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(USAGE);
  const path = positionals[0] === "-" ? undefined : positionals[0];
  if (positionals.length > 1 || (path === undefined && process.stdin.isTTY)) throw new Error(USAGE);
  if (!/^[1-9]\d*$/.test(values.limit ?? "1"))
    throw new Error(`--limit takes a number of lines, not "${values.limit}".`);
  const stats = path === undefined ? undefined : statSync(path);
  if (stats?.isDirectory()) throw new Error(`${path} is a folder. Name a file.`);
  if (path !== undefined) accessSync(path, constants.R_OK);

  const stored = stats?.isFile();
  const limit = Number(values.limit ?? defaultLimit(stored && !values.follow ? stats?.size : undefined));
  const options = { encoding: values.encoding, stored, limit };
  const file = new ViewedFile(path ?? "standard input", options);
  const stop = new AbortController();
  const open = (name: string): AsyncIterable<Uint8Array> =>
    values.follow && stored
      ? tail(name, stop.signal)
      : createReadStream(name, { signal: stop.signal, highWaterMark: PIECE });
  const pieces = path === undefined ? process.stdin : open(path);
  if (!process.stdout.isTTY) return convert(pieces, options);

  void file.readFrom(pieces);
  try {
    await run(() => <Viewer file={file} follow={values.follow} />);
  } finally {
    stop.abort();
    if (path === undefined) process.stdin.destroy();
  }
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});

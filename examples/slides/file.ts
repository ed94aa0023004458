import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { decoderFor, decoderNamed } from "../viewer/decode.js";
import { parseDeck } from "./deck.js";
import type { SlidesProps } from "./slides.js";

const MOST_BYTES = 20_000_000;

function unescaped(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** Reads a deck in UTF-8, UTF-16 or Latin-1, or in the `encoding` given. Its images are found from its own folder. */
export function openDeck(path: string, encoding?: string): SlidesProps {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`There is no file ${path}.`);
  if (stats.size > MOST_BYTES) throw new Error(`${path} is larger than ${MOST_BYTES / 1e6} MB.`);
  const bytes = readFileSync(path);
  const decoder = encoding ? decoderNamed(encoding) : decoderFor(bytes);
  if (decoder.name === "binary") throw new Error(`${path} is not text. Save it as Markdown in UTF-8.`);
  const text = decoder.decode(bytes, true);
  const damaged = text.split("\n").findIndex((line) => line.includes("\ufffd"));
  if (damaged >= 0 && !encoding)
    throw new Error(`Line ${damaged + 1} of ${path} cannot be decoded. Name its encoding, as in --encoding gbk.`);
  const deck = parseDeck(text);
  if (deck.length === 0) throw new Error(`${path} has no slides.`);
  return { deck, imageAt: (src) => (/^(https?|data):/i.test(src) ? src : resolve(dirname(path), unescaped(src))) };
}

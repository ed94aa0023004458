import type { Size } from "../../geometry/size.js";
import { clusterWidth, graphemes } from "../../text/width.js";
import { SCREEN_MARK, SCREEN_VERSION } from "./screen-format.js";

/** A cell as a snapshot has it. `style` is the words of its run. */
export interface StoredCell {
  readonly text: string;
  style: string;
}

export interface StoredScreen extends Size {
  readonly caret: string | undefined;
  readonly rows: StoredCell[][];
}

const WORD = /bold|dim|italic|inverse|strikethrough|(?:color|background|underline|underlineColor)=[#\w]+/.source;
const STYLE = `(?:${WORD}|href="(?:[^"\\\\]|\\\\.)*")`;
const RUN = `^(\\d+):(\\d+)(?:-(\\d+))? (${STYLE}(?: ${STYLE})*)(?: # .*)?$`;

/** A snapshot's text, less what a checkout or an editor may have done: its encoding, line ends and trailing space. */
export function decodeScreen(file: Buffer): string {
  const mark = file.toString("hex", 0, 2);
  let text: string;
  try {
    const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
    text = new TextDecoder(encoding, { fatal: true }).decode(file);
  } catch {
    throw new Error("it is not UTF-8 text");
  }
  const lines = text.split(/\r*\n|\r/).map((line) => line.trimEnd());
  return `${lines.join("\n").trim()}\n`;
}

function cellsOf(text: string): StoredCell[] {
  return [...graphemes(text)].flatMap((cluster) =>
    Array.from({ length: clusterWidth(cluster) }, (_, part) => ({ text: part === 0 ? cluster : "", style: "" })),
  );
}

/** What shows of a style on a space. */
const onSpace = (style: string): string =>
  /inverse|strikethrough|underline=|href=/.test(style) ? style : (/background=\S+/.exec(style)?.[0] ?? "");

/** Reads decoded text. Its errors complete the words "cannot be read:". */
export function parseScreen(text: string): StoredScreen {
  const lines = text.split("\n").map((line, index) => ({ line, number: index + 1 }));
  const conflict = lines.find(({ line }) => line.startsWith("<<<<<<<"));
  if (conflict) throw new Error(`line ${conflict.number} starts a merge conflict`);
  const left = lines.filter(({ line }) => line !== "").reverse();
  const expectLine = (pattern: RegExp, what: string, fits = (_: string[]): boolean => true): string[] => {
    const next = left.pop();
    if (!next) throw new Error(`it ends before ${what}`);
    const parts = pattern.exec(next.line)?.slice(1);
    if (!parts || !fits(parts)) throw new Error(`line ${next.number} should be ${what}`);
    return parts;
  };

  const [version] = expectLine(new RegExp(`^${SCREEN_MARK} (\\d+)$`), `"${SCREEN_MARK} ${SCREEN_VERSION}"`);
  if (Number(version) !== SCREEN_VERSION) {
    throw new Error(`it is in version ${version} of the format, and this triptych-ui knows version ${SCREEN_VERSION}`);
  }
  const [width, height] = expectLine(/^size (\d+)x(\d+)$/, 'a size, such as "size 80x24"').map(Number) as [
    number,
    number,
  ];
  const hasCaret = left.at(-1)?.line.startsWith("caret");
  const [caret] = hasCaret
    ? expectLine(/^caret (\d+:\d+ (?:bar|block|underline))$/, 'a caret, such as "caret 0:4 bar"')
    : [];
  const rows: StoredCell[][] = [];
  while (rows.length < height) {
    const [, row] = expectLine(/^(\d+) \|(.*)\|$/s, `row ${rows.length}`, ([y]) => Number(y) === rows.length);
    rows.push(cellsOf(row as string));
  }

  const run = new RegExp(RUN, "s");
  const onScreen = ([y, from, to = from]: string[]): boolean => Number(y) < height && Number(to) < width;
  while (left.length > 0) {
    const [y, from, to = from, style = ""] = expectLine(run, 'a style on the screen, such as "0:2-5 bold"', onScreen);
    for (const cell of rows[Number(y)]?.slice(Number(from), Number(to) + 1) ?? []) {
      cell.style = cell.text === " " ? onSpace(style) : style;
    }
  }
  return { width, height, caret, rows };
}

import { applySgr, type Codes, NO_CODES } from "./sgr.js";
import { graphemes, isSimple, textWidth } from "./width.js";

/** A stretch of text in one style. It runs to the start of the next. */
export interface Span<Owner> {
  start: number;
  readonly owner: Owner;
  readonly codes: Codes;
}

/** Text that holds no control character but the line feed, and the spans that cover it, in order. */
export interface StyledText<Owner> {
  readonly text: string;
  /** If this is set, `isSimple` holds for it. */
  readonly simple: boolean;
  readonly spans: readonly Span<Owner>[];
}

const TAB_STOP = 8;
const ESCAPE = 0x1b;
const END_OF_SGR = 0x6d;

// One alternative for each kind of ECMA-48 function. A control string that never ends stops at the end of its line.
const CONTROL = new RegExp(
  [
    "(?:\\x1b\\[|\\x9b)([0-?]*)([ -/]*[@-~]?)",
    "(?:\\x1b[\\]PX^_]|[\\x90\\x98\\x9d-\\x9f])([^\\x07\\x1b\\x9c\\n]*)(?:\\x07|\\x1b\\\\|\\x9c)?",
    "\\x1b[ -/]*[0-~]?",
    "[\\x00-\\x1f\\x7f-\\x9f\\u2028\\u2029]",
  ].join("|"),
  "y",
);
const SGR = /\x1b\[[0-;]*m/g;

const isControl = (code: number): boolean =>
  code < 0x20 || (code >= 0x7f && (code < 0xa0 || code === 0x2028 || code === 0x2029));

const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;
const LINE_BREAKS = "\n\v\f\x85\u2028\u2029";

/** Joins strings into safe text. Colour and link codes become spans, tabs become spaces, and other controls are dropped. */
export class TextBuilder<Owner> {
  private done = "";
  /** The current line is `measured` and then `tail`. Measuring it in parts keeps a line of many tabs linear. */
  private measured = "";
  private measuredWidth = 0;
  private tail = "";
  private returned = false;
  private readonly spans: Span<Owner>[] = [];

  /** `codes` are those in force where the text starts. */
  constructor(private codes = NO_CODES) {}

  append(source: string, owner: Owner): void {
    let from = 0;
    for (let at = 0; at < source.length; at++) {
      if (!isControl(source.charCodeAt(at))) continue;
      this.write(source.slice(from, at), owner);
      CONTROL.lastIndex = at;
      this.control(CONTROL.exec(source) as RegExpExecArray, owner);
      from = CONTROL.lastIndex;
      at = from - 1;
    }
    this.write(source.slice(from), owner);
  }

  finish(): StyledText<Owner> {
    const text = (this.done + this.measured + this.tail).replace(LONE_SURROGATE, "\ufffd");
    const simple = isSimple(text);
    if (this.spans.length > 1 && !simple) snapToClusters(text, this.spans);
    return { text, simple, spans: this.spans };
  }

  private control([sequence, parameters = "", final, payload]: RegExpMatchArray, owner: Owner): void {
    if (final === "m" && !/[<-?]/.test(parameters)) {
      this.codes = applySgr(this.codes, parameters, 0, parameters.length);
    } else if (payload?.startsWith("8;") && (sequence[1] === "]" || sequence[0] === "\x9d")) {
      const target = payload.indexOf(";", 2);
      this.codes = { ...this.codes, href: target > 0 ? payload.slice(target + 1) : "" };
    } else if (sequence === "\r") {
      this.returned = true;
    } else if (sequence === "\t") {
      if (this.returned) this.restartLine();
      this.measuredWidth += textWidth(this.tail);
      this.measured += this.tail;
      this.tail = "";
      this.write(" ".repeat(TAB_STOP - (this.measuredWidth % TAB_STOP)), owner);
    } else if (LINE_BREAKS.includes(sequence)) {
      this.returned = false;
      this.write("\n", owner);
      this.done += this.measured + this.tail;
      this.restartLine();
    }
  }

  private write(text: string, owner: Owner): void {
    if (text === "") return;
    // What follows a carriage return replaces the line, as progress output expects.
    if (this.returned) this.restartLine();
    const last = this.spans[this.spans.length - 1];
    if (!last || last.owner !== owner || last.codes !== this.codes) {
      this.spans.push({ start: this.done.length + this.measured.length + this.tail.length, owner, codes: this.codes });
    }
    this.tail += text;
  }

  private restartLine(): void {
    this.measured = this.tail = "";
    this.measuredWidth = 0;
    this.returned = false;
    while ((this.spans.at(-1)?.start ?? -1) >= this.done.length) this.spans.pop();
  }
}

/** A cluster takes the style of its first character, so a span that starts inside one starts after it instead. */
function snapToClusters(text: string, spans: Span<unknown>[]): void {
  let offset = 0;
  let index = 1;
  for (const cluster of graphemes(text)) {
    offset += cluster.length;
    for (let span = spans[index]; span && span.start <= offset; span = spans[++index]) span.start = offset;
    if (index >= spans.length) return;
  }
}

/** The spans of a string whose only controls are line feeds and colour codes, once those codes are taken out. */
function coloredSpans<Owner>(source: string, owner: Owner, first: Codes): Span<Owner>[] {
  const spans: Span<Owner>[] = [];
  let codes = first;
  let start = 0;
  for (let at = 0; at < source.length; ) {
    const from = at;
    if (source.charCodeAt(at) === ESCAPE) {
      while (source.charCodeAt(at++) !== END_OF_SGR);
      codes = applySgr(codes, source, from + 2, at - 1);
    } else {
      while (at < source.length && source.charCodeAt(at) !== ESCAPE) at++;
      spans.push({ start, owner, codes });
      start += at - from;
    }
  }
  return spans;
}

/** The safe text of one string. `codes` are those in force where it starts. */
export function styledText<Owner>(source: string, owner: Owner, codes = NO_CODES): StyledText<Owner> {
  if (isSimple(source)) return { text: source, simple: true, spans: [{ start: 0, owner, codes }] };
  // Nearly all other text is simple but for its colours.
  const text = source.replace(SGR, "");
  if (isSimple(text)) return { text, simple: true, spans: coloredSpans(source, owner, codes) };
  const builder = new TextBuilder<Owner>(codes);
  builder.append(source, owner);
  return builder.finish();
}

/** The length of the whole lines, each with its line feed, that two strings both start with. */
export function sharedLinesLength(a: string, b: string): number {
  const most = Math.min(a.lastIndexOf("\n") + 1, b.length);
  // Long slices are compared natively, which is far quicker than a loop over the characters.
  let shared = 0;
  for (let step = most; step > 0; step = Math.min(step, most - shared)) {
    if (a.slice(shared, shared + step) === b.slice(shared, shared + step)) shared += step;
    else step >>= 1;
  }
  return shared === 0 ? 0 : a.lastIndexOf("\n", shared - 1) + 1;
}

/**
 * `styledText` for a string that replaces another. Only what follows the lines that they share is read, since no
 * control or cluster reaches past a line feed. `kept` is the length of those lines in the result.
 */
export function updateStyledText<Owner>(
  old: StyledText<Owner>,
  oldSource: string,
  source: string,
  owner: Owner,
): { styled: StyledText<Owner>; kept: number } {
  const shared = sharedLinesLength(oldSource, source);
  if (shared === 0) return { styled: styledText(source, owner), kept: 0 };
  const kept = old.text.length - plainText(oldSource.slice(shared)).length;
  const spans = old.spans.filter(({ start }) => start < kept);
  const { codes } = spans.at(-1) as Span<Owner>;
  const restSource = source.slice(shared);
  const rest = styledText(restSource, owner, codes);
  for (const span of rest.spans) {
    if (span.start > 0 || span.codes !== codes) spans.push({ ...span, start: kept + span.start });
  }
  // Joining the two parts would copy all of the text, so the source stands for it where they are the same.
  const text = old.text === oldSource && rest.text === restSource ? source : old.text.slice(0, kept) + rest.text;
  return { styled: { text, simple: old.simple && rest.simple, spans }, kept };
}

/** A string as `Text` shows it, without styles: no escape sequence, and no control character but the line feed. */
export const plainText = (source: string): string => (isSimple(source) ? source : styledText(source, undefined).text);

/** A string made safe for a place that takes one line, such as a title. */
export const plainLine = (source: string): string => plainText(source).replaceAll("\n", " ");

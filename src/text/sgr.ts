import { memoize } from "./memo.js";

/** The ways in which text can be underlined, in the order of their SGR sub-parameters 1 to 5. */
export const UNDERLINES = ["single", "double", "curly", "dotted", "dashed"] as const;

/** One way in which text can be underlined. */
export type Underline = (typeof UNDERLINES)[number];

/** An index into the terminal's palette, or red, green and blue. */
export type CodeColor = number | readonly [number, number, number];

/** What the colour and link codes in a string have turned on. Anything undefined is left to the view's own style. */
export interface Codes {
  color?: CodeColor;
  background?: CodeColor;
  underlineColor?: CodeColor;
  bold?: true;
  dim?: true;
  italic?: true;
  inverse?: true;
  strikethrough?: true;
  underline?: Underline;
  href?: string;
}

/** In a change, this turns a code off, where undefined leaves it as it was. */
const OFF = null;

type Change = { [Name in keyof Codes]?: Codes[Name] | typeof OFF };

const CHANGES: Record<number, Change> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  7: { inverse: true },
  9: { strikethrough: true },
  21: { underline: "double" },
  22: { bold: OFF, dim: OFF },
  23: { italic: OFF },
  24: { underline: OFF },
  27: { inverse: OFF },
  29: { strikethrough: OFF },
  39: { color: OFF },
  49: { background: OFF },
  59: { underlineColor: OFF },
};
const EXTENDED: Record<number, "color" | "background" | "underlineColor"> = {
  38: "color",
  48: "background",
  58: "underlineColor",
};

const byte = (text: string | undefined): number => Math.min(255, Number.parseInt(text ?? "", 10) || 0);

function extendedColor([model, ...values]: string[]): CodeColor | undefined {
  if (model === "5") return byte(values[0]);
  // The colon form may put a colour space before the channels.
  const [red, green, blue] = values.length > 3 ? values.slice(1) : values;
  return model === "2" ? [byte(red), byte(green), byte(blue)] : undefined;
}

const allAre = (value: undefined | typeof OFF): Change => ({
  color: value,
  background: value,
  underlineColor: value,
  bold: value,
  dim: value,
  italic: value,
  inverse: value,
  strikethrough: value,
  underline: value,
  href: undefined,
});

function parseChange(parameters: string): Change {
  let change = allAre(undefined);
  const list = parameters.split(";");
  for (let index = 0; index < list.length; index++) {
    let [first, ...rest] = (list[index] as string).split(":");
    const code = Number(first);
    const extended = EXTENDED[code];
    if (extended) {
      if (rest.length === 0) {
        rest = list.slice(index + 1, index + (list[index + 1] === "5" ? 3 : 5));
        index += rest.length;
      }
      change[extended] = extendedColor(rest) ?? OFF;
    } else if (code === 0) change = allAre(OFF);
    else if (code === 4) change.underline = UNDERLINES[Number(rest[0] ?? 1) - 1] ?? OFF;
    else if (code >= 30 && code <= 37) change.color = code - 30;
    else if (code >= 40 && code <= 47) change.background = code - 40;
    else if (code >= 90 && code <= 97) change.color = code - 82;
    else if (code >= 100 && code <= 107) change.background = code - 92;
    else Object.assign(change, CHANGES[code]);
  }
  return change;
}

// Coloured output repeats a few sequences over and over. A long key could be a slice that keeps its whole text alive.
const knownChange = /* @__PURE__ */ memoize(1024, parseChange);
const LONGEST_KEPT = 12;

const after = <T>(change: T | undefined | typeof OFF, before: T | undefined): T | undefined =>
  change === undefined ? before : (change ?? undefined);

/** The codes in force after one Select Graphic Rendition sequence, given its parameters. */
export function applySgr(before: Codes, parameters: string): Codes {
  const change = parameters.length <= LONGEST_KEPT ? knownChange(parameters) : parseChange(parameters);
  return {
    color: after(change.color, before.color),
    background: after(change.background, before.background),
    underlineColor: after(change.underlineColor, before.underlineColor),
    bold: after(change.bold, before.bold),
    dim: after(change.dim, before.dim),
    italic: after(change.italic, before.italic),
    inverse: after(change.inverse, before.inverse),
    strikethrough: after(change.strikethrough, before.strikethrough),
    underline: after(change.underline, before.underline),
    href: before.href,
  };
}

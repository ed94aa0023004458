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

const CHANGES: Record<number, Codes> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  7: { inverse: true },
  9: { strikethrough: true },
  21: { underline: "double" },
  22: { bold: undefined, dim: undefined },
  23: { italic: undefined },
  24: { underline: undefined },
  27: { inverse: undefined },
  29: { strikethrough: undefined },
  39: { color: undefined },
  49: { background: undefined },
  59: { underlineColor: undefined },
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

/** The codes in force after one Select Graphic Rendition sequence, given its parameters. */
export function applySgr(before: Codes, parameters: string): Codes {
  let codes = { ...before };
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
      codes[extended] = extendedColor(rest);
    } else if (code === 0) codes = { href: codes.href };
    else if (code === 4) codes.underline = UNDERLINES[Number(rest[0] ?? 1) - 1];
    else if (code >= 30 && code <= 37) codes.color = code - 30;
    else if (code >= 40 && code <= 47) codes.background = code - 40;
    else if (code >= 90 && code <= 97) codes.color = code - 82;
    else if (code >= 100 && code <= 107) codes.background = code - 92;
    else Object.assign(codes, CHANGES[code]);
  }
  return codes;
}

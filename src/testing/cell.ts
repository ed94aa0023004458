import type { GridCell } from "../paint/cells/grid.js";
import { TextAttribute } from "../paint/display-list.js";
import { formatColor } from "../style/parse-color.js";
import { type Underline, underlineOf } from "../text/attributes.js";

/** One cell of the screen. Colours are written as props take them: `"default"`, `"red"`, `196` or `"#ff8800"`. */
export interface Cell {
  /** Empty in the second half of a wide character. */
  readonly text: string;
  readonly color: string | number;
  readonly background: string | number;
  readonly bold: boolean;
  readonly dim: boolean;
  readonly italic: boolean;
  readonly inverse: boolean;
  readonly strikethrough: boolean;
  readonly underline: Underline | false;
  readonly underlineColor: string | number | undefined;
  readonly href: string | undefined;
}

export function describeCell({ text, color, background, attributes, underlineColor, href }: GridCell): Cell {
  const has = (bit: number): boolean => (attributes & bit) !== 0;
  return {
    text,
    color: formatColor(color),
    background: formatColor(background),
    bold: has(TextAttribute.bold),
    dim: has(TextAttribute.dim),
    italic: has(TextAttribute.italic),
    inverse: has(TextAttribute.inverse),
    strikethrough: has(TextAttribute.strikethrough),
    underline: underlineOf(attributes) ?? false,
    underlineColor: underlineColor ? formatColor(underlineColor) : undefined,
    href: href || undefined,
  };
}

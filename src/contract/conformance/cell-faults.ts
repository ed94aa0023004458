import type { Point } from "../../geometry/point.js";
import { hexColor } from "../../raster/surface.js";
import { PALETTES, rgbOf } from "../../style/color.js";
import { parseColor } from "../../style/parse-color.js";
import type { Underline } from "../../text/attributes.js";
import type { ConformanceScene } from "./scene.js";

/**
 * The style of one cell. A colour is written as a prop takes it, such as `"default"`, `"red"`, `208`, `"#ff8800"` or
 * `"rgb(255, 136, 0)"`. A colour that is left out is the default, and an attribute that is left out is off.
 */
export interface ShownCell {
  readonly color?: string | number;
  readonly background?: string | number;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  /** A platform that has no such attribute may swap the two colours instead. */
  readonly inverse?: boolean;
  readonly strikethrough?: boolean;
  readonly underline?: Underline | false;
  readonly underlineColor?: string | number;
}

/** What a platform of cells shows, read back from the platform itself. */
export interface ShownCells {
  /** The text of each row. Spaces at the end of a row do not matter. */
  readonly rows: readonly string[];
  /** The cell that the caret is on, if one shows. */
  readonly caret?: Point | undefined;
  /** The style of the cell at a column and row. */
  cell(x: number, y: number): ShownCell;
}

/** A colour as `#rrggbb` in the dark palette, so that two ways of writing it compare equal. */
function resolved(color: string | number | undefined, role: "foreground" | "background"): string {
  const packed = parseColor(color ?? "default");
  if (typeof packed !== "number") throw new TypeError(`A cell's colour cannot be the theme role "${color}".`);
  return hexColor(rgbOf(packed, PALETTES.dark, role));
}

/** A style with nothing left out, and its colours resolved. */
const complete = (style: ShownCell): Required<ShownCell> => ({
  color: resolved(style.color, "foreground"),
  background: resolved(style.background, "background"),
  bold: style.bold ?? false,
  dim: style.dim ?? false,
  italic: style.italic ?? false,
  inverse: style.inverse ?? false,
  strikethrough: style.strikethrough ?? false,
  underline: style.underline ?? false,
  underlineColor: resolved(style.underlineColor ?? style.color, "foreground"),
});

function styleFaults(wanted: ShownCell, shown: ShownCell): string[] {
  const expected = complete(wanted);
  let actual = complete(shown);
  if (expected.inverse && actual.color === expected.background && actual.background === expected.color) {
    actual = { ...actual, color: actual.background, background: actual.color, inverse: !actual.inverse };
  }
  return (Object.keys(wanted) as (keyof ShownCell)[])
    .filter((key) => actual[key] !== expected[key])
    .map((key) => `has ${key} ${actual[key]}, not ${expected[key]}`);
}

const describeCaret = (caret: Point | undefined): string => (caret ? `at ${caret.x}, ${caret.y}` : "hidden");

/** How the cells that a platform shows differ from a scene. The list is empty if they pass. */
export function cellFaults(scene: ConformanceScene, shown: ShownCells): string[] {
  const faults: string[] = [];
  for (let y = 0; y < Math.max(scene.rows.length, shown.rows.length); y++) {
    const [expected, actual] = [scene.rows[y] ?? "", (shown.rows[y] ?? "").trimEnd()];
    if (actual !== expected) faults.push(`row ${y} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
  }
  for (const [x, y, style] of scene.cells ?? []) {
    faults.push(...styleFaults(style, shown.cell(x, y)).map((fault) => `the cell at ${x}, ${y} ${fault}`));
  }
  const [expected, actual] = [describeCaret(scene.frame.caret), describeCaret(shown.caret)];
  if (actual !== expected) faults.push(`the caret is ${actual}, not ${expected}`);
  return faults;
}

import type { BorderStyle } from "../style/computed.js";

const FIRST = 0x2500;

/** The arms of each box-drawing character going up, right, down and left: 0 none, 1 light, 2 heavy, 3 double. */
const ARMS =
  //─    ━    │    ┃    ┄    ┅    ┆    ┇    ┈    ┉    ┊    ┋    ┌    ┍    ┎    ┏
  "0101 0202 1010 2020 0101 0202 1010 2020 0101 0202 1010 2020 0110 0210 0120 0220 " +
  //┐    ┑    ┒    ┓    └    ┕    ┖    ┗    ┘    ┙    ┚    ┛    ├    ┝    ┞    ┟
  "0011 0012 0021 0022 1100 1200 2100 2200 1001 1002 2001 2002 1110 1210 2110 1120 " +
  //┠    ┡    ┢    ┣    ┤    ┥    ┦    ┧    ┨    ┩    ┪    ┫    ┬    ┭    ┮    ┯
  "2120 2210 1220 2220 1011 1012 2011 1021 2021 2012 1022 2022 0111 0112 0211 0212 " +
  //┰    ┱    ┲    ┳    ┴    ┵    ┶    ┷    ┸    ┹    ┺    ┻    ┼    ┽    ┾    ┿
  "0121 0122 0221 0222 1101 1102 1201 1202 2101 2102 2201 2202 1111 1112 1211 1212 " +
  //╀    ╁    ╂    ╃    ╄    ╅    ╆    ╇    ╈    ╉    ╊    ╋    ╌    ╍    ╎    ╏
  "2111 1121 2121 2112 2211 1122 1221 2212 1222 2122 2221 2222 0101 0202 1010 2020 " +
  //═    ║    ╒    ╓    ╔    ╕    ╖    ╗    ╘    ╙    ╚    ╛    ╜    ╝    ╞    ╟
  "0303 3030 0310 0130 0330 0013 0031 0033 1300 3100 3300 1003 3001 3003 1310 3130 " +
  //╠    ╡    ╢    ╣    ╤    ╥    ╦    ╧    ╨    ╩    ╪    ╫    ╬    ╭    ╮    ╯
  "3330 1013 3031 3033 0313 0131 0333 1303 3101 3303 1313 3131 3333 0110 0011 1001 " +
  //╰    ╱    ╲    ╳    ╴    ╵    ╶    ╷    ╸    ╹    ╺    ╻    ╼    ╽    ╾    ╿
  "1100 0000 0000 0000 0001 1000 0100 0010 0002 2000 0200 0020 0201 1020 0102 2010 ";

/** Each character takes four digits and a space in `ARMS`. */
const STRIDE = 5;

/** The weight of one arm of a box-drawing character. Directions run clockwise from 0, which is up. */
export const armOf = (character: string, direction: number): number =>
  Number(ARMS[(character.charCodeAt(0) - FIRST) * STRIDE + (direction % 4)]);

const WEIGHTS: Record<BorderStyle, number> = { single: 1, round: 1, ascii: 1, heavy: 2, double: 3 };

/** How a line of a style is written in `ARMS`. */
export const weightOf = (style: BorderStyle): number => WEIGHTS[style];

/** The character that joins lines going up, right, down and left. `round` rounds a corner of light lines. */
export function junction(arms: readonly (BorderStyle | undefined)[]): string {
  if (arms.includes("ascii")) return "+";
  const weights = arms.map((style) => (style ? weightOf(style) : 0));
  const [up = 0, right = 0, down = 0, left = 0] = weights;
  const isCorner = weights.filter(Boolean).length === 2 && up !== down;
  const find = (wanted: readonly number[]): string | undefined => {
    const key = wanted.join("");
    // The rounded corners come after the square ones, which have the same arms.
    const at = isCorner && arms.includes("round") ? ARMS.lastIndexOf(key) : ARMS.indexOf(key);
    return at < 0 ? undefined : String.fromCharCode(FIRST + at / STRIDE);
  };
  // Unicode has no character in which a double line meets a heavy one, or goes on as a light one.
  const along = (a: number, b: number): number => (a === 3 || b === 3 ? 3 : 1);
  const nearest = weights.map((weight, index) => weight && (index % 2 ? along(right, left) : along(up, down)));
  return find(weights) ?? (find(nearest) as string);
}

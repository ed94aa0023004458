// The inverse discrete cosine transform of Loeffler, Ligtenberg and Moschytz (1989), in fixed point. Users' snapshots
// hold the pixels that jpeg-js gives, so each step rounds as it does there, and a test compares the two.

const fixed = (value: number): number => Math.round(value * 4096);
const cos = (sixteenths: number): number => fixed(Math.cos((sixteenths * Math.PI) / 16));
const sin = (sixteenths: number): number => cos(8 - sixteenths);
const [COS_1, SIN_1, COS_3, SIN_3, COS_6, SIN_6] = [cos(1), sin(1), cos(3), sin(3), cos(6), sin(6)] as const;
const ROOT_2 = fixed(Math.SQRT2);
const ROOT_HALF = fixed(Math.SQRT1_2);

/** Divides by a power of two, to the nearest whole number. */
const descale = (value: number, bits: number): number => (value + (1 << (bits - 1))) >> bits;

const block = new Int32Array(64);

/** Transforms eight values of the block in place. The result has `gain` more fractional bits than they had. */
function transform(start: number, step: number, gain: number): void {
  const x0 = block[start] as number;
  const x1 = block[start + step] as number;
  const x2 = block[start + 2 * step] as number;
  const x3 = block[start + 3 * step] as number;
  const x4 = block[start + 4 * step] as number;
  const x5 = block[start + 5 * step] as number;
  const x6 = block[start + 6 * step] as number;
  const x7 = block[start + 7 * step] as number;
  const bits = 12 - gain;
  if ((x1 | x2 | x3 | x4 | x5 | x6 | x7) === 0) {
    const flat = descale(ROOT_2 * x0, bits + 2);
    for (let index = 0; index < 8; index++) block[start + index * step] = flat;
    return;
  }

  const scaled0 = descale(ROOT_2 * x0, bits);
  const scaled4 = descale(ROOT_2 * x4, bits);
  const sum04 = descale(scaled0 + scaled4, 1);
  const difference04 = descale(scaled0 - scaled4, 1);
  const outer = descale(x2 * SIN_6 + x6 * COS_6, bits);
  const inner = descale(x2 * COS_6 - x6 * SIN_6, bits);
  const even0 = descale(sum04 + outer, 1);
  const even1 = descale(difference04 + inner, 1);
  const even2 = descale(difference04 - inner, 1);
  const even3 = descale(sum04 - outer, 1);

  const sum17 = descale(ROOT_HALF * (x1 + x7), bits);
  const difference17 = descale(ROOT_HALF * (x1 - x7), bits);
  const a = descale(difference17 + (x5 << gain), 1);
  const b = descale(sum17 - (x3 << gain), 1);
  const c = descale(difference17 - (x5 << gain), 1);
  const d = descale(sum17 + (x3 << gain), 1);
  const odd0 = descale(a * SIN_3 + d * COS_3, 12);
  const odd1 = descale(b * SIN_1 + c * COS_1, 12);
  const odd2 = descale(b * COS_1 - c * SIN_1, 12);
  const odd3 = descale(a * COS_3 - d * SIN_3, 12);

  block[start] = even0 + odd0;
  block[start + step] = even1 + odd1;
  block[start + 2 * step] = even2 + odd2;
  block[start + 3 * step] = even3 + odd3;
  block[start + 4 * step] = even3 - odd3;
  block[start + 5 * step] = even2 - odd2;
  block[start + 6 * step] = even1 - odd1;
  block[start + 7 * step] = even0 - odd0;
}

/** Turns the 64 coefficients at `from` into the 8×8 samples at `to`, in a picture whose rows are `stride` apart. */
export function inverseDct(
  coefficients: Int16Array,
  from: number,
  quantization: Uint16Array,
  samples: Uint8ClampedArray,
  to: number,
  stride: number,
): void {
  for (let at = 0; at < 64; at++) block[at] = (coefficients[from + at] as number) * (quantization[at] as number);
  for (let row = 0; row < 8; row++) transform(row * 8, 1, 4);
  for (let column = 0; column < 8; column++) transform(column, 8, 0);
  for (let at = 0; at < 64; at++) samples[to + (at >> 3) * stride + (at & 7)] = 128 + descale(block[at] as number, 4);
}

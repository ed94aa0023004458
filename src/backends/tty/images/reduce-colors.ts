import type { Bitmap } from "../../../core.js";

export const CLEAR = -1;

/** The pixels that agree in the top 5 bits of each channel. */
interface Bin {
  count: number;
  readonly sums: [number, number, number];
  entry: number;
}

interface Group {
  readonly bins: Bin[];
  readonly mean: number[];
  /** The channel in which its pixels differ most, and the sum of their squared errors in it. */
  readonly channel: number;
  readonly error: number;
}

const level = (bin: Bin, channel: number): number => (bin.sums[channel] as number) / bin.count;

function groupOf(bins: Bin[]): Group {
  const total = (of: (bin: Bin) => number): number => bins.reduce((sum, bin) => sum + of(bin) * bin.count, 0);
  const mean = [0, 1, 2].map((channel) => total((bin) => level(bin, channel)) / total(() => 1));
  const errors = mean.map((middle, channel) => total((bin) => (level(bin, channel) - middle) ** 2));
  const error = bins.length > 1 ? Math.max(...errors) : 0;
  return { bins, mean, channel: errors.indexOf(error), error };
}

/** A palette for a bitmap, and each pixel's entry in it. A pixel that is mostly clear has none. */
export function reduceColors({ data }: Bitmap, most: number): { palette: number[][]; entries: Int16Array } {
  const table = new Array<Bin | undefined>(1 << 15);
  const bins: Bin[] = [];
  const entries = new Int16Array(data.length / 4).fill(CLEAR);
  for (let at = 0; at < data.length; at += 4) {
    if ((data[at + 3] as number) < 128) continue;
    const red = data[at] as number;
    const green = data[at + 1] as number;
    const blue = data[at + 2] as number;
    const key = ((red >> 3) << 10) | ((green >> 3) << 5) | (blue >> 3);
    let bin = table[key];
    if (!bin) {
      bin = table[key] = { count: 0, sums: [0, 0, 0], entry: 0 };
      bins.push(bin);
    }
    bin.count++;
    bin.sums[0] += red;
    bin.sums[1] += green;
    bin.sums[2] += blue;
    entries[at / 4] = key;
  }

  const groups = bins.length > 0 ? [groupOf(bins)] : [];
  while (groups.length > 0 && groups.length < most) {
    const worst = groups.reduce((found, group) => (group.error > found.error ? group : found));
    if (worst.error === 0) break;
    const isLow = (bin: Bin): boolean => level(bin, worst.channel) <= (worst.mean[worst.channel] as number);
    const halves = [worst.bins.filter(isLow), worst.bins.filter((bin) => !isLow(bin))];
    groups.splice(groups.indexOf(worst), 1, ...halves.map(groupOf));
  }
  groups.forEach((group, entry) => {
    for (const bin of group.bins) bin.entry = entry;
  });
  return { palette: groups.map(({ mean }) => mean), entries: entries.map((key) => table[key]?.entry ?? CLEAR) };
}

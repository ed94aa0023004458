import type { Bitmap } from "triptych-ui";

const FENCE = "```";

export const SAMPLE = String.raw`# Squares and roots

From the quadratic formula to the fractal edge of $z^2 + c$.

![A Julia set](julia)

---

## Complete the square

Each step does the same to both sides, until $x$ stands alone.

${FENCE}morph
a\class{key}{x}^2 + b\class{key}{x} + c = 0
\class{key}{x}^2 + \frac{b}{a}\class{key}{x} = -\frac{c}{a}
\left(\class{key}{x} + \frac{b}{2a}\right)^2 = \frac{b^2 - 4ac}{4a^2}
\class{key}{x} = \frac{-b \pm \sqrt{b^2 - 4ac}}{2a}
${FENCE}

---

## Count the roots

One number decides:

$$
\Delta = b^2 - 4ac
$$

- Two if $\Delta > 0$
- One if $\Delta = 0$
- None if $\Delta < 0$

${FENCE}plot
x: -3 to 3
y: -4 to 6
y = x^2 - 3
y = x^2
y = x^2 + 2
${FENCE}

---

## Square it again

Square a complex number, add $c$, and repeat. A point that never escapes belongs to the **Julia set**:

$$
\sup_{n} \, \lvert z_n \rvert < \infty
$$

Here $c = -0.8 + 0.156i$.

![The Julia set, coloured by how soon each point escapes](julia)
`;

const MOST_STEPS = 200;
const COLORS = [
  [44, 40, 120],
  [40, 130, 200],
  [90, 215, 215],
  [255, 236, 170],
  [255, 150, 110],
];

/** The Julia set of the talk, upright. It fades out where points escape soon, and so suits any background. */
export function julia(width: number, height: number): Bitmap {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    let x = ((Math.floor(pixel / width) - height / 2) * 3.2) / height;
    let y = (((pixel % width) - width / 2) * 3.2) / height;
    let step = 0;
    for (; step < MOST_STEPS && x * x + y * y < 256; step++) {
      const next = x * x - y * y - 0.8;
      y = 2 * x * y + 0.156;
      x = next;
    }
    const smooth = step < MOST_STEPS ? step + 3 - Math.log2(Math.log2(x * x + y * y)) : MOST_STEPS;
    const level = Math.sqrt(Math.max(0, Math.min(1, (smooth - 6) / MOST_STEPS))) * (COLORS.length - 1);
    const [from = [], to = from] = COLORS.slice(Math.floor(level));
    for (const [channel, value] of from.entries())
      data[pixel * 4 + channel] = value + ((to[channel] ?? value) - value) * (level % 1);
    data[pixel * 4 + 3] = level * 400;
  }
  return { width, height, data };
}

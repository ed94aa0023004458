import { type Bitmap, clamp, type VideoSource } from "triptych-ui";

type Rgb = readonly [number, number, number];

const SECONDS = 12;
const RIDGES: Rgb[] = [
  [122, 72, 134],
  [76, 48, 108],
  [38, 28, 70],
];

const mix = (a: Rgb, b: Rgb, share: number): Rgb => {
  const t = clamp(share, 0, 1);
  return [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t, a[2] + (b[2] - a[2]) * t];
};

/** Hills that pass in front of a low sun. `phase` runs from 0 to 1, where the picture comes round again. */
export function scenery(width: number, height: number, phase = 0): Bitmap {
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  const sunY = 0.42 - 0.1 * Math.sin(phase * 2 * Math.PI);
  for (let column = 0; column < width; column++) {
    const x = (column - width / 2) / height;
    const crests = RIDGES.map((_, layer) => {
      const angle = x * (2.2 + layer * 0.4) + phase * 2 * Math.PI * (layer + 1) + layer * 2;
      return (
        0.6 + layer * 0.12 + 0.05 * Math.sin(angle) + 0.025 * Math.sin(3 * angle + 1) + 0.008 * Math.sin(8 * angle)
      );
    });
    for (let row = 0; row < height; row++) {
      const y = row / height;
      const fromSun = Math.sqrt((x - 0.15) ** 2 + (y - sunY) ** 2);
      let color = mix(mix([44, 40, 112], [226, 96, 120], y * 2.2), [255, 190, 110], (y - 0.36) * 3.2);
      color = mix(mix(color, [255, 214, 150], 0.55 - fromSun * 1.5), [255, 244, 208], (0.12 - fromSun) * height);
      for (let layer = 0; layer < RIDGES.length; layer++) {
        if (y > (crests[layer] as number))
          color = mix(color, RIDGES[layer] as Rgb, (y - (crests[layer] as number)) * height);
      }
      data.set(color, (row * width + column) * 4);
    }
  }
  return { width, height, data };
}

/** A video needs no file: a source is anything that gives the frame for a time. */
export const journey: VideoSource = {
  width: 320,
  height: 180,
  duration: SECONDS,
  frameRate: 20,
  frame: ({ time, width, height }) => scenery(width, height, time / SECONDS),
};

function linear(channel: number): number {
  const share = channel / 255;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}

/** The relative luminance of 0xRRGGBB as WCAG 2 defines it, from 0 for black to 1 for white. */
export const luminance = (rgb: number): number =>
  0.2126 * linear(rgb >> 16) + 0.7152 * linear((rgb >> 8) & 255) + 0.0722 * linear(rgb & 255);

/** The WCAG 2 contrast ratio of two colours, from 1 to 21. */
export function contrast(first: number, second: number): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

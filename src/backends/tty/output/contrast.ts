import { blend, packRgb } from "../../../style/color.js";

export { contrast, luminance } from "../../../style/contrast.js";

/** The 0xRRGGBB that is a share of the way from one to another. */
export function mixRgb(from: number, to: number, share: number): number {
  return share < 0.005 ? from : blend(packRgb(to >> 16, (to >> 8) & 255, to & 255, share), from) & 0xffffff;
}

import { clamp } from "../../core.js";

/** Hue in degrees, then saturation and lightness in percent. */
export type Hsl = readonly [hue: number, saturation: number, lightness: number];

/** Three or six hex digits, with or without the `#`, as `#rrggbb`. */
export function parseHex(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text.trim())?.[1]?.toLowerCase();
  return digits && `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
}

export function toHex([hue, saturation, lightness]: Hsl): string {
  const light = lightness / 100;
  const reach = (saturation / 100) * Math.min(light, 1 - light);
  const channel = (centre: number): string => {
    const away = Math.abs(((hue - centre + 540) % 360) - 180);
    const level = light + reach * clamp((90 - away) / 30, -1, 1);
    return (256 + Math.round(level * 255)).toString(16).slice(1);
  };
  return `#${channel(0)}${channel(120)}${channel(240)}`;
}

export function toHsl(hex: string): Hsl {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const [chroma, light] = [most - least, (most + least) / 2];
  if (chroma === 0) return [0, 0, light * 100];
  const sector =
    most === red
      ? (green - blue) / chroma + 6
      : most === green
        ? (blue - red) / chroma + 2
        : (red - green) / chroma + 4;
  return [(sector * 60) % 360, (100 * chroma) / (1 - Math.abs(2 * light - 1)), light * 100];
}

export const SWATCH_COLUMNS = 10;

/** Nine hues and a grey, in three tones. */
export function defaultSwatches(): string[] {
  const hues = [0, 28, 48, 125, 172, 200, 225, 270, 325];
  const row = (lightness: number, grey: string): string[] => [...hues.map((hue) => toHex([hue, 75, lightness])), grey];
  return [...row(75, "#ffffff"), ...row(55, "#808080"), ...row(35, "#000000")];
}

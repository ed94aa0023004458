/** The nearest number to `value` in a range. Where the ends have crossed, `min` wins, as in CSS. */
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

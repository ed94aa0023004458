/** The number a share of the way from one to another. It is exact at both ends, and where the two are the same. */
export const lerp = (from: number, to: number, share: number): number =>
  share === 1 ? to : from + (to - from) * share;

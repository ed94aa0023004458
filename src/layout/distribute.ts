import type { Distribute } from "../style/computed.js";

/** The spare room that goes before the first of `count` things. */
export function leadingSpace(how: Distribute | "stretch" | "normal", spare: number, count: number): number {
  if (how === "flex-end") return spare;
  if (how === "center") return spare / 2;
  if (spare <= 0) return 0;
  return how === "space-around" ? spare / count / 2 : how === "space-evenly" ? spare / (count + 1) : 0;
}

/** The spare room that goes between each two. */
export function spaceBetween(how: Distribute | "stretch" | "normal", spare: number, count: number): number {
  if (spare <= 0 || count < 2) return 0;
  if (how === "space-between") return spare / (count - 1);
  return how === "space-around" ? spare / count : how === "space-evenly" ? spare / (count + 1) : 0;
}

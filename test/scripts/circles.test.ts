import { expect, test } from "vitest";
import { findCircles, loadedImports } from "../../scripts/circles.js";

test("only imports that load a module as the file loads count", () => {
  const source = `
    import type { A } from "./erased.js";
    export type { B } from "./erased-too.js";
    import { type C } from "./kept.js";
    import "./effect.js";
    export * from "./all.js";
    export const later = () => import("./later.js");`;
  expect(loadedImports("file.ts", source)).toEqual(["./kept.js", "./effect.js", "./all.js"]);
});

test("a circle is found and named, and a diamond is not one", () => {
  const graph = (edges) => new Map(Object.entries(edges));
  expect(findCircles(graph({ a: ["b", "c"], b: ["d"], c: ["d"] }))).toEqual([]);
  expect(findCircles(graph({ a: ["b"], b: ["c"], c: ["d", "b"] }))).toEqual([["b", "c", "b"]]);
});

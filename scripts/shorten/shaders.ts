import ts from "typescript";
import { type Edit, forEachNode, replace } from "./edits.js";

/** It keeps the line of a directive, and a space between two operators, which might otherwise become one. */
const compact = (glsl: string): string =>
  glsl
    .replace(/\/\/.*/g, "")
    .replace(/(?<!#version 300 es)\n/g, " ")
    .replace(/ +/g, " ")
    .replace(/(?<![-+*/<>=&|]) (?=[-+*/<>=&|?:(){},;])|(?<=[-+*/<>=&|?:(){,;]|;\s*}) (?![-+*/<>=&|])/g, "");

/** The edits that take comments and spare spaces out of GLSL, which a bundler sees only as a string. */
export function compactShaders(sources: readonly ts.SourceFile[]): Edit[] {
  const edits: Edit[] = [];
  forEachNode(sources, (node) => {
    if (!ts.isTemplateExpression(node) || !node.head.text.startsWith("#version 300 es\n")) return;
    for (const part of [node.head, ...node.templateSpans.map(({ literal }) => literal)]) {
      edits.push(replace(part, compact(part.getText())));
    }
  });
  return edits;
}

import ts from "typescript";
import { type Edit, replace } from "./edits.js";

/**
 * The edits that turn `const name = () => …` at the top of a file into a function declaration. esbuild names such a
 * variable twice in a module that it wraps, as it does most of them in a bundle that is not split.
 */
export function declareFunctions(sources: readonly ts.SourceFile[]): Edit[] {
  return sources.flatMap(({ fileName: file, statements }) =>
    statements.filter(ts.isVariableStatement).flatMap(({ declarationList: list }) => {
      const [{ name, initializer: arrow } = {}, second] = list.declarations;
      if (second || !(list.flags & ts.NodeFlags.Const) || !name || !arrow || !ts.isArrowFunction(arrow)) return [];
      if (arrow.modifiers) return [];
      const { body, equalsGreaterThanToken: token } = arrow;
      const [open, close] = ts.isBlock(body) ? ["", ""] : ["{ return (", "); }"];
      return [
        { file, start: list.getStart(), end: arrow.getStart(), text: `function ${name.getText()}` },
        replace(token, open),
        { file, start: body.end, end: body.end, text: close },
      ];
    }),
  );
}

import ts from "typescript";

/**
 * What a file imports as it loads. `import type` is erased, and `import()` runs later, so neither counts. Under
 * `verbatimModuleSyntax`, `import { type A }` still loads its module.
 */
export function loadedImports(file: string, source: string): string[] {
  return ts.createSourceFile(file, source, ts.ScriptTarget.Latest).statements.flatMap((statement) => {
    const loads =
      (ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly) ||
      (ts.isExportDeclaration(statement) && !statement.isTypeOnly);
    const specifier = loads ? statement.moduleSpecifier : undefined;
    return specifier && ts.isStringLiteral(specifier) ? specifier.text : [];
  });
}

/** Circles in a graph of imports, each as a path that ends where it began. There is at least one if the graph has any. */
export function findCircles(imports: ReadonlyMap<string, readonly string[]>): string[][] {
  const circles: string[][] = [];
  const finished = new Set<string>();
  const visit = (file: string, path: readonly string[]): void => {
    if (finished.has(file)) return;
    if (path.includes(file)) {
      circles.push([...path.slice(path.indexOf(file)), file]);
      return;
    }
    for (const target of new Set(imports.get(file))) visit(target, [...path, file]);
    finished.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

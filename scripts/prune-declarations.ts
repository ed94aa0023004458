import ts from "typescript";

/**
 * Gives the text of each declaration file that some entry files reach, without the declarations and imports that they
 * do not. A bundler of declarations would also do this, but it renames types that share a name, and editors show that.
 */
export function pruneDeclarations(entries: readonly string[]): Map<string, string> {
  // Names are only followed here, and no type is checked, so the standard library is not needed.
  const options: ts.CompilerOptions = { module: ts.ModuleKind.Preserve, noLib: true, types: [] };
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const files = new Set<ts.SourceFile>();
  const kept = new Set<ts.Node>();
  const seen = new Set<ts.Symbol>();

  function keepFile(file: ts.SourceFile): void {
    if (files.has(file)) return;
    files.add(file);
    for (const statement of file.statements) {
      const addsToAnother = ts.isModuleDeclaration(statement) && !(statement.flags & ts.NodeFlags.Namespace);
      if (addsToAnother || ts.isExportDeclaration(statement)) keepStatement(statement);
    }
  }

  function keepExportsOf(specifier: ts.Node): void {
    const module = checker.getSymbolAtLocation(specifier);
    if (module) checker.getExportsOfModule(module).forEach(keepSymbol);
  }

  function keepStatement(statement: ts.Node): void {
    if (kept.has(statement)) return;
    kept.add(statement);
    if (ts.isExportDeclaration(statement) && !statement.exportClause)
      keepExportsOf(statement.moduleSpecifier as ts.Node);
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node) || ts.isStringLiteral(node)) keepSymbol(checker.getSymbolAtLocation(node));
      node.forEachChild(visit);
    };
    visit(statement);
  }

  function keepSymbol(symbol: ts.Symbol | undefined): void {
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    for (const node of symbol.declarations ?? []) {
      if (program.isSourceFileFromExternalLibrary(node.getSourceFile())) continue;
      keepFile(node.getSourceFile());
      const statement = ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));
      if (statement && ts.isImportDeclaration(statement)) {
        kept.add(node).add(statement);
        keepSymbol(checker.getSymbolAtLocation(statement.moduleSpecifier));
      } else if (statement) keepStatement(statement);
    }
    if (symbol.flags & ts.SymbolFlags.Alias) keepSymbol(checker.getImmediateAliasedSymbol(symbol));
  }

  function textOf(statement: ts.Statement): string {
    const names = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
    if (!names || !ts.isNamedImports(names)) return statement.getFullText();
    const used = names.elements.filter((name) => kept.has(name)).map((name) => name.getText());
    return statement.getFullText().replace(names.getText(), () => `{ ${used.join(", ")} }`);
  }

  for (const entry of entries) {
    const file = program.getSourceFile(entry) as ts.SourceFile;
    keepFile(file);
    keepExportsOf(file);
  }
  return new Map(
    [...files].map(({ fileName, statements }) => {
      const text = statements.filter((statement) => kept.has(statement)).map(textOf);
      return [fileName, `${text.join("").trim() || "export {};"}\n`];
    }),
  );
}

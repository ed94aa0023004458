import ts from "typescript";

export const isOwn = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes("/node_modules/");

export const isPrivate = (node: ts.Declaration): boolean =>
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;

export const isClassMember = (node: ts.Node): boolean =>
  ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);

/** An internal member of an interface is not hidden, since plain data may go to another process or into a file. */
const isHidden = (node: ts.Declaration): boolean =>
  isPrivate(node) || (isClassMember(node) && ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal"));

/** The name of every member that a user can reach from the exports of some files. */
export function publicNames(checker: ts.TypeChecker, entries: readonly ts.SourceFile[]): Set<string> {
  const names = new Set<string>();
  const types = new Set<ts.Type | undefined>();
  const visited = new Set<ts.Node>();
  const isNew = (item: ts.Node): boolean => !visited.has(item) && Boolean(visited.add(item));

  for (const entry of entries) {
    for (const given of checker.getExportsOfModule(checker.getSymbolAtLocation(entry) as ts.Symbol)) {
      const symbol = given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
      types.add(checker.getTypeOfSymbol(symbol)).add(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  // The set grows as it is read. A generic type has endless instances, so each declaration is followed only once.
  for (const type of types) {
    if (!type) continue;
    const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    for (const inner of [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(type.aliasTypeArguments ?? []),
      ...(isReference ? checker.getTypeArguments(type as ts.TypeReference) : []),
      ...checker.getIndexInfosOfType(type).map((info) => info.type),
      checker.getBaseConstraintOfType(type),
    ]) {
      types.add(inner);
    }
    for (const { declaration } of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (!declaration || !isOwn(declaration) || isHidden(declaration) || !isNew(declaration)) continue;
      const signature = checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration) as ts.Signature;
      for (const parameter of signature.parameters) types.add(checker.getTypeOfSymbol(parameter));
      types.add(signature.getReturnType());
    }
    for (const { name, declarations = [] } of type.getProperties()) {
      for (const declaration of declarations.filter((each) => isOwn(each) && !isHidden(each))) {
        names.add(name);
        types.add(checker.getTypeAtLocation(declaration));
      }
    }
  }
  return names;
}

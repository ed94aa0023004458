import ts from "typescript";
import { forEachNode } from "./edits.js";
import { isOwn } from "./public-names.js";

/** The names of the members that some files declare. */
export function memberNames(files: readonly ts.SourceFile[]): Set<string> {
  const names = new Set<string>();
  forEachNode(files, (node) => {
    if ((ts.isTypeElement(node) || ts.isClassElement(node)) && node.name && ts.isIdentifier(node.name)) {
      names.add(node.name.text);
    }
  });
  return names;
}

/** Adds the members of an interface and of those inside it. Classes are left out, since only Triptych makes those. */
function addMembers(checker: ts.TypeChecker, outermost: ts.Type, names: Set<string>): void {
  // The set grows as it is read.
  const types = new Set([outermost]);
  for (const type of types) {
    const inner = [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(checker.isArrayType(type) ? checker.getTypeArguments(type as ts.TypeReference) : []),
    ];
    for (const { declaration } of type.getCallSignatures()) {
      if (declaration?.type && isOwn(declaration)) inner.push(checker.getTypeAtLocation(declaration.type));
    }
    for (const { name, declarations = [] } of type.getProperties()) {
      for (const each of declarations.filter((node) => isOwn(node) && ts.isTypeElement(node))) {
        names.add(name);
        inner.push(checker.getTypeAtLocation(each));
      }
    }
    for (const each of inner) types.add(each);
  }
}

/** Whether a value may come from outside Triptych: its type is unknown, or is one that the platform declares. */
function isFromOutside(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some(isFromOutside);
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) || type.symbol?.name === "globalThis") return true;
  return type.symbol?.declarations?.some((each) => !isOwn(each)) === true;
}

/** The names that code may reach in a way that the compiler does not follow. */
export function namesToKeep(program: ts.Program, sources: readonly ts.SourceFile[]): Set<string> {
  const checker = program.getTypeChecker();
  // The platform calls methods such as `then` and `toString` on objects of any type.
  const language = program.getSourceFiles().filter(({ fileName }) => /\/lib\.es[^/]*$/.test(fileName));
  const kept = memberNames(language).add("toJSON").add("handleEvent");
  forEachNode(sources, (node) => {
    if (ts.isStringLiteralLike(node)) kept.add(node.text);
    // A cast may describe a feature of the platform that its types do not have yet.
    if (ts.isAsExpression(node) && isFromOutside(checker.getTypeAtLocation(node.expression))) {
      addMembers(checker, checker.getTypeAtLocation(node), kept);
    }
    if (!ts.isExpressionWithTypeArguments(node)) return;
    for (const { name, declarations } of checker.getTypeAtLocation(node).getProperties()) {
      if (!declarations?.every(isOwn)) kept.add(name);
    }
  });
  return kept;
}

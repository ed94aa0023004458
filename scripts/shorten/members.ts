import ts from "typescript";
import { type Edit, forEachNode, replace } from "./edits.js";
import { memberNames, namesToKeep } from "./kept-names.js";
import { isClassMember, isOwn, isPrivate } from "./public-names.js";
import { ShortNames } from "./short-names.js";

/*
 * Gives short names to the members that only Triptych's own code can use. There are two kinds.
 *
 * - A private member is reached only inside its class, so it is renamed by itself.
 * - Any other member may stand in for one of the same name, since types are structural. Such a name is therefore changed
 *   on all of Triptych's types or on none. It is kept at the least doubt: see `namesToKeep` and `mayRename`.
 */

/**
 * Interfaces in other folders may describe a library's objects, a file's contents or messages between processes. A class
 * outside these and the widgets may imitate another's, as the SVG backend's does a canvas's context.
 */
const ENGINE = /\/src\/(text|state|style|motion|view|layout|paint|events|app|raster|backends\/webgl)\//;
const WIDGETS = /\/src\/widgets\//;

/** The page of a served app and the image decoder's thread are built apart, with their names in full. */
const BUILT_APART = /\/src\/(serve|graphics\/media\/worker)\//;

/** A place where the source names a member, and the declarations that the compiler finds for it. */
interface Use {
  readonly name: ts.Identifier;
  readonly declarations: readonly ts.Declaration[];
}

/** Gives undefined for an identifier that names no member, and no declarations where the compiler knows of none. */
function declarationsOf(checker: ts.TypeChecker, name: ts.Identifier): readonly ts.Declaration[] | undefined {
  const parent = name.parent as ts.NamedDeclaration;
  const membersOf = (type: ts.Type | undefined): ts.Symbol[] =>
    (type?.isUnion() ? type.types : type ? [type] : []).flatMap((each) => each.getProperty(name.text) ?? []);
  if (ts.isBindingElement(parent)) {
    const namesMember = ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken;
    if (!namesMember || (parent.propertyName ?? parent.name) !== name) return undefined;
    return membersOf(checker.getApparentType(checker.getTypeAtLocation(parent.parent))).flatMap(
      (member) => member.declarations ?? [],
    );
  }
  if (parent.name !== name) return undefined;
  if (ts.isPropertyAccessExpression(parent)) return checker.getSymbolAtLocation(name)?.declarations ?? [];
  if (ts.isJsxAttribute(parent)) return [];
  if (ts.isObjectLiteralExpression(parent.parent)) {
    // A key that no type declares may belong to a table, whose keys are data.
    return membersOf(checker.getContextualType(parent.parent)).flatMap((member) => member.declarations ?? []);
  }
  return isClassMember(parent) || ts.isTypeElement(parent) ? [parent] : undefined;
}

/** `isForeign` says that a library or the platform has a member of the same name, which an interface might describe. */
function mayRename({ name, declarations }: Use, isForeign: boolean): boolean {
  if (BUILT_APART.test(name.getSourceFile().fileName)) return false;
  const isInternal = (node: ts.Declaration): boolean => {
    const { fileName } = node.getSourceFile();
    if (!isOwn(node) || !ENGINE.test(fileName)) return isOwn(node) && isClassMember(node) && WIDGETS.test(fileName);
    return isClassMember(node) || (ts.isTypeElement(node) && !isForeign);
  };
  return declarations.length > 0 && declarations.every(isInternal);
}

/** Whether its class has a string with a member's name, as in `this["name"]`. */
function isNamedByString(member: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(member)?.getText();
  let found = false;
  forEachNode([ts.findAncestor(member, ts.isClassLike) ?? member], (node) => {
    found ||= ts.isStringLiteralLike(node) && node.text === name;
  });
  return found;
}

/** An object of any class could stand in for a type that has an optional member, and a literal has no class. */
const isOnlyOnInstances = ({ name, declarations }: Use): boolean =>
  !ts.isObjectLiteralExpression(name.parent.parent) &&
  declarations.every(
    (each) => isPrivate(each) || (isClassMember(each) && !(each as ts.PropertyDeclaration).questionToken),
  );

/** A member that Triptych only ever reads must belong to somebody else's object. */
const givesValue = ({ name: { parent } }: Use): boolean =>
  isClassMember(parent) || ts.isObjectLiteralExpression(parent.parent);

function isPrivateAround(name: ts.Identifier): boolean {
  const isIt = (member: ts.NamedDeclaration): boolean => isPrivate(member) && member.name?.getText() === name.text;
  const declares = (node: ts.Node): boolean =>
    ts.isClassLike(node) &&
    node.members.some((member) => (ts.isConstructorDeclaration(member) ? member.parameters.some(isIt) : isIt(member)));
  return ts.findAncestor(name, declares) !== undefined;
}

/** The edits that rename members in `sources`. `published` has the names that users can reach. */
export function renameMembers(
  program: ts.Program,
  sources: readonly ts.SourceFile[],
  published: ReadonlySet<string>,
): Edit[] {
  const checker = program.getTypeChecker();
  const declared = new Set<string>();
  forEachNode(sources, (node) => {
    const { name } = node as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name) && (isClassMember(node) || ts.isTypeElement(node))) declared.add(name.text);
  });

  const kept = new Set([...published, ...namesToKeep(program, sources)]);
  /** The uses that must change together: those of one private member, or all others of one name. */
  const groups = new Map<ts.Declaration | string, Use[]>();
  forEachNode(sources, (name) => {
    if (!ts.isIdentifier(name) || !declared.has(name.text)) return;
    // Asking the compiler is slow, and a name that is kept can change only as a private member of a class around it.
    if (kept.has(name.text) && !isPrivateAround(name)) return;
    const declarations = declarationsOf(checker, name);
    if (!declarations || (declarations.length > 0 && !declarations.some(isOwn))) return;
    // A getter and its setter are two declarations of one member.
    const member = declarations[0] && checker.getSymbolAtLocation(ts.getNameOfDeclaration(declarations[0]) ?? name);
    const key = member?.declarations?.find(isPrivate) ?? name.text;
    groups.set(key, [...(groups.get(key) ?? []), { name, declarations }]);
  });

  const foreign = memberNames(program.getSourceFiles().filter((file) => !isOwn(file)));
  const names = new ShortNames(checker, sources, new Set([...foreign, ...kept]));
  const newNames = new Map<ts.Node, string>();
  for (const [key, uses] of groups) {
    const isKept =
      typeof key === "string"
        ? kept.has(key) || !uses.some(givesValue) || !uses.every((use) => mayRename(use, foreign.has(key)))
        : isNamedByString(key);
    if (isKept) continue;
    const newName = uses.every(isOnlyOnInstances)
      ? names.within(uses.flatMap((use) => use.declarations))
      : names.unique();
    for (const { name } of uses) newNames.set(name, newName);
  }
  return editsOf(checker, sources, newNames);
}

/** Also renames the uses of a constructor's parameter that declares a member, and writes out shorthands. */
function editsOf(checker: ts.TypeChecker, sources: readonly ts.SourceFile[], newNames: Map<ts.Node, string>): Edit[] {
  const edits: Edit[] = [];
  const variableName = (name: ts.Identifier): string | undefined => {
    if (!ts.findAncestor(name, ts.isConstructorDeclaration)) return undefined;
    const symbol = checker.getShorthandAssignmentValueSymbol(name.parent) ?? checker.getSymbolAtLocation(name);
    const declaration = symbol?.valueDeclaration;
    return declaration && ts.isParameter(declaration) ? newNames.get(declaration.name) : undefined;
  };
  forEachNode(sources, (name) => {
    if (!ts.isIdentifier(name)) return;
    const { parent, text } = name;
    const [member, variable] = [newNames.get(name), variableName(name)];
    if (!member && !variable) return;
    const isShorthand =
      ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);
    const isBoth = isShorthand && parent.name === name;
    edits.push(replace(name, isBoth ? `${member ?? text}: ${variable ?? text}` : ((member ?? variable) as string)));
  });
  return edits;
}

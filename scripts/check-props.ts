import { relative } from "node:path";
import ts from "typescript";
import { ROOT } from "./entries.js";
import { isOurs, publicApi } from "./public-api.js";

const STATES_DEFAULT = /\b(defaults?|unless|left out|without (it|one|this))\b/i;
/** Leaving out a handler, a ref or the children does nothing, so these have no default to state. */
const HAS_NO_DEFAULT = /^(on[A-Z].*|ref|.*Ref|children)$/;

/** Each type that a component takes as its props. Overloads and unions give several. */
function propsOfComponents(): ts.Type[] {
  const { checker, exports } = publicApi();
  const isComponent = ({ name, flags }: ts.Symbol): boolean => /^[A-Z]/.test(name) && !!(flags & ts.SymbolFlags.Value);
  const callsOf = (symbol: ts.Symbol): readonly ts.Signature[] => checker.getTypeOfSymbol(symbol).getCallSignatures();
  const exported = exports.map(({ symbol }) => symbol);
  // A function such as `createNavigator` returns components.
  const returned = exported.flatMap(callsOf).flatMap((call) => call.getReturnType().getProperties());
  return [...exported, ...returned].filter(isComponent).flatMap((component) =>
    callsOf(component).flatMap(({ parameters: [props] }) => {
      const type = props && checker.getTypeOfSymbol(props);
      return type?.isUnion() ? type.types : (type ?? []);
    }),
  );
}

/** The types of ours that a declaration names, and that no entry point exports. */
function unexportedIn(node: ts.Node | undefined): string[] {
  const { checker, exports, target } = publicApi();
  if (!node || ts.isIndexedAccessTypeNode(node)) return [];
  const found = ts.isTypeReferenceNode(node) ? checker.getSymbolAtLocation(node.typeName) : undefined;
  const symbol = found && target(found);
  const isHidden =
    symbol?.declarations?.some(isOurs) &&
    !(symbol.flags & ts.SymbolFlags.TypeParameter) &&
    !exports.some((each) => each.symbol === symbol);
  const names = symbol && isHidden ? [symbol.name] : [];
  node.forEachChild((child) => void names.push(...unexportedIn(child)));
  return names;
}

/**
 * Checks that every prop of every component has hover text, that an optional one says what holds without it, and that
 * whoever wraps a component can import the type of its props and the types of those that are its own.
 */
export function propFaults(): string[] {
  const { checker, exports } = publicApi();
  const propsOf = (name: string): Set<ts.Declaration | undefined> => {
    const type = checker.getDeclaredTypeOfSymbol(exports.find((each) => each.name === name)?.symbol as ts.Symbol);
    return new Set(type.getProperties().map((prop) => prop.declarations?.[0]));
  };
  // The values of these are named as `BoxProps["margin"]`.
  const common = propsOf("BoxProps");
  const faults = new Set<string>();

  for (const props of propsOfComponents()) {
    for (const prop of props.getProperties()) {
      const node = prop.declarations?.[0];
      const where = node ? relative(ROOT, node.getSourceFile().fileName) : "a mapped type";
      const text = ts.displayPartsToString(prop.getDocumentationComment(checker)).replace(/\s+/g, " ");
      const needsDefault = prop.flags & ts.SymbolFlags.Optional && !HAS_NO_DEFAULT.test(prop.name);
      if (!text) faults.add(`No hover text: ${prop.name} in ${where}`);
      else if (needsDefault && !STATES_DEFAULT.test(text)) {
        faults.add(`No default, such as "Defaults to 0": ${prop.name} in ${where}`);
      }
      if (common.has(node)) continue;
      for (const name of unexportedIn(node)) faults.add(`Not exported: ${name}, which ${prop.name} in ${where} takes`);
    }
  }
  for (const { name, symbol } of exports.filter((each) => /^[A-Z]/.test(each.name))) {
    for (const node of symbol.declarations?.filter(ts.isFunctionDeclaration) ?? []) {
      for (const type of unexportedIn(node.parameters[0]?.type))
        faults.add(`Not exported: ${type}, which <${name}> takes`);
    }
  }
  return [...faults];
}

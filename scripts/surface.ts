import ts from "typescript";
import { isOurs, publicApi } from "./public-api.js";

/** One exported name, or one member of one. */
export interface Item {
  /** Such as `triptych-ui/tty RunOptions.mode?: "fullscreen"`. Each choice of a union is an item, so adding one loses none. */
  readonly line: string;
  readonly undocumented?: boolean;
}

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

function isPublic(node: ts.Declaration): boolean {
  const hidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const internal = /@internal/.test(node.getFullText().slice(0, node.getLeadingTriviaWidth()));
  return isOurs(node) && !hidden && !internal;
}

/** Everything that the package exports. A type of ours that is only referred to is listed too, marked `~`. */
export function surface(): Item[] {
  const { checker, exports, target } = publicApi();
  const names = new Map<ts.Symbol, string>();
  const items: Item[] = [];

  for (const { specifier, name, symbol } of exports) {
    const line = `${specifier} ${name}`;
    items.push({
      line,
      undocumented: symbol.declarations?.some(isOurs) && symbol.getDocumentationComment(checker).length === 0,
    });
    if (!names.has(symbol)) names.set(symbol, line);
  }

  const follow = (node: ts.Node | undefined): void => {
    if (!node || ts.isBlock(node)) return;
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node)
        ? node.expression
        : undefined;
    const found = name && checker.getSymbolAtLocation(name);
    const symbol = found && target(found);
    const named = ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class;
    if (symbol && symbol.flags & named && symbol.declarations?.some(isOurs) && !names.has(symbol))
      names.set(symbol, `~ ${symbol.name}`);
    node.forEachChild(follow);
  };
  const written = (node: ts.Node): string =>
    node
      .getText()
      .replace(/\/\*[\s\S]*?\*\//g, "")
      .replace(/\s+/g, " ");
  const choices = (type: ts.TypeNode): string[] =>
    ts.isUnionTypeNode(type) ? type.types.map(written) : [written(type)];
  const add = (...lines: string[]): number => items.push(...lines.map((line) => ({ line })));

  const signatureOf = (signature: ts.Signature): string => {
    const parameters = signature.parameters.map((parameter) => {
      const node = parameter.valueDeclaration as ts.ParameterDeclaration;
      follow(node.type);
      const type = checker.typeToString(checker.getTypeOfSymbol(parameter), undefined, FORMAT);
      return `${node.dotDotDotToken ? "..." : ""}${type}${node.questionToken || node.initializer ? "?" : ""}`;
    });
    follow(signature.declaration?.type);
    return `(${parameters.join(", ")}): ${checker.typeToString(signature.getReturnType(), undefined, FORMAT)}`;
  };
  const addValue = (name: string, symbol: ts.Symbol, node: ts.Declaration): void => {
    const type = checker.getTypeOfSymbol(symbol);
    const declared = ts.isPropertySignature(node) ? node.type : undefined;
    const calls = checker.getNonNullableType(type).getCallSignatures();
    follow((node as { type?: ts.TypeNode }).type);
    if (declared) add(...choices(declared).map((choice) => `${name}: ${choice}`));
    else if (calls.length > 0) add(...calls.map((call) => name + signatureOf(call)));
    else if (ts.isVariableDeclaration(node) && type.flags & ts.TypeFlags.Object) addMembers(name, type.getProperties());
    else add(`${name}: ${checker.typeToString(type, undefined, FORMAT)}`);
  };
  const addMembers = (name: string, members: readonly ts.Symbol[]): void => {
    for (const member of members) {
      const node = member.declarations?.[0];
      if (node && isPublic(node))
        addValue(`${name}.${member.name}${member.flags & ts.SymbolFlags.Optional ? "?" : ""}`, member, node);
    }
  };

  // The map grows as it is read, by the types that are referred to.
  for (const [symbol, name] of names) {
    for (const node of symbol.declarations?.filter(isOurs) ?? []) {
      if (ts.isTypeAliasDeclaration(node)) {
        follow(node.type);
        add(...choices(node.type).map((choice) => `${name} = ${choice}`));
      } else if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
        const bases = node.heritageClauses?.flatMap((clause) => [...clause.types]) ?? [];
        bases.forEach(follow);
        add(...bases.map((base) => `${name} extends ${written(base)}`));
        const all = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
        addMembers(
          name,
          all.filter((member) => ts.findAncestor(member.declarations?.[0], (outer) => outer === node)),
        );
      } else if (!ts.isModuleDeclaration(node)) addValue(name, symbol, node);
    }
  }
  return items;
}

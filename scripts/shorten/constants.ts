import ts from "typescript";
import { type Edit, forEachNode, replace } from "./edits.js";
import { isOwn } from "./public-names.js";

function isTopLevelConstant(checker: ts.TypeChecker, name: ts.Node): boolean {
  const given = ts.isIdentifier(name) ? checker.getSymbolAtLocation(name) : undefined;
  const symbol = given && given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !isOwn(declaration) || ts.getNameOfDeclaration(declaration) === name) return false;
  const statement = ts.findAncestor(declaration, (node) => ts.isStatement(node) || ts.isFunctionLike(node));
  if (!statement || !ts.isVariableStatement(statement) || !ts.isSourceFile(statement.parent)) return false;
  return (statement.declarationList.flags & ts.NodeFlags.Const) !== 0;
}

/** Whether an identifier stands where a number could not: in a type, an import or export, a key or a shorthand. */
const isNotValue = (node: ts.Node): boolean =>
  (node.parent as ts.NamedDeclaration).name === node ||
  ts.isImportOrExportSpecifier(node.parent) ||
  ts.findAncestor(node, ts.isTypeQueryNode) !== undefined;

/**
 * The edits that write out a constant whose type is one number, such as `TAB_STOP` or `State.hover`. Bundlers do not do
 * this for code that is split into chunks, and each name would cost a variable.
 */
export function inlineConstants(checker: ts.TypeChecker, sources: readonly ts.SourceFile[]): Edit[] {
  const edits: Edit[] = [];
  forEachNode(sources, (node) => {
    const name = ts.isPropertyAccessExpression(node) ? node.expression : node;
    if (!ts.isIdentifier(name) || !/^[A-Z]/.test(name.text) || isNotValue(name)) return;
    if (!isTopLevelConstant(checker, name)) return;
    // This is the declared type. The type at this place could have been narrowed by a comparison.
    const given = checker.getSymbolAtLocation(node);
    const type = given && checker.getTypeOfSymbol(given);
    if (type?.isNumberLiteral()) edits.push(replace(node, `(${type.value})`));
  });
  return edits;
}

import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { ROOT } from "./entries.js";
import { publicApi } from "./public-api.js";

const FOLDER = "test/types";

/**
 * Checks that every generic function, class and component has a `typeTest` of its own, with an inferred type and a
 * wrong use in it, and that every generic type is given arguments somewhere in those tests.
 */
export function typeTestFaults(): string[] {
  const { checker, exports } = publicApi();
  const files = readdirSync(ROOT + FOLDER).map((file) => readFileSync(`${ROOT}${FOLDER}/${file}`, "utf8"));
  const source = files.join("\n");
  const tests = new Map(
    [...source.matchAll(/^typeTest\("(.+?)",(.*?)^\}\);/gms)].map(([, name, body]) => [name, body]),
  );
  const seen = new Set<ts.Symbol>();

  return exports.flatMap(({ specifier, name, symbol }) => {
    if (seen.has(symbol)) return [];
    seen.add(symbol);
    const title = `${specifier} ${name}`.replace(/^triptych-ui[ /]/, "");
    const type = symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined;
    const signatures = [...(type?.getCallSignatures() ?? []), ...(type?.getConstructSignatures() ?? [])];
    if (signatures.some(({ typeParameters }) => typeParameters)) {
      const body = tests.get(title) ?? "";
      const isTested = body.includes("typeOf(") && body.includes("@ts-expect-error");
      return isTested ? [] : `No typeTest("${title}") in ${FOLDER} with both typeOf() and @ts-expect-error`;
    }
    const isGeneric = symbol.declarations?.some(
      (node) => (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) && node.typeParameters,
    );
    return isGeneric && !new RegExp(`\\b${name}<`).test(source) ? `No use of the type ${title} in ${FOLDER}` : [];
  });
}

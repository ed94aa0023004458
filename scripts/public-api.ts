import ts from "typescript";
import { ENTRIES, ROOT } from "./entries.js";

/** One name that an entry point exports. */
export interface Export {
  readonly specifier: string;
  readonly name: string;
  readonly symbol: ts.Symbol;
}

/** The package's exports, as the compiler sees them. */
export interface PublicApi {
  readonly checker: ts.TypeChecker;
  readonly exports: readonly Export[];
  /** Follows imports and exports back to the declaration that they stand for. */
  target(symbol: ts.Symbol): ts.Symbol;
}

export const isOurs = (node: ts.Node): boolean =>
  node.getSourceFile().fileName.startsWith(`${ROOT.replaceAll("\\", "/")}src/`);

function load(): PublicApi {
  const config = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(
    ENTRIES.map(({ source }) => source),
    options,
  );
  const checker = program.getTypeChecker();
  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exports = ENTRIES.flatMap(({ specifier, source }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.SourceFile) as ts.Symbol;
    return checker.getExportsOfModule(module).map((each) => ({ specifier, name: each.name, symbol: target(each) }));
  });
  return { checker, exports, target };
}

let loaded: PublicApi | undefined;

/** Compiling the source takes seconds, so all the checks share one result. */
export function publicApi(): PublicApi {
  loaded ??= load();
  return loaded;
}

import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ENTRIES, ROOT } from "../../scripts/entries.js";
import { write } from "./install.js";

export const VITEST_VERSIONS = [3, 4, 5];

const matcherTest = (entry, runner) => `import "triptych-ui/${entry}"; import { expect } from "${runner}";
  declare const ui: import("triptych-ui/testing").Harness;
  expect(ui).toMatchScreen("name");
  export const done: Promise<void> = expect(ui).toMatchImage({ tolerance: 1 });
  // @ts-expect-error A name is text.
  expect(ui).toMatchScreen(1);`;

/** A library's own declarations must be able to name the types that it leaves to be inferred. */
const LIBRARY = `import * as T from "triptych-ui";
  export const Card = (props: T.BoxProps) => <T.Box {...props} />;
  export const useParts = () => [T.computed(() => 1), T.createResource(() => 1), T.useApp(), T.useLocale()] as const;
  export const orZero = (given?: T.Reactive<number>) => given ?? 0;
  export const titleOf = (props: T.BoxProps) => props.title;
  export const { Navigator, RouteLink } = T.createNavigator<{ home: undefined }>();`;

/** The errors in some files and in the package's declarations. Those in other packages are not ours to mend. */
function errorsIn(folder, files, paths) {
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    {
      strict: true,
      noUncheckedIndexedAccess: true,
      declaration: true,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2022.d.ts"],
      types: [],
      module: ts.ModuleKind.NodeNext,
      jsx: ts.JsxEmit.ReactJSX,
      jsxImportSource: "triptych-ui",
      paths,
    },
  );
  const ours = program.getSourceFiles().filter(({ fileName }) => !/node_modules\/(?!triptych-ui)/.test(fileName));
  const errors = ours.flatMap((file) => [
    ...program.getSemanticDiagnostics(file),
    ...program.getDeclarationDiagnostics(file),
  ]);
  const host = { getCurrentDirectory: () => folder, getCanonicalFileName: String, getNewLine: () => "\n" };
  return ts.formatDiagnostics([...program.getOptionsDiagnostics(), ...errors], host);
}

/** The tests of the published types, in a project that has every test runner. */
export function declarationTests(given) {
  test("every entry point compiles without skipLibCheck, and passes the type tests", () => {
    const entries = ENTRIES.filter(({ specifier }) => specifier !== "triptych-ui/vitest");
    const folder = write(join(given.tools, "types"), {
      "entries.ts": entries.map(({ specifier }) => `import "${specifier}";`).join("\n"),
      "jest.ts": matcherTest("jest", "@jest/globals"),
      "library.tsx": LIBRARY,
    });
    cpSync(join(ROOT, "test/types"), folder, { recursive: true });
    expect(errorsIn(folder, readdirSync(folder))).toBe("");
  });

  test.each(VITEST_VERSIONS)("the matchers have types under vitest %i", (version) => {
    const folder = write(join(given.tools, "vitest"), { "matchers.ts": matcherTest("vitest", "vitest") });
    const vitest = [join(given.tools, `node_modules/vitest${version}/dist/index.d.ts`)];
    expect(errorsIn(folder, ["matchers.ts"], { vitest })).toBe("");
  });

  test("they name none of the engine's classes, and import no package but the signals library", () => {
    const types = join(given.tools, "node_modules/triptych-ui/dist/types");
    const files = readdirSync(types, { recursive: true }).filter((file) => file.endsWith(".d.ts"));
    const text = files.map((file) => readFileSync(join(types, file), "utf8")).join("\n");
    expect(text.match(/\b(ViewNode|RunningApp|ComputedStyle|BaseEvent|Scope)\b/g)).toBeNull();
    const packages = text.matchAll(/(?:from |import\()"(?!\.|node:)(.+?)"/g);
    expect(new Set([...packages].map(([, name]) => name))).toEqual(new Set(["@preact/signals-core"]));
  });
}

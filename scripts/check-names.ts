// Compiles the source with its members renamed as the build renames them. A use that the renaming missed is then an error.

import { resolve } from "node:path";
import ts from "typescript";
import { ENTRIES } from "./entries.js";
import { compilerOptions, filesIn, shortenSources } from "./shorten/index.js";

const files = filesIn("src");
const renamed = shortenSources(
  files,
  ENTRIES.map(({ source }) => source),
  true,
);
const options = compilerOptions();
const host = ts.createCompilerHost(options);
host.readFile = (file) => renamed[resolve(file)] ?? ts.sys.readFile(file);

const errors = ts.getPreEmitDiagnostics(ts.createProgram(files, options, host));
console.log(errors.length > 0 ? ts.formatDiagnostics(errors, host) : `${files.length} files compile with short names.`);
process.exitCode = errors.length > 0 ? 1 : 0;

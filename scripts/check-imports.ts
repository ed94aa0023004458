import { readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import ts from "typescript";
import { ROOT } from "./entries.js";
import { importFault } from "./layers.js";

const files = readdirSync(`${ROOT}src`, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll(sep, "/"))
  .filter((file) => /\.tsx?$/.test(file));

const faults = files.flatMap((file) =>
  ts.preProcessFile(readFileSync(`${ROOT}src/${file}`, "utf8")).importedFiles.flatMap(({ fileName }) => {
    const target = fileName.startsWith(".") ? posix.join(posix.dirname(file), fileName) : undefined;
    const fault = target ? importFault(file, target) : fileName.startsWith("triptych-ui") && "use a relative path";
    return fault ? `src/${file} imports ${fileName}: ${fault}` : [];
  }),
);

console.log(faults.length > 0 ? faults.join("\n") : `The imports of ${files.length} files keep to the folder order.`);
process.exitCode = faults.length > 0 ? 1 : 0;

import { readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import ts from "typescript";
import { findCircles, loadedImports } from "./circles.js";
import { ROOT } from "./entries.js";
import { importFault } from "./layers.js";

const files = readdirSync(`${ROOT}src`, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll(sep, "/"))
  .filter((file) => /\.tsx?$/.test(file));

const faults: string[] = [];
/** For each file, the files that it loads. All are named as they are imported, with `.js`. */
const loads = new Map<string, string[]>();

for (const file of files) {
  const source = readFileSync(`${ROOT}src/${file}`, "utf8");
  const isRelative = (specifier: string): boolean => specifier.startsWith(".");
  const resolve = (specifier: string): string => posix.join(posix.dirname(file), specifier);
  for (const { fileName } of ts.preProcessFile(source).importedFiles) {
    const fault = isRelative(fileName)
      ? importFault(file, resolve(fileName))
      : fileName.startsWith("triptych-ui") && "use a relative path";
    if (fault) faults.push(`src/${file} imports ${fileName}: ${fault}`);
  }
  loads.set(file.replace(/\.tsx?$/, ".js"), loadedImports(file, source).filter(isRelative).map(resolve));
}
for (const circle of findCircles(loads)) faults.push(`These import each other in a circle: ${circle.join(" → ")}`);

const passed = `The imports of ${files.length} files keep to the folder order, and make no circle.`;
console.log(faults.length > 0 ? faults.join("\n") : passed);
process.exitCode = faults.length > 0 ? 1 : 0;

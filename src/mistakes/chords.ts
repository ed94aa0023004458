import type { AppChecks } from "./app-checks.js";
import { locate, nearestLine, type Top, trace } from "./call-site.js";

/** The keys of a US keyboard that are not letters, and under them what each gives with Shift. */
const UNSHIFTED = "`1234567890-=[]\\;',./";
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?';

function problemOf(source: string): string | undefined {
  const words = source.trim().split(/\s+/);
  for (const word of words) {
    const at = /(^|\+)shift\+(\w+\+)*.$/i.test(word) ? UNSHIFTED.indexOf(word.slice(-1)) : -1;
    if (at < 0) continue;
    const mend = word.replace(/shift\+/i, "").slice(0, -1) + SHIFTED[at];
    return `The chord "${word}" never fires with Shift, because a terminal sends only the character that is typed. Bind that character: "${mend}" on a US keyboard.`;
  }
  const isRepeated = !/\sthen\s/i.test(source) && words.some((word, index) => word === words[index - 1]);
  if (!isRepeated) return undefined;
  return `"${source}" never fires as a sequence, because a space separates alternatives. Write "${words.join(" then ")}".`;
}

/** Warns of an entry of a key map that cannot mean what it seems to. */
export function checkKeys(source: string, checks: AppChecks, top: Top): void {
  const problem = problemOf(source);
  // Hints and help parse the same keys again, from other lines.
  if (!problem || !checks.isFirst(problem)) return;
  const quoted = ['"', "'", "`"].map((quote) => quote + source + quote);
  checks.report(
    nearestLine(locate(trace(top)), (line) => quoted.some((text) => line.includes(text))),
    problem,
  );
}

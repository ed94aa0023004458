import type { AppChecks } from "./app-checks.js";
import { locate, type Trace } from "./call-site.js";

const NO_RETURN =
  "This element is made and never returned, so nothing shows. Put return before it, or drop the braces of an arrow function.";

/** An element at the start of a line, or after a brace or a semicolon. */
const STARTS_WITH_ELEMENT = /(^|[{;])\s*\(?\s*(<[A-Z>]|(\w+\.)?(h|createElement|jsxs?)\()/;
/** The end of a line whose expression goes on in the next. A parenthesis alone on its line starts a statement. */
const CONTINUES = /(\S\s*\(|[,=?:&|>[])\s*$/;

/**
 * Looks at the last element that a body made before it returned nothing. A body may rightly return nothing after it has
 * stored an element or passed it on, so only an element that is a statement of its own is a mistake.
 */
export function checkReturn(lastElement: Trace, checks: AppChecks): void {
  const place = locate(lastElement);
  if (!place || !STARTS_WITH_ELEMENT.test(checks.sourceAt(place))) return;
  if (!CONTINUES.test(checks.sourceAt({ ...place, line: place.line - 1 }))) checks.report(place, NO_RETURN);
}

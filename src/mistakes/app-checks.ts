import { builtin } from "../platform/builtin.js";
import type { Scope } from "../state/scope.js";
import { linesOf, type SourceLocation } from "./call-site.js";

/** Something in an app's code that fails in silence. */
export interface Mistake extends SourceLocation {
  /** The cause, and then the mend. */
  readonly message: string;
}

export const formatMistake = ({ path, line, message }: Mistake): string =>
  `${builtin("path").relative(".", path)}:${line}: ${message}`;

/** Looks again at something that may turn out to be a mistake. It returns whether the question is settled. */
export type Suspicion = () => boolean;

/** An app with more open questions than this is not asked new ones, which bounds the cost of a review. */
const MOST_SUSPICIONS = 5000;

/** What the checks know of one app. */
export class AppChecks {
  private readonly reported = new Set<string>();
  private readonly suspicions = new Set<Suspicion>();
  private readonly files = new Map<string, string[]>();
  private isStopped = false;

  constructor(private readonly warn: (mistake: Mistake) => void) {}

  /** Warns once for each line, however often it runs. A mistake with no line in the app's own code is not the app's. */
  report(place: SourceLocation | undefined, message: string): void {
    if (place && this.isFirst(`${place.path}:${place.line} ${message}`)) this.warn({ ...place, message });
  }

  /** The text of a line, or an empty string if its file cannot be read. */
  sourceAt({ path, line }: SourceLocation): string {
    if (!this.files.has(path)) this.files.set(path, linesOf(path));
    return this.files.get(path)?.[line - 1] ?? "";
  }

  /** True only the first time that it is asked about a key. */
  isFirst(key: string): boolean {
    return !this.reported.has(key) && Boolean(this.reported.add(key));
  }

  /** Keeps a question open until it is settled or, if it has a scope, until that ends. */
  suspect(suspicion: Suspicion, scope?: Scope): void {
    if (this.isStopped || this.suspicions.size >= MOST_SUSPICIONS) return;
    this.suspicions.add(suspicion);
    scope?.own(() => this.suspicions.delete(suspicion));
  }

  /** Call this between events, when every write has had its effects and the views that it removed have gone. */
  review(): void {
    for (const suspicion of this.suspicions) if (suspicion()) this.suspicions.delete(suspicion);
  }

  stop(): void {
    this.isStopped = true;
    this.suspicions.clear();
  }
}

const known = new WeakMap<Scope, AppChecks | null>();

export function attachChecks(root: Scope, checks: AppChecks): void {
  root.provide(AppChecks, checks);
  known.set(root, checks);
}

/** The checks of the app that a scope is in. Other apps in the process have none. */
export function checksOf(scope: Scope | undefined): AppChecks | undefined {
  if (!scope) return undefined;
  if (!known.has(scope)) known.set(scope, scope.lookUp(AppChecks, null) as AppChecks | null);
  return known.get(scope) ?? undefined;
}

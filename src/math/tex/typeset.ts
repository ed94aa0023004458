import { computed, effect, type ReadonlySignal, signal, useApp } from "../../core.js";
import { inAscii } from "./ascii.js";
import { loadMathJax, type Typesetter } from "./mathjax.js";
import { type Formula, type MathNode, parse } from "./parse.js";
import { type Outlines, outlinesOf } from "./svg.js";

/** What is known of a formula. It has no outlines while they are pending, or if MathJax cannot give any. */
export interface Typeset {
  readonly formula: Formula;
  readonly tree: MathNode | Error;
  readonly outlines?: Outlines;
  readonly pending?: Promise<Outlines | undefined>;
}

/** The cache is shared by all apps, which is safe because outlines depend on nothing but their formula. */
const cache = /* @__PURE__ */ new Map<string, Outlines>();
const MOST_CACHED_GLYPHS = 10_000;
let cachedGlyphs = 0;

let loading: Promise<void> | undefined;
let typesetter: Typesetter | undefined;
/** MathJax takes a character for missing while its part of the font loads, so nothing is typeset until then. */
let fontLoading: Promise<unknown> | undefined;

/**
 * Loads MathJax, so that formulas have their outlines from their first frame. It rejects with the command to install
 * MathJax if that is missing.
 */
export function loadTex(): Promise<void> {
  loading ??= loadMathJax().then(
    (loaded) => {
      typesetter = loaded;
    },
    (error) => {
      // The next formula tries again: in a browser, the network may be back.
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

function remember(key: string, outlines: Outlines): Outlines {
  cache.set(key, outlines);
  cachedGlyphs += outlines.glyphs.length + 1;
  for (const [oldest, { glyphs }] of cache) {
    if (cachedGlyphs <= MOST_CACHED_GLYPHS) break;
    cache.delete(oldest);
    cachedGlyphs -= glyphs.length + 1;
  }
  return outlines;
}

/** It answers at once unless something has to be loaded. A formula that MathJax cannot set is left to its characters. */
function outline(formula: Formula): Outlines | undefined | Promise<Outlines | undefined> {
  const key = JSON.stringify(formula);
  const after = (work: Promise<unknown>): Promise<Outlines | undefined> =>
    work.then(
      () => outline(formula),
      () => undefined,
    );
  if (cache.has(key)) return cache.get(key);
  if (!typesetter) return after(loadTex());
  if (fontLoading) return after(fontLoading.catch(() => {}));
  try {
    return remember(key, outlinesOf(typesetter(formula)));
  } catch (error) {
    const { retry } = error as { retry?: Promise<unknown> };
    if (!retry) return undefined;
    fontLoading = retry.finally(() => (fontLoading = undefined));
    return after(fontLoading);
  }
}

/** Follows a formula. Its MathML is there at once, and its outlines as soon as MathJax has loaded. */
export function useTypeset(formula: () => Formula, wantsOutlines = true): ReadonlySignal<Typeset> {
  const app = useApp();
  const isAscii = computed(() => app.environment.value.ascii);
  const started = computed((): Typeset => {
    const current = formula();
    const tree = parse(current);
    const known = { formula: current, tree: isAscii.value && !(tree instanceof Error) ? inAscii(tree) : tree };
    // MathJax only sees what has passed the limits of the parser.
    if (known.tree instanceof Error || !wantsOutlines) return known;
    const result = outline(current);
    return result instanceof Promise ? { ...known, pending: result } : { ...known, outlines: result };
  });
  const finished = signal<Typeset | undefined>(undefined);
  effect(() => {
    const { pending, ...known } = started.value;
    if (!pending) return;
    let isCurrent = true;
    const work = pending.then((outlines) => {
      if (isCurrent) finished.value = { ...known, outlines };
    });
    app.waitFor?.(work);
    return () => {
      isCurrent = false;
    };
  });
  return computed(() => (finished.value?.formula === started.value.formula ? finished.value : started.value));
}

import { computed, isReactive, type Reactive, read, watch } from "../../state/reactive.js";
import { requireScope } from "../../state/scope.js";
import { LayerNode } from "../components/layer-node.js";
import { build, Primitive } from "../mount/build.js";
import type { Child } from "../mount/element.js";
import type { ViewNode } from "../tree/node.js";
import { appLocales, type Locale, layerLocale, localeIn, provideLocale } from "./locale.js";
import type { Words } from "./words.js";

/** The props of `LocaleProvider`. What they leave out comes from the provider around it. */
export interface LocaleProviderProps {
  /**
   * A BCP 47 tag, such as `"de-CH"`. What `useLocale` gave elsewhere also does, and brings its words along. Defaults to
   * the locale around the provider.
   */
  locale?: Reactive<string | undefined> | Locale;
  /** Replaces some of the words that widgets show. By default, they are the words around the provider. */
  words?: Reactive<Partial<Words> | undefined>;
  /** The views that take the locale and the words. */
  children?: Child;
}

/** Formatters are slow to make and hold no state, so all the apps of a process share them. */
const formatters = /* @__PURE__ */ new Map<string, unknown>();
const MOST_FORMATTERS = 500;

function cached<Options, Format>(
  Formatter: new (tags: string[], options?: Options) => Format,
  tag: string | undefined,
  options: Options | undefined,
): Format | undefined {
  if (tag === undefined) return undefined;
  const key = `${Formatter.name} ${tag} ${JSON.stringify(options)}`;
  if (!formatters.has(key)) {
    if (formatters.size >= MOST_FORMATTERS) formatters.clear();
    // For a language that it does not know, Intl would otherwise take the machine's.
    formatters.set(key, new Formatter([tag, "en"], options));
  }
  return formatters.get(key) as Format;
}

function canonical(tag: string): string {
  try {
    if (typeof tag === "string") return Intl.getCanonicalLocales(tag)[0] as string;
  } catch {
    // Intl's own message names neither the tag nor the component.
  }
  throw new RangeError(`Invalid locale="${tag}" on <LocaleProvider>: expected a language tag, such as "en-US".`);
}

/** Node 20 has `weekInfo`, later engines have `getWeekInfo`, and some browsers have neither. */
interface WeekSource {
  readonly weekInfo?: { readonly firstDay: number };
  getWeekInfo?(): { readonly firstDay: number };
}

function weekStartOf(tag: string | undefined): number {
  const source = tag === undefined ? {} : (new Intl.Locale(tag) as WeekSource);
  return ((source.getWeekInfo?.() ?? source.weekInfo)?.firstDay ?? 1) % 7;
}

function replaced<Word>(name: string, own: Word | undefined, inherited: Word): Word {
  if (own === undefined || own === null) return inherited;
  if (typeof own !== typeof inherited) {
    throw new TypeError(`Invalid word "${name}" on <LocaleProvider>: expected the type ${typeof inherited}.`);
  }
  // A table of words, such as the names of keys, is replaced entry by entry.
  const entries = typeof own === "object" && Object.entries(own).filter(([, word]) => word !== undefined);
  return entries ? { ...inherited, ...Object.fromEntries(entries) } : own;
}

function localeWithin(outer: Locale, given: Reactive<string | undefined>, words: () => Partial<Words>): Locale {
  const ownTag = computed(() => read(given));
  const tag = computed(() => (ownTag.value ? canonical(ownTag.value) : outer.tag));
  const weekStart = computed(() => weekStartOf(tag.value));
  return {
    get tag() {
      return tag.value;
    },
    get weekStart() {
      return weekStart.value;
    },
    word: (name, english) => replaced(name, words()[name] as typeof english, outer.word(name, english)),
    numberFormat: (options) => cached(Intl.NumberFormat, tag.value, options),
    dateFormat: (options) => cached(Intl.DateTimeFormat, tag.value, options),
  };
}

const isLocale = (given: LocaleProviderProps["locale"]): given is Locale =>
  typeof given === "object" && given !== null && !isReactive(given) && "word" in given;

const isOutsideViews = (node: ViewNode): boolean =>
  !node.parentNode || (node.kind === "group" && !(node instanceof LayerNode) && isOutsideViews(node.parentNode));

/** Sets the words, the formats and the sort order of every widget inside it. Both props can change while the app runs. */
export function LocaleProvider({ locale: given, words: givenWords, children }: LocaleProviderProps): Child {
  return new Primitive((site) => {
    const { tree } = site.parent;
    const scope = requireScope("LocaleProvider").child();
    const words = computed(() => read(givenWords) ?? {});
    const locale = isLocale(given)
      ? localeWithin(layerLocale(given, tree), undefined, () => words.value)
      : localeWithin(localeIn(scope), given, () => words.value);
    provideLocale(scope, locale);
    // What is only spoken belongs to no view's props, so nothing else would ask for a frame.
    watch(scope, () => {
      void [locale.tag, words.value];
      tree.changed();
    });
    if (isOutsideViews(site.parent) && !appLocales.has(tree)) {
      appLocales.set(tree, locale);
      scope.own(() => appLocales.delete(tree));
    }
    scope.run(() => build(children, site));
  });
}

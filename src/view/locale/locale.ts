import { requireScope, type Scope } from "../../state/scope.js";
import type { Tree } from "../tree/tree.js";
import type { Words } from "./words.js";

/** The language and the formats in force. Whatever reads from it follows a change of locale, as with a signal. */
export interface Locale {
  /** A BCP 47 tag. It is undefined where none is set, and widgets then keep their own formats on every machine. */
  readonly tag: string | undefined;
  /** The first day of the week, with 0 for Sunday. Monday where no tag is set. */
  readonly weekStart: number;
  /** The replacement for a word, or else `english`. */
  readonly word: <Name extends keyof Words>(name: Name, english: Words[Name]) => Words[Name];
  /** A cached formatter, or undefined where no tag is set. */
  readonly numberFormat: (options?: Intl.NumberFormatOptions) => Intl.NumberFormat | undefined;
  /** A cached formatter, or undefined where no tag is set. */
  readonly dateFormat: (options?: Intl.DateTimeFormatOptions) => Intl.DateTimeFormat | undefined;
}

export const DEFAULT_LOCALE: Locale = {
  tag: undefined,
  weekStart: 1,
  word: (_name, english) => english,
  numberFormat: () => undefined,
  dateFormat: () => undefined,
};

/** The locale of each app whose provider is outside all of its views. */
export const appLocales = /* @__PURE__ */ new WeakMap<Tree, Locale>();

export const localeIn = (scope: Scope): Locale => scope.lookUp(DEFAULT_LOCALE, DEFAULT_LOCALE) as Locale;

export const provideLocale = (scope: Scope, locale: Locale): void => scope.provide(DEFAULT_LOCALE, locale);

/**
 * The locale for a layer whose owner has `own`. The component that returns an app's provider is outside it, but the
 * dialogs and toasts that it opens still belong to that app.
 */
export const layerLocale = (own: Locale, tree: Tree): Locale =>
  own === DEFAULT_LOCALE ? (appLocales.get(tree) ?? own) : own;

/** The locale of the nearest `LocaleProvider` around the calling component. */
export const useLocale = (): Locale => localeIn(requireScope("useLocale"));

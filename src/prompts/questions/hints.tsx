import { type Child, type Locale, Row, Text, textWidth, useApp, useLocale } from "../../core.js";
import { keyLabel } from "../../widgets/overlay/key-label.js";
import { GUTTER } from "../look.js";

/** A key, as a chord or as several with "/" between them, and the English word for what it does. */
export type Hint = readonly [keys: string, action: string];

export const MOVE: Hint = ["up/down", "move"];

/** In a window with fewer rows than this, the hints keep to one, so that they leave room for the question. */
const ROWS_TO_WRAP = 20;
/** The hints that a user can best do without, in the order in which they are left out. */
const DISPENSABLE = ["move", "change", "back", "all", "month", "filter"];

const textOf = ([keys, action]: Hint, locale: Locale): string =>
  `${keys.replace(/[^/]+/g, (chord) => keyLabel(chord, locale))} ${locale.word("promptKeys", {})[action] ?? action}`;

function fitting(hints: readonly Hint[], width: number, locale: Locale): readonly Hint[] {
  if (hints.length === 1 || textWidth(hints.map((hint) => textOf(hint, locale)).join(" · ")) <= width) return hints;
  const spare = DISPENSABLE.map((name) => hints.find(([, action]) => action === name)).find(Boolean) ?? hints.at(-1);
  const rest = hints.filter((hint) => hint !== spare);
  return fitting(rest, width, locale);
}

/** The keys of a question. A screen reader is told all of them, whatever the window's size. */
export function Hints({ hints, isSpoken }: { hints: () => readonly Hint[]; isSpoken: boolean }): Child {
  const locale = useLocale();
  const { size } = useApp();
  const shown = (): readonly Hint[] =>
    isSpoken || size.value.height >= ROWS_TO_WRAP ? hints() : fitting(hints(), size.value.width - GUTTER, locale);
  const label = (hint: Hint, index: number, all: readonly Hint[]): Child => (
    <Text>
      {textOf(hint, locale)}
      {index < all.length - 1 && " ·"}
    </Text>
  );
  return (
    <Row color="muted" flexWrap="wrap" columnGap={1}>
      {() => shown().map(label)}
    </Row>
  );
}

/** Controls, bytes that are not UTF-8, the signs used for them here, and a backslash that would read as an escape. */
const AMBIGUOUS = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u2400-\u2423]|\\(?=[xu\\])/gu;
/** Joiners and selectors are part of the spelling in emoji and many scripts, but only hide beside ASCII. */
const INVISIBLE = /(?<=^|[ -~])\p{DI}+|[\u202a-\u202e\u2066-\u2069\u200b\u2060\ufeff]|(?! )\p{Zs}/gu;
const OUTER_SPACES = /^ +| +$/g;

function escaped(character: string): string {
  const code = character.codePointAt(0) as number;
  if (character === "\\") return "\\\\";
  if (code < 0x20) return String.fromCodePoint(0x2400 + code);
  const isByte = code >= 0xdc80 && code <= 0xdcff;
  const digits = (isByte ? code - 0xdc00 : code).toString(16).toUpperCase();
  return isByte ? `\\x${digits}` : `\\u{${digits}}`;
}

const escapeAll = (text: string): string => Array.from(text, escaped).join("");

/** A file's name with signs for whatever would not show, so that two names never look the same. */
export const visibleName = (name: string): string =>
  name
    .replace(AMBIGUOUS, escaped)
    .replace(INVISIBLE, escapeAll)
    .replace(OUTER_SPACES, (spaces) => "␣".repeat(spaces.length));

/** Like `visibleName`, but it spells out the accents of a name that differs from another only in how they are encoded. */
export function visibleNameAmong(name: string, names: ReadonlySet<string>): string {
  const composed = name.normalize();
  const visible = visibleName(name);
  return composed !== name && names.has(composed) ? visible.replace(/[^ -~]/gu, escaped) : visible;
}

/** The CSS names of the properties that are called something else here. */
export const CSS_NAMES: Readonly<Record<string, string>> = {
  "background-color": "background",
  "background-image": "background",
  "border-style": "border",
  "border-radius": "radius",
  "border-top-left-radius": "radiusTopLeft",
  "border-top-right-radius": "radiusTopRight",
  "border-bottom-right-radius": "radiusBottomRight",
  "border-bottom-left-radius": "radiusBottomLeft",
  "outline-style": "outline",
  "box-shadow": "shadow",
  "text-decoration-color": "underlineColor",
  "padding-block": "paddingY",
  "margin-block": "marginY",
};

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Which of some camelCase names a word is: written so, or with hyphens, or as CSS calls it, in any case. */
export function propertyName(word: string, names: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  const plain = (Object.hasOwn(CSS_NAMES, lower) ? (CSS_NAMES[lower] as string) : lower)
    .replace(/\b-\b/g, "")
    .toLowerCase();
  for (const name of names) if (name.toLowerCase() === plain) return name;
  return undefined;
}

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

/** Octal escapes are bytes. Those that are not UTF-8 stay as they were written. */
function fromOctal(escapes: string): string {
  const percent = (_: string, octal: string): string => `%${Number.parseInt(octal, 8).toString(16).padStart(2, "0")}`;
  try {
    return decodeURIComponent(escapes.replace(/\\(\d{3})/g, percent));
  } catch {
    return escapes;
  }
}

/** Git and GNU diff write an unusual name as a C string. */
export function unquote(name: string): string {
  if (name.length < 2 || !name.startsWith('"') || !name.endsWith('"')) return name;
  return name
    .slice(1, -1)
    .replace(/(?:\\[0-3][0-7]{2})+|\\(.)/g, (all, letter?: string) =>
      letter === undefined ? fromOctal(all) : (ESCAPES[letter] ?? letter),
    );
}

/** Git's prefixes are `a/` and `b/`, or other letters with `diff.mnemonicPrefix`. With `--no-prefix` there are none. */
const PREFIX = /^[abciow12]\//;

export function withoutPrefixes(oldPath: string, path: string): [string, string] {
  const arePrefixed = PREFIX.test(oldPath) && PREFIX.test(path) && oldPath[0] !== path[0];
  return arePrefixed ? [oldPath.slice(2), path.slice(2)] : [oldPath, path];
}

/**
 * The two paths after `diff --git`. Spaces are not quoted there, but the paths are the same unless the file was renamed
 * or copied, and then later lines name them.
 */
export function gitPaths(names: string): [string, string] {
  const half = names.length >> 1;
  const halves = withoutPrefixes(unquote(names.slice(0, half)), unquote(names.slice(half + 1)));
  if (names[half] === " " && halves[0] === halves[1]) return halves;
  const second = names.search(/ "?[abciow12]\//);
  const space = second < 0 ? names.indexOf(" ") : second;
  if (space < 0) return [names, names];
  return withoutPrefixes(unquote(names.slice(0, space)), unquote(names.slice(space + 1)));
}

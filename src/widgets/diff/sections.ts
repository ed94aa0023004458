import { computed, type Reactive, type ReadonlySignal, read } from "../../core.js";
import type { DiffArrays } from "./align.js";
import { compareTexts } from "./compare.js";
import type { Section } from "./model.js";
import { parsePatch } from "./parse.js";
import { ShownFile } from "./shown-file.js";

/** What a `Diff` shows: a `patch`, or else `before` and `after`. */
export interface DiffSource {
  /**
   * A unified diff of any number of files, as `git diff`, `git show`, `git log -p` or `diff -u` writes it. None by
   * default.
   */
  patch?: Reactive<string | undefined>;
  /** The old text, which is compared with `after` while there is no `patch`. Empty by default. */
  before?: Reactive<string | undefined>;
  /** The new text. Empty by default. */
  after?: Reactive<string | undefined>;
}

/** A text prop as a signal of its own, so that the same text again causes no work. */
function textProp(source: DiffSource, name: keyof DiffSource): ReadonlySignal<string | undefined> {
  return computed(() => {
    const text = read(source[name]) ?? undefined;
    if (text === undefined || typeof text === "string") return text;
    throw new TypeError(`Invalid ${name} on <Diff>: expected a string. Decode bytes first.`);
  });
}

/** The files of a diff and the text between them. It is undefined while two texts wait for the library. */
export function sectionsOf(
  source: DiffSource,
  library: () => DiffArrays | undefined,
  tabSize: ReadonlySignal<number>,
): ReadonlySignal<readonly (ShownFile | string)[] | undefined> {
  const [patch, before, after] = [textProp(source, "patch"), textProp(source, "before"), textProp(source, "after")];
  const sections = computed((): Section[] | undefined => {
    if (patch.value !== undefined) return parsePatch(patch.value);
    if (!before.value && !after.value) return [];
    const loaded = library();
    return loaded && [compareTexts(loaded, before.value ?? "", after.value ?? "")];
  });
  return computed(() => {
    // In a log, a path comes once for each commit that touches it.
    const occurrences = new Map<string, number>();
    return sections.value?.map((section) => {
      if (typeof section === "string") return section;
      const count = (occurrences.get(section.path) ?? 0) + 1;
      occurrences.set(section.path, count);
      return new ShownFile(section, `${section.path}\0${count}`, tabSize.value);
    });
  });
}

import { type Child, computed, createResource, keyHandler, type Locale, signal, useLocale } from "../../core.js";
import { type FileEntry, type FileSystem, resolvePath, sortEntries, splitPath } from "../../widgets/controls/files.js";
import type { TextEditor } from "../../widgets/input/editor.js";
import type { Host } from "../host.js";
import { type Asking, ask, checkOptions, type QuestionOptions, Refusal } from "./ask.js";
import { type Choice, ChoiceList } from "./choices.js";
import { MOVE } from "./hints.js";
import { Field, SUBMIT } from "./text.js";

/** The options of `path`. */
export interface PathOptions extends QuestionOptions<string> {
  /**
   * What the path must be: a file that exists (`open`), a file that can be written (`save`), or a folder that exists
   * (`folder`). Any path is accepted by default.
   */
  mode?: "open" | "save" | "folder";
  /** The files on offer. By default, they are the machine's, or in a `script` those that it was given. */
  fileSystem?: FileSystem;
}

const fullPath = (files: FileSystem | undefined, path: string): string =>
  files ? resolvePath(files, files.start ?? "/", path === "~" ? "~/" : path) : path;

/** What a folder holds, or the reason why it cannot be listed. */
async function listed(files: FileSystem, folder: string): Promise<readonly FileEntry[] | Refusal> {
  try {
    return await files.list(folder);
  } catch (error) {
    return new Refusal(error instanceof Error ? error.message : String(error));
  }
}

async function problemWith(
  files: FileSystem,
  path: string,
  mode: NonNullable<PathOptions["mode"]>,
  { word }: Locale,
): Promise<string | undefined> {
  const reworded = word("fileSystemMessage", (message) => message);
  const [folder, name] = splitPath(files, path);
  const contents = await listed(files, path);
  if (mode === "folder" && contents instanceof Refusal) return reworded(contents.message);
  if (mode !== "folder") {
    const siblings = await listed(files, resolvePath(files, folder, "."));
    const entry = siblings instanceof Refusal ? undefined : siblings.find((each) => each.name === name);
    const isFolder = entry ? entry.kind === "folder" : siblings instanceof Refusal && !(contents instanceof Refusal);
    if (isFolder || name === "") return word("notAFile", "That is a folder, not a file.");
    if (siblings instanceof Refusal) return reworded(siblings.message);
    if (entry?.disabled) return word("unopenableFile", (file) => `${file} cannot be opened.`)(name);
    if (!entry && mode === "open") return word("missingFile", (file) => `${file} does not exist.`)(name);
  }
  const problem = await files.check?.(path, mode);
  return problem && reworded(problem);
}

/** The longest start that some texts share, in whole code points. */
function commonStart([first = "", ...others]: readonly string[]): string {
  const letters = [...first];
  while (!others.every((text) => text.startsWith(letters.join("")))) letters.pop();
  return letters.join("");
}

interface PathFieldProps extends Asking<string> {
  readonly options: PathOptions;
  readonly files: FileSystem;
  readonly parse: (text: string, locale: Locale) => string | Refusal;
}

/** A field over the entries that its text could go on to. Enter takes the text, unless the cursor is on an entry. */
function PathField({ options, files, parse, submit, problem, previous, live }: PathFieldProps): Child {
  const locale = useLocale();
  const text = signal(previous ?? "");
  const cursor = signal(-1);
  const folder = computed(() => splitPath(files, text.value)[0]);
  let listing: Promise<unknown> = Promise.resolve();
  const entries = createResource(folder, (typed) => {
    const sorted = listed(files, fullPath(files, typed || ".")).then((found) => ({
      folder: typed,
      found: found instanceof Refusal ? [] : sortEntries(found, locale),
    }));
    listing = sorted;
    return sorted;
  });
  const items = computed((): Choice<string>[] => {
    const [typed, name] = splitPath(files, text.value);
    if (entries.data.value?.folder !== typed) return [];
    const isOffered = (entry: FileEntry): boolean =>
      !entry.disabled &&
      (entry.kind === "folder" || options.mode !== "folder") &&
      (name !== "" || !entry.name.startsWith(".")) &&
      entry.name.toLowerCase().startsWith(name.toLowerCase());
    return entries.data.value.found.filter(isOffered).map((entry) => {
      const label = entry.name + (entry.kind === "folder" ? (files.separator ?? "/") : "");
      return { label, value: typed + label };
    });
  });

  let editor: TextEditor | undefined;
  const changed = (): void => {
    cursor.value = -1;
    problem.value = undefined;
  };
  const fill = (path: string): void => {
    text.value = path;
    editor?.select(path.length);
    changed();
  };
  const move = (step: 1 | -1) => (): void => {
    // The field itself is one of the places in the round.
    const places = items.value.length + 1;
    cursor.value = ((cursor.value + 1 + step + places) % places) - 1;
  };
  const complete = (): void => {
    const common = items.value[cursor.value]?.value ?? commonStart(items.value.map(({ value }) => value));
    if (cursor.value >= 0 || common.length > text.value.length) fill(common);
    else move(1)();
  };
  const onKey = keyHandler({
    up: move(-1),
    down: move(1),
    tab() {
      if (!entries.loading.value) return complete();
      const completed = listing.then(complete);
      live.holdKeys(completed);
      return completed;
    },
  });
  const onSubmit = (): unknown => {
    const path = items.value[cursor.value]?.value;
    if (path !== undefined) fill(path);
    const opensFolder = path !== undefined && splitPath(files, path)[1] === "" && options.mode !== "folder";
    return opensFolder ? undefined : submit(parse(text.value, locale));
  };
  return [
    <Field
      role="combobox"
      label={options.message}
      value={text}
      placeholder={options.default ?? ""}
      editorRef={(given) => {
        editor = given;
      }}
      onKey={onKey}
      onChange={changed}
      onSubmit={onSubmit}
    />,
    <ChoiceList
      items={items}
      activeIndex={cursor}
      focusable={false}
      selectOn="click"
      onSelect={({ value }) => fill(value)}
    />,
  ];
}

export async function askPath(host: Host, options: PathOptions): Promise<string> {
  checkOptions("path", options, "string");
  const { message, mode, default: fallback } = options;
  if (mode !== undefined && !["open", "save", "folder"].includes(mode)) {
    throw new TypeError(`Invalid mode for "${message}": expected "open", "save" or "folder".`);
  }
  const files = options.fileSystem ?? (await host.fileSystem());
  if (mode && !files) throw new TypeError(`"${message}" has a mode, so its script must be given a fileSystem.`);
  const parse = (text: string, { word }: Locale): string | Refusal => {
    const path = text || fallback;
    if (!path) return new Refusal(word("required", "Required"));
    return fullPath(files, path);
  };

  return ask<string>(host, {
    kind: "path",
    options: { ...options, default: fallback && fullPath(files, fallback) },
    hints: () => (files ? [["tab", "complete"], MOVE, SUBMIT] : [SUBMIT]),
    parse,
    format: (answer) => answer,
    check: (answer, locale) => files && mode && problemWith(files, answer, mode, locale),
    control: (asking) => <PathField {...asking} options={options} files={files ?? { list: () => [] }} parse={parse} />,
  });
}

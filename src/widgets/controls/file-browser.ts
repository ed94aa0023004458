import {
  batch,
  computed,
  createResource,
  effect,
  type Locale,
  onCleanup,
  type Reactive,
  type ReadonlySignal,
  read,
  signal,
  untracked,
  useAfterTyping,
} from "../../core.js";
import { matching } from "../input/matching.js";
import { successorOf } from "../live-data.js";
import { visibleName } from "./file-names.js";
import { type FileEntry, type FileSystem, resolvePath, sortEntries, splitPath } from "./files.js";

export interface BrowserOptions {
  readonly fileSystem: FileSystem;
  readonly mode: "open" | "save" | "folder";
  readonly extensions: readonly string[] | undefined;
  readonly showHidden: Reactive<boolean>;
  readonly pick: (path: string) => void;
  readonly locale: Locale;
}

const UP: FileEntry = { name: "..", kind: "folder" };
/** Many file systems take these for one name, so a picker has to ask before it replaces either. */
const alike = (a: string, b: string): boolean => a.normalize().toLowerCase() === b.normalize().toLowerCase();

/** Goes on with a result at once if it is there, so that a file system that answers at once costs no tick. */
const andThen = <T, Next>(result: T | Promise<T>, next: (value: T) => Next): Next | Promise<Next> =>
  result instanceof Promise ? result.then(next) : next(result);

/** The state of a `FilePicker`: a folder, its entries, and the name that is being typed. */
export class FileBrowser {
  readonly folder = signal("");
  readonly name = signal("");
  readonly cursor = signal(-1);
  /** The name that the user has been warned about replacing. */
  readonly replacing = signal<string | undefined>(undefined);
  /** Why the last choice was not taken. It is a function, so that it follows the locale. */
  readonly refusal = signal<(() => string) | undefined>(undefined);
  readonly listing;
  /** Undefined until the present folder has been read. */
  readonly entries = computed((): readonly FileEntry[] | undefined => {
    const { data, loading, error } = this.listing;
    const listed = loading.value ? undefined : (this.relisted.value ?? (error.value ? undefined : data.value));
    return listed && sortEntries(listed, this.options.locale);
  });
  readonly shown = computed(() => this.visible());
  /** The name, as far as the list and its cursor have caught up with it. */
  private readonly filter: ReadonlySignal<string>;
  /** What the folder held at the last choice, which is newer than `listing`. */
  private readonly relisted = signal<readonly FileEntry[] | undefined>(undefined);
  /** Stands for the choice that is being checked. One that has been overtaken or given up is not picked. */
  private choice: object | undefined;
  /** What was picked to be saved counts as existing, though the app may still be writing it. */
  private readonly saved = new Set<string>();
  /** Enter came before the folder's entries did. */
  private readonly waiting = signal(false);
  /** The path to put the cursor on, such as the folder that was just left for its parent. */
  private sought: string | undefined;
  /** What showed when the cursor was last placed or moved. */
  private last: { shown: readonly FileEntry[]; cursor: number; folder: string | undefined; name: string } | undefined;

  constructor(
    private readonly options: BrowserOptions,
    start: string,
  ) {
    const { fileSystem } = options;
    this.filter = options.mode === "save" ? this.name : useAfterTyping(this.name);
    this.folder.value = start;
    this.listing = createResource(this.folder, (folder) => {
      this.relisted.value = undefined;
      return andThen(fileSystem.list(folder), (entries) => [...entries]);
    });
    onCleanup(() => this.abandon());
    effect(() => {
      void [this.shown.value, this.cursor.value];
      untracked(() => this.keepCursor());
    });
    effect(() => {
      if (!this.waiting.value || this.listing.loading.value) return;
      this.waiting.value = false;
      return untracked(() => {
        this.placeCursor();
        return this.confirm();
      });
    });
  }

  /** Takes what the user typed. A folder at its start is entered, and the rest stays as the name. */
  type(text: string): void {
    const [folder, name] = splitPath(this.options.fileSystem, text);
    if (folder !== "") this.go(folder);
    this.name.value = name;
    this.replacing.value = this.refusal.value = undefined;
    this.waiting.value = false;
    // Otherwise the cursor is placed when the list catches up.
    if (this.filter.value === name) this.placeCursor();
  }

  /** Goes to a path that was picked before. */
  show(path: string): void {
    const [folder, name] = splitPath(this.options.fileSystem, path);
    if (this.options.mode === "save") this.type(path);
    else if (this.options.mode === "folder") this.go(path);
    else {
      this.go(folder || ".");
      this.sought = this.pathOf(name);
      this.placeCursor();
    }
  }

  /** The user moved the cursor to an entry. A file gives its name to the one that is to be saved. */
  point({ name, kind }: FileEntry): void {
    // The list also tells of a cursor that new entries have displaced.
    if (this.last?.shown !== this.shown.value) return;
    this.replacing.value = undefined;
    if (this.options.mode === "save" && kind === "file") this.name.value = name;
  }

  go(path: string): void {
    this.sought = path === ".." ? this.folder.value : undefined;
    this.folder.value = this.pathOf(path);
    this.replacing.value = this.refusal.value = undefined;
    // The name of a file to save goes along. A filter does not.
    if (this.options.mode !== "save") this.name.value = "";
  }

  activate(entry: FileEntry): unknown {
    if (entry.disabled) return;
    if (entry.kind === "folder") return this.go(entry.name);
    return this.options.mode === "save" ? this.save(entry.name) : this.open(entry.name);
  }

  /** What Enter does: acts on the entry under the cursor, or else on the name. */
  confirm(): unknown {
    // A name that was typed in full means that entry, though the cursor cannot rest on it.
    const unusable = this.shown.value.find(({ name, disabled }) => disabled && name === this.name.value);
    if (unusable && this.options.mode === "open") return this.open(unusable.name);
    const entry = this.shown.value[this.cursor.value];
    if (!this.listing.loading.value) return entry ? this.activate(entry) : this.finish();
    this.waiting.value = true;
  }

  /** What the main button does. */
  finish(): unknown {
    const { mode, pick } = this.options;
    const [name, folder] = [this.name.value, this.folder.value];
    if (mode === "save") return this.save(name);
    if (mode === "folder")
      return name === "" && this.entries.value ? this.choose(folder, () => pick(folder)) : undefined;
    if (this.cursor.value >= 0) return this.confirm();
    // The file may have been made since the folder was listed.
    return name !== "" && this.entries.value ? this.open(name) : undefined;
  }

  /** Gives up the choice that is being checked. */
  abandon(): void {
    this.choice = undefined;
  }

  /** A message of the file system, as the locale words it. */
  reworded(message: string): string {
    return this.options.locale.word("fileSystemMessage", (same) => same)(message) ?? message;
  }

  private open(name: string): unknown {
    const { word } = this.options.locale;
    const path = this.pathOf(name);
    return this.choose(path, (entries) => {
      const entry = entries.find((each) => each.name === name);
      if (entry?.kind === "folder") this.go(name);
      else if (entry && !entry.disabled && this.isOffered(name)) this.options.pick(path);
      else if (entry)
        this.refusal.value = () => word("unopenableFile", (file) => `${file} cannot be opened.`)(visibleName(name));
      else this.refusal.value = () => word("missingFile", (file) => `${file} does not exist.`)(visibleName(name));
    });
  }

  private save(typed: string): unknown {
    const { extensions, pick } = this.options;
    const enter = (): void => {
      this.go(typed);
      this.name.value = "";
    };
    const isFolderIn = (entries: readonly FileEntry[] = []): boolean =>
      entries.some(({ name, kind }) => kind === "folder" && name === typed);
    if (typed === "." || typed === ".." || isFolderIn(this.entries.value)) return enter();
    if (!this.entries.value || typed.trim() === "") return;
    const name = typed.includes(".") ? typed : typed + (extensions?.[0] ?? "");
    const path = this.pathOf(name);
    // Only a question that the user has already been shown is answered by this key.
    const mayReplace = this.replacing.value === name;
    this.name.value = name;
    return this.choose(path, (entries) => {
      const existing = entries.filter((entry) => alike(entry.name, name));
      if (isFolderIn(entries)) enter();
      else if (existing.some((entry) => entry.disabled || entry.kind === "folder"))
        this.refusal.value = () => this.options.locale.word("unusableName", "That name cannot be used.");
      else if ((existing.length > 0 || this.saved.has(path)) && !mayReplace)
        this.replacing.value = this.name.value === name ? name : undefined;
      else {
        this.replacing.value = undefined;
        this.saved.add(path);
        pick(path);
      }
    });
  }

  /** Looks at the disk again, and lets `decide` act on what the folder holds now, unless the path cannot be used. */
  private choose(path: string, decide: (entries: readonly FileEntry[]) => void): unknown {
    const { fileSystem, mode } = this.options;
    const folder = this.folder.value;
    const choice = {};
    this.choice = choice;
    const conclude = (entries: readonly FileEntry[] | undefined, refusal: string | undefined): void => {
      if (this.choice !== choice || this.folder.value !== folder) return;
      batch(() => {
        if (entries) this.relisted.value = [...entries];
        this.refusal.value = refusal ? () => this.reworded(refusal) : undefined;
        if (entries && refusal === undefined) decide(entries);
        else this.replacing.value = undefined;
      });
    };
    const refuse = (error: unknown): void =>
      conclude(undefined, error instanceof Error ? error.message : String(error));
    try {
      const done = andThen(fileSystem.list(folder), (entries) =>
        andThen(fileSystem.check?.(path, mode), (refusal) => conclude(entries, refusal)),
      );
      return done instanceof Promise ? done.catch(refuse) : undefined;
    } catch (error) {
      refuse(error);
    }
  }

  private isOffered(name: string): boolean {
    const { mode, extensions } = this.options;
    return mode !== "folder" && (extensions?.some((end) => name.toLowerCase().endsWith(end.toLowerCase())) ?? true);
  }

  private pathOf(path: string): string {
    return resolvePath(this.options.fileSystem, this.folder.value, path);
  }

  private visible(): readonly FileEntry[] {
    const { mode, showHidden } = this.options;
    const query = mode === "save" ? "" : this.filter.value;
    const hides = !read(showHidden) && !query.startsWith(".");
    const entries = (this.entries.value ?? []).filter(
      ({ name, kind }) => !(hides && name.startsWith(".")) && (kind === "folder" || this.isOffered(name)),
    );
    const hasParent = this.pathOf("..") !== this.folder.value && (query === "" || query === "..");
    const found = matching(entries, query, (entry) => entry.name);
    return hasParent ? [UP, ...found] : found;
  }

  /** While the folder and the filter stay the same, the cursor keeps to its entry, or goes to a neighbour of it. */
  private keepCursor(): void {
    const { last } = this;
    const shown = this.shown.value;
    const current = last?.shown[last.cursor];
    if (last?.shown === shown) last.cursor = this.cursor.value;
    else if (!current || !last || last.folder !== this.folder.value || last.name !== this.filter.value)
      this.placeCursor();
    else {
      const [before, after] = [last.shown, shown].map((entries) => entries.map(({ name }) => name));
      const index = successorOf(current.name, before ?? [], after ?? [], (at) => !shown[at]?.disabled);
      // Enter would save over a neighbour that the user never pointed at.
      this.setCursor(this.options.mode === "save" && shown[index]?.name !== current.name ? -1 : index);
    }
  }

  private placeCursor(): void {
    const shown = this.shown.value;
    const typed = this.filter.value;
    const wanted = (entry: FileEntry): boolean =>
      typed === "" ? entry !== UP && this.pathOf(entry.name) === this.sought : entry.name === typed;
    const usable = shown.findIndex((entry) => entry !== UP && !entry.disabled);
    const first = usable < 0 && shown[0] === UP ? 0 : usable;
    const found = typed === "" && this.sought === undefined ? -1 : shown.findIndex(wanted);
    const index = found < 0 || shown[found]?.disabled ? first : found;
    this.setCursor(this.options.mode === "save" ? -1 : index);
  }

  private setCursor(cursor: number): void {
    // While the folder is being read only ".." shows, and the cursor must not keep to that.
    const folder = this.entries.value && this.folder.value;
    this.last = { shown: this.shown.value, cursor, folder, name: this.filter.value };
    this.cursor.value = cursor;
  }
}

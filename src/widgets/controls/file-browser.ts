import { computed, createResource, effect, type Reactive, read, signal, untracked } from "../../core.js";
import { matching } from "../input/matching.js";
import { type FileEntry, type FileSystem, resolvePath, sortEntries, splitPath } from "./files.js";

export interface BrowserOptions {
  readonly fileSystem: FileSystem;
  readonly mode: "open" | "save" | "folder";
  readonly extensions: readonly string[] | undefined;
  readonly showHidden: Reactive<boolean>;
  readonly pick: (path: string) => void;
}

const UP: FileEntry = { name: "..", kind: "folder" };
/** Many file systems take these for one name, so a picker has to ask before it replaces either. */
const alike = (a: string, b: string): boolean => a.normalize().toLowerCase() === b.normalize().toLowerCase();

/** The state of a `FilePicker`: a folder, its entries, and the name that is being typed. */
export class FileBrowser {
  readonly folder = signal("");
  readonly name = signal("");
  readonly cursor = signal(-1);
  /** The name that the user has been warned about replacing. */
  readonly replacing = signal<string | undefined>(undefined);
  /** The last name that could not be saved under. */
  readonly refused = signal<string | undefined>(undefined);
  readonly listing;
  /** Undefined until the present folder has been read. */
  readonly entries = computed((): readonly FileEntry[] | undefined => {
    const { data, loading, error } = this.listing;
    return loading.value || error.value ? undefined : data.value;
  });
  readonly shown = computed(() => this.visible());
  /** What was picked to be saved exists by now, though the listing is from before. */
  private readonly saved = new Set<string>();
  /** Enter came before the folder's entries did. */
  private readonly waiting = signal(false);
  /** The path to put the cursor on, such as the folder that was just left for its parent. */
  private sought: string | undefined;

  constructor(
    private readonly options: BrowserOptions,
    start: string,
  ) {
    const { fileSystem } = options;
    this.folder.value = start;
    this.listing = createResource(this.folder, (folder) => {
      const found = fileSystem.list(folder);
      return found instanceof Promise ? found.then(sortEntries) : sortEntries(found);
    });
    effect(() => {
      void this.shown.value;
      untracked(() => this.placeCursor());
    });
    effect(() => {
      if (!this.waiting.value || this.listing.loading.value) return;
      this.waiting.value = false;
      untracked(() => {
        this.placeCursor();
        this.confirm();
      });
    });
  }

  /** Takes what the user typed. A folder at its start is entered, and the rest stays as the name. */
  type(text: string): void {
    const [folder, name] = splitPath(this.options.fileSystem, text);
    if (folder !== "") this.go(folder);
    this.name.value = name;
    this.replacing.value = undefined;
    this.waiting.value = false;
    this.placeCursor();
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
    this.replacing.value = undefined;
    if (this.options.mode === "save" && kind === "file") this.name.value = name;
  }

  go(path: string): void {
    this.sought = path === ".." ? this.folder.value : undefined;
    this.folder.value = this.pathOf(path);
    this.replacing.value = this.refused.value = undefined;
    // The name of a file to save goes along. A filter does not.
    if (this.options.mode !== "save") this.name.value = "";
  }

  activate(entry: FileEntry): void {
    if (entry.disabled) return;
    if (entry.kind === "folder") this.go(entry.name);
    else if (this.options.mode !== "save") this.options.pick(this.pathOf(entry.name));
    else this.save(entry.name);
  }

  /** What Enter does: acts on the entry under the cursor, or else on the name. */
  confirm(): void {
    const entry = this.shown.value[this.cursor.value];
    if (this.listing.loading.value) this.waiting.value = true;
    else if (entry) this.activate(entry);
    else this.finish();
  }

  /** What the main button does. */
  finish(): void {
    const { mode, pick } = this.options;
    if (mode === "open" && this.cursor.value >= 0) this.confirm();
    else if (mode === "save") this.save(this.name.value);
    else if (mode === "folder" && this.entries.value && this.name.value === "") pick(this.folder.value);
  }

  private save(typed: string): void {
    const { extensions, pick } = this.options;
    const entries = this.entries.value;
    if (typed === "." || typed === ".." || entries?.some(({ name, kind }) => kind === "folder" && name === typed)) {
      this.go(typed);
      this.name.value = "";
      return;
    }
    if (!entries || typed.trim() === "") return;
    const name = typed.includes(".") ? typed : typed + (extensions?.[0] ?? "");
    const path = this.pathOf(name);
    const existing = entries.filter((entry) => alike(entry.name, name));
    this.name.value = name;
    if (existing.some((entry) => entry.disabled || entry.kind === "folder")) this.refused.value = name;
    else if ((existing.length > 0 || this.saved.has(path)) && this.replacing.value !== name)
      this.replacing.value = name;
    else {
      this.replacing.value = undefined;
      this.saved.add(path);
      pick(path);
    }
  }

  private pathOf(path: string): string {
    return resolvePath(this.options.fileSystem, this.folder.value, path);
  }

  private visible(): readonly FileEntry[] {
    const { mode, extensions, showHidden } = this.options;
    const query = mode === "save" ? "" : this.name.value;
    const hides = !read(showHidden) && !query.startsWith(".");
    const fits = (name: string): boolean =>
      mode !== "folder" && (extensions?.some((end) => name.toLowerCase().endsWith(end.toLowerCase())) ?? true);
    const entries = (this.entries.value ?? []).filter(
      ({ name, kind }) => !(hides && name.startsWith(".")) && (kind === "folder" || fits(name)),
    );
    const hasParent = this.pathOf("..") !== this.folder.value && (query === "" || query === "..");
    const found = matching(entries, query, (entry) => entry.name);
    return hasParent ? [UP, ...found] : found;
  }

  private placeCursor(): void {
    const shown = this.shown.value;
    const typed = this.name.value;
    const wanted = (entry: FileEntry): boolean =>
      typed === "" ? entry !== UP && this.pathOf(entry.name) === this.sought : entry.name === typed;
    const first = shown[0] === UP && shown.length > 1 ? 1 : shown.length > 0 ? 0 : -1;
    const found = typed === "" && this.sought === undefined ? -1 : shown.findIndex(wanted);
    this.cursor.value = this.options.mode === "save" ? -1 : found < 0 ? first : found;
  }
}

import { computed, onCleanup, type ReadonlySignal, type Signal, signal } from "../../core.js";
import type { Items, KeyOf } from "./items.js";
import { Outline } from "./outline.js";
import { whenReadable } from "./when-readable.js";

type Loader<T> = () => Items<T> | Promise<Items<T>>;

/** Gives an item's children, or a function that loads them each time the item is opened, or nothing for a leaf. */
export type ChildrenOf<T> = (item: T) => Items<T> | Loader<T> | undefined;

/** With neither field, it is under way. */
type Load<T> = Signal<{ readonly items?: Items<T>; readonly error?: string }>;

/** Which items of a tree are open, and the children that have been loaded for them. Make it while a component runs. */
export class Branches<T> {
  readonly outline: ReadonlySignal<Outline<T>>;
  private readonly open: ReadonlySignal<ReadonlySet<unknown>>;
  /** By key, for the open items in the outline. Closing one forgets its load, so a late answer goes nowhere. */
  private loads = new Map<unknown, Load<T>>();
  private readonly due = new Map<Load<T>, Loader<T>>();

  constructor(
    roots: ReadonlySignal<Items<T>>,
    private readonly childrenOf: ChildrenOf<T>,
    private readonly keyOf: KeyOf<T>,
    private readonly expanded: Signal<readonly unknown[]>,
  ) {
    this.open = computed(() => new Set(expanded.value));
    this.outline = computed(() => this.build(roots.value));
    whenReadable(
      () => this.outline.value,
      () => {
        const due = [...this.due];
        this.due.clear();
        return due.length > 0 && Promise.all(due.map(([load, loader]) => this.run(load, loader)));
      },
    );
    onCleanup(() => this.loads.clear());
  }

  isBranch(item: T): boolean {
    return this.sourceOf(item) !== undefined;
  }

  isOpen(item: T): boolean {
    return this.isOpenKey(this.keyOf(item));
  }

  isOpenKey(key: unknown): boolean {
    return this.open.value.has(key);
  }

  toggle(item: T): void {
    if (!this.isBranch(item)) return;
    const key = this.keyOf(item);
    const keys = this.expanded.value;
    this.expanded.value = this.isOpen(item) ? keys.filter((other) => other !== key) : [...keys, key];
  }

  /** How the loading of an open item's children stands, if they are loaded at all. */
  loadOf(item: T): Load<T>["value"] | undefined {
    void this.outline.value;
    return this.loads.get(this.keyOf(item))?.value;
  }

  private sourceOf(item: T): ReturnType<ChildrenOf<T>> {
    const children = this.childrenOf(item) ?? undefined;
    if (!(children instanceof Promise)) return children;
    throw new TypeError("childrenOf on <Tree> gave a promise. To load children, give a function: () => load(item).");
  }

  private build(roots: Items<T>): Outline<T> {
    const open = this.open.value;
    const loads = new Map<unknown, Load<T>>();
    const due = new Map<Load<T>, Loader<T>>();
    const childrenOf = (item: T, key: unknown): Items<T> | undefined => {
      const children = this.sourceOf(item);
      if (typeof children !== "function") return children;
      const load: Load<T> = loads.get(key) ?? this.loads.get(key) ?? signal({});
      if (!this.loads.has(key)) due.set(load, children);
      loads.set(key, load);
      return load.value.items;
    };
    const outline = new Outline(roots, open, this.keyOf, childrenOf);
    // Nothing is stored until here, so that a `childrenOf` that throws loses no children that have been loaded.
    this.loads = loads;
    for (const [load, loader] of due) this.due.set(load, loader);
    return outline;
  }

  private async run(load: Load<T>, loader: Loader<T>): Promise<void> {
    try {
      const items = await loader();
      if (typeof items?.at !== "function") throw new TypeError("The loader did not give an array.");
      load.value = { items };
    } catch (error) {
      load.value = { error: error instanceof Error ? error.message : String(error) };
    }
  }
}

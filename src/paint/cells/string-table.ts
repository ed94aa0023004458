/** Gives each string a number from 1, so that cells can hold clusters and links. */
export class StringTable {
  private readonly ids = new Map<string, number>();
  private readonly strings: string[] = [""];
  private readonly free: number[] = [];

  /** @internal */
  get size(): number {
    return this.ids.size;
  }

  /** @internal */
  idOf(text: string): number {
    let id = this.ids.get(text);
    if (id === undefined) {
      id = this.free.pop() ?? this.strings.length;
      this.strings[id] = text;
      this.ids.set(text, id);
    }
    return id;
  }

  /** The string with an id. That of 0 is empty. */
  get(id: number): string {
    return this.strings[id] ?? "";
  }

  /** @internal Forgets every string that is not in use, and lets its number be given again. */
  keepOnly(used: ReadonlySet<number>): void {
    for (const [text, id] of this.ids) {
      if (used.has(id)) continue;
      this.ids.delete(text);
      this.strings[id] = "";
      this.free.push(id);
    }
  }
}

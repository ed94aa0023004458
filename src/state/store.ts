/** Where `storedSignal` keeps its values, as JSON text by key. A method may answer at once or with a promise. */
export interface Store {
  /** The text under a key, or undefined if there is none. */
  read(key: string): string | undefined | Promise<string | undefined>;
  /**
   * Replaces the text under a key with what `change` makes of it, with no other write in between. To get there it may
   * call `change` again, and it stores the last result. It stores nothing if `change` throws or gives undefined.
   */
  update(key: string, change: (text: string | undefined) => string | undefined): void | Promise<void>;
  /** Calls `listener` whenever the text under a key may have changed, until the returned function is called. */
  subscribe(key: string, listener: () => void): () => void;
}

/** The listeners of a store, by key. */
export class Subscribers {
  private readonly byKey = new Map<string, Set<() => void>>();

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  add(key: string, listener: () => void): () => void {
    const listeners = this.byKey.get(key) ?? new Set();
    this.byKey.set(key, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.byKey.delete(key);
    };
  }

  notify(key: string): void {
    for (const listener of [...(this.byKey.get(key) ?? [])]) listener();
  }

  notifyAll(): void {
    for (const key of [...this.byKey.keys()]) this.notify(key);
  }
}

/** A store that lasts as long as the process, and shares nothing with any other. Give each test a new one. */
export function memoryStore(): Store {
  const texts = new Map<string, string>();
  const subscribers = new Subscribers();
  return {
    read: (key) => texts.get(key),
    update(key, change) {
      const text = change(texts.get(key));
      if (text === undefined) return;
      texts.set(key, text);
      subscribers.notify(key);
    },
    subscribe: (key, listener) => subscribers.add(key, listener),
  };
}

import { effect, signal, useApp } from "../core.js";

/** A library that is imported when it is first needed, once for every app in the process. */
export class Lazy<T> {
  private readonly loaded = signal<T | undefined>(undefined);
  private pending: Promise<void> | undefined;

  constructor(private readonly fetch: () => Promise<T>) {}

  /** The library, if it has loaded. */
  peek(): T | undefined {
    return this.loaded.peek();
  }

  load(): Promise<void> {
    this.pending ??= this.fetch().then(
      (library) => {
        this.loaded.value = library;
      },
      (error) => {
        // The next use tries again: in a browser, the network may be back.
        this.pending = undefined;
        throw error;
      },
    );
    return this.pending;
  }

  /** Call it while a component runs. It loads the library once `needed` holds, and a failure is that component's error. */
  use(needed: () => boolean = () => true): () => T | undefined {
    const app = useApp();
    effect(() => {
      if (this.loaded.peek() || !needed()) return;
      const loading = this.load();
      app.waitFor?.(loading);
      return loading;
    });
    return () => this.loaded.value;
  }
}

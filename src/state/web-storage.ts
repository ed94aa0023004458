import type { Store } from "./store.js";

/** What is used of a page's `localStorage` or `sessionStorage`. */
export interface WebStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

type StorageListener = (event: { readonly key: string | null }) => void;

/** What is used of a page's globals. This folder is compiled without the types of the DOM. */
interface Page {
  addEventListener?(type: "storage", listener: StorageListener): void;
  removeEventListener?(type: "storage", listener: StorageListener): void;
  setTimeout(work: () => void, ms: number): unknown;
  readonly navigator?: { readonly locks?: { request(name: string, work: () => Promise<void>): Promise<void> } };
}

/**
 * Each tab reads its own copy of the storage, which a write in another tab reaches a moment later. A writer keeps the
 * lock for this long afterwards, so that the next one starts from what it wrote.
 */
const PROPAGATION_MS = 50;

/** A store over Web Storage. Tabs hear of each other's writes by the `storage` event, and take turns by Web Locks. */
export function webStorageStore(storage: WebStorage): Store {
  const page = globalThis as unknown as Page;
  const read = (key: string): string | undefined => storage.getItem(key) ?? undefined;
  return {
    read,
    update(key, change) {
      const write = (): void => {
        const text = change(read(key));
        if (text !== undefined) storage.setItem(key, text);
      };
      const locks = page.navigator?.locks;
      if (!locks) return write();
      return new Promise((resolve, reject) => {
        const whileLocked = (): Promise<void> => {
          write();
          resolve();
          return new Promise((release) => page.setTimeout(release, PROPAGATION_MS));
        };
        locks.request(`triptych:${key}`, whileLocked).catch(reject);
      });
    },
    subscribe(key, listener) {
      // An event without a key says that the whole storage was cleared.
      const onStorage: StorageListener = (event) => (event.key === key || event.key === null) && listener();
      page.addEventListener?.("storage", onStorage);
      return () => page.removeEventListener?.("storage", onStorage);
    },
  };
}

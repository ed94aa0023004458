export { bindClamped, bindField, bindFiltered, binding, bindMapped, bindProp } from "./binding.js";
export { createHistory, type History } from "./history.js";
export { hotSignal } from "./hot.js";
export {
  batch,
  computed,
  effect,
  type Loadable,
  type Reactive,
  type ReadonlySignal,
  read,
  Signal,
  signal,
  untracked,
  type Widened,
} from "./reactive.js";
export { createResource, type Resource } from "./resource.js";
export { onCleanup } from "./scope.js";
export { memoryStore, type Store } from "./store.js";
export { type StoredSignal, type StoredSignalOptions, storedSignal } from "./stored.js";

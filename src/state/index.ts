export { bindClamped, bindField, bindFiltered, binding, bindMapped, bindProp } from "./binding.js";
export {
  batch,
  computed,
  effect,
  type Reactive,
  type ReadonlySignal,
  read,
  Signal,
  signal,
  untracked,
} from "./reactive.js";
export { onCleanup } from "./scope.js";

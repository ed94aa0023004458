import { ambientKeyboard, type PasteInterceptor } from "../events/keyboard.js";
import { effect, type Reactive, read } from "../state/reactive.js";
import { onCleanup } from "../state/scope.js";
import { useApp } from "./use-app.js";

/**
 * While the calling component is mounted and `enabled` holds, a paste in a terminal that is nothing but the paths of
 * files becomes an `onFileDrop` event. A page has real drops, so there it does nothing.
 */
export function useDroppedPaths(enabled: Reactive<boolean> = true): void {
  const app = useApp();
  const { pasteInterceptors } = ambientKeyboard.use("useDroppedPaths");
  const isInPage = app.environment.peek().keymap !== undefined;
  effect(() => {
    if (isInPage) return;
    let intercept: PasteInterceptor | undefined;
    const own: PasteInterceptor = (...args) => read(enabled) && intercept?.(...args) === true;
    const loading = import("./dropped-paths.js").then(({ dropPasted }) => {
      intercept = (text, focused, within) => dropPasted(text, app, focused, within);
    });
    app.waitFor?.(loading);
    pasteInterceptors.add(own);
    onCleanup(() => pasteInterceptors.delete(own));
    return loading;
  });
}

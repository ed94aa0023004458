import { useApp } from "../core.js";

/** The text of a disabled widget: muted, or dim where there is no colour. Call it while a component runs. */
export const disabledText = () => ({ color: "muted", dim: !useApp().environment.peek().color || undefined }) as const;

import { parseChord } from "../../../contract/common.js";
import type { InputHost } from "../input/host.js";

/** How long a field has to take focus. An app on a server needs a round trip. */
const FOCUS_TIMEOUT_MS = 2000;
/** Fields take this chord on every platform. */
const SELECT_ALL = "meta+a";

/**
 * Passes on what a password manager sets in the mirror's password fields. A paste goes to the focused view, so each
 * waits until its own field is seen to have focus: one that is behind a dialog never does.
 */
export class Autofill {
  private readonly waiting: { key: number; text: string }[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private focused: number | undefined;

  constructor(
    private readonly host: InputHost,
    keyOf: (field: HTMLInputElement) => number | undefined,
  ) {
    host.signal.addEventListener("abort", () => clearTimeout(this.timer));
    // A manager sets the value with no `beforeinput`. It must not stay in the page.
    host.listen("input", ({ target, isComposing }: Event & { isComposing?: boolean }) => {
      if (!(target instanceof HTMLInputElement) || isComposing || target.value === "") return;
      const [key, text] = [keyOf(target), target.value];
      target.value = "";
      if (key !== undefined && this.waiting.push({ key, text }) === 1) this.askForFocus();
    });
  }

  /** Takes the key of the view that has focus in the app. */
  noteFocus(key: number | undefined): void {
    this.focused = key;
    const [first] = this.waiting;
    if (!first || first.key !== key) return;
    this.host.send({ type: "focus", key }, parseChord(SELECT_ALL), {
      type: "paste",
      text: first.text,
    });
    this.next();
  }

  private next(): void {
    clearTimeout(this.timer);
    this.waiting.shift();
    this.askForFocus();
  }

  private askForFocus(): void {
    const [first] = this.waiting;
    if (!first) return;
    this.timer = setTimeout(() => this.next(), FOCUS_TIMEOUT_MS);
    if (first.key === this.focused) this.noteFocus(first.key);
    else this.host.send({ type: "focus", key: first.key });
  }
}

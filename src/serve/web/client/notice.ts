import type { Wording } from "../protocol.js";

interface Action {
  readonly label: string;
  /** Whether it has a field for a token, whose value `run` gets. */
  readonly asks?: boolean;
  run(value: string): void;
}

const FLASH_MS = 5000;

/** The panel over the app that says what has become of the connection. */
export class Notice {
  private readonly form = document.querySelector("form") as HTMLFormElement;
  private readonly status = this.form.querySelector("span") as HTMLElement;
  private readonly field = this.form.querySelector("input") as HTMLInputElement;
  private readonly button = this.form.querySelector("button") as HTMLButtonElement;
  private action: Action | undefined;
  private timer = 0;
  private notices = new Map<string, string>();

  constructor() {
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.action?.run(this.field.value.trim());
    });
  }

  /** Takes the app's words for the notices that come after this. */
  reword({ language = "", notices }: Wording): void {
    this.notices = new Map(Object.entries(notices));
    this.form.lang = this.notices.size > 0 ? language : "";
    this.form.dir = "auto";
    this.field.ariaLabel = this.worded("Token");
  }

  private worded(english: string): string {
    return this.notices.get(english) ?? english;
  }

  /** Empty text hides it. The status stays in the page, since a screen reader hears only changes to one that is there. */
  show(text: string | readonly string[], action?: Action): void {
    clearTimeout(this.timer);
    this.action = action;
    this.status.textContent = [text]
      .flat()
      .map((sentence) => this.worded(sentence))
      .join(" ");
    this.form.classList.toggle("quiet", text === "");
    this.button.textContent = action ? this.worded(action.label) : "";
    this.button.hidden = !action;
    this.field.hidden = this.field.disabled = !action?.asks;
    this.field.value = "";
    if (action) (action.asks ? this.field : this.button).focus();
  }

  flash(text: string): void {
    this.show(text);
    this.timer = window.setTimeout(() => this.show(""), FLASH_MS);
  }
}

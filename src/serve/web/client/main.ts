import type { Input } from "../../../app/backend.js";
import { PageView } from "../../../backends/webgl/page-view.js";
import { includePictures } from "../../../contract/own-frames.js";
import { FIND_KEYS } from "../../../events/chord.js";
import { CLOSE, type Welcome } from "../protocol.js";
import { Line } from "./line.js";
import { Notice } from "./notice.js";
import { OfferedFiles } from "./offered-files.js";
import { askWhyRefused } from "./refusal.js";
import { keepToken, readToken } from "./token.js";

/** Reloading, tabs, zoom, developer tools and the menus. On a Mac, Option with a key also types a character. */
const BROWSER_CHORDS =
  /^(f5|f11|f12|ctrl\+([lrtwn+=0-]|f5|tab|pageup|pagedown)|alt\+(shift\+)?.)$|meta\+|^ctrl\+shift\+(.|tab)$/u;

/**
 * Whether to keep an event from the browser. That has to be settled before the server can say whether the app used it,
 * so it goes by a rule. A press is left unclaimed, which lets a finger scroll and a link open.
 */
function claims(input: Input, findKeys: readonly string[] = []): boolean {
  if (input.type !== "key") return input.type === "wheel" || input.type === "paste";
  return FIND_KEYS.includes(input.key) ? findKeys.includes(input.key) : !BROWSER_CHORDS.test(input.key);
}

const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 15_000;

/** The page: it keeps a line to the server, and says so when it has none. */
class Client {
  private readonly container = document.querySelector("main") as HTMLElement;
  private readonly notice = new Notice();
  private readonly files = new OfferedFiles();
  private token = readToken();
  private view = this.createView();
  private line: Line | undefined;
  /** It holds the key to the page's app, and so is kept in memory alone: a copy of the tab gets an app of its own. */
  private welcome: Welcome | undefined;
  private failures = 0;
  private retry: number | undefined;

  constructor() {
    addEventListener("online", () => this.retry !== undefined && this.connect());
    // Opening a link that differs only in its token does not load the page again.
    addEventListener("hashchange", () => location.hash.startsWith("#token=") && this.connect(readToken()));
  }

  connect(token = this.token): void {
    clearTimeout(this.retry);
    this.retry = undefined;
    if (token !== this.token) this.welcome = undefined;
    this.token = token;
    this.line?.abandon(!this.welcome);
    this.line = new Line(() => this.view, token, this.welcome, this.files, {
      welcomed: (welcome) => {
        this.welcome = welcome;
      },
      worded: (wording) => this.notice.reword(wording),
      started: () => this.started(),
      tooLong: () => this.notice.flash("That is more text than this server takes at once. None of it was pasted."),
      dropTooLarge: () => this.notice.flash("That is more than this server takes in one drop. No file was sent."),
      closed: (code, reason, opened) => (opened ? this.closed(code, reason) : void this.refused()),
    });
  }

  private createView(): PageView {
    const { container } = this;
    // The frames come from the server, and may hold any kind of op.
    includePictures();
    return new PageView(
      { ...JSON.parse(container.dataset.settings ?? "{}"), container, autoFocus: true },
      {
        send: (...inputs) => {
          this.line?.send(inputs);
          return inputs.some((input) => claims(input, this.view.findKeys));
        },
        semantics: () => this.line?.decoder.semantics() ?? [],
      },
    );
  }

  private started(): void {
    this.failures = 0;
    this.notice.show("");
    if (!this.container.inert) return;
    this.setStale(false);
    // This may be another run of the app, so nothing that the old view knew of focus and the picture holds.
    this.view.dispose();
    this.view = this.createView();
  }

  private setStale(stale: boolean): void {
    this.container.inert = stale;
    this.container.classList.toggle("stale", stale);
  }

  /** The socket never opened, and the browser does not say why. */
  private async refused(): Promise<void> {
    const { line } = this;
    this.setStale(true);
    const { reason, lasts } = await askWhyRefused();
    if (line === this.line) this.closed(lasts ? CLOSE.denied : CLOSE.later, reason);
  }

  private closed(code: number, reason: string): void {
    const { notice } = this;
    this.setStale(true);
    if (code === CLOSE.token) {
      keepToken("");
      notice.show(reason, { label: "Connect", asks: true, run: (token) => this.connect(keepToken(token)) });
    } else if (code === CLOSE.outdated || code === CLOSE.denied) {
      notice.show(reason, { label: "Reload", run: () => location.reload() });
    } else if (code === CLOSE.ended || code === CLOSE.invalid) {
      notice.show(reason || "The app has ended.", { label: "Start again", run: () => this.connect() });
    } else {
      notice.show([reason || "No connection to the server.", "Reconnecting…"], {
        label: "Try now",
        run: () => this.connect(),
      });
      // At random, so that the pages of a server that has stopped do not all come back together.
      const wait = Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** this.failures++) * (0.5 + Math.random() / 2);
      this.retry = window.setTimeout(() => this.connect(), wait);
    }
  }
}

new Client().connect();

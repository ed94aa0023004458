import type { Services } from "../../core.js";
import { safeLink } from "./links.js";

/**
 * If the same link is opened twice within this time, it is one click that both the page and an app on a server have
 * handled.
 */
const ECHO_MS = 1000;

/** A page that is not a secure context has no `navigator.clipboard`, but may answer a copy that it asks for itself. */
function copyByCommand(text: string): void {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", supply);
  document.execCommand("copy");
  document.removeEventListener("copy", supply);
}

/** What a page can do for an app. The page gets its title back when `signal` aborts. */
export function pageServices(signal: AbortSignal): Required<Pick<Services, "copy" | "setTitle" | "openLink">> {
  let titles: { page: string; app: string } | undefined;
  let opened = { url: "", at: 0 };
  signal.addEventListener("abort", () => {
    if (titles?.app === document.title) document.title = titles.page;
  });

  return {
    copy(text) {
      if (navigator.clipboard) navigator.clipboard.writeText(text).catch(() => copyByCommand(text));
      else copyByCommand(text);
    },
    setTitle(title) {
      const page = titles?.page ?? document.title;
      document.title = title;
      titles = { page, app: document.title };
    },
    openLink(href) {
      const url = safeLink(href);
      if (!url)
        return console.warn(`Triptych opens only http, https, mailto and tel links, not ${JSON.stringify(href)}.`);
      if (url === opened.url && performance.now() - opened.at < ECHO_MS) return;
      opened = { url, at: performance.now() };
      window.open(url, "_blank", "noopener,noreferrer");
    },
  };
}

import { createHash } from "node:crypto";
import type { RequestListener } from "node:http";
import { gzipSync } from "node:zlib";
import type { PageOptions } from "../../backends/webgl/options.js";

/** What the server decides of how the page looks. */
export interface PageSettings extends Pick<PageOptions, "look" | "fontSize" | "fontFamily" | "scheme"> {
  /** The page's title, until the app sets one. */
  title?: string;
}

export const PAGE_SETTINGS = ["title", "look", "fontSize", "fontFamily", "scheme"] as const;

const STYLE = `
html, body, main { height: 100%; margin: 0; overflow: hidden; overscroll-behavior: none }
main { transition: opacity .2s }
main.stale { opacity: .35 }
#notice { position: fixed; inset: 40% 16px auto; width: fit-content; margin: auto; padding: 14px 18px; display: flex;
  flex-wrap: wrap; align-items: center; gap: 10px 14px; font: 15px/1.4 system-ui, sans-serif; background: Canvas;
  border: 1px solid #8886; border-radius: 10px; box-shadow: 0 8px 32px #0005 }
#notice.quiet { opacity: 0; pointer-events: none }
#notice :is(input, button) { font: inherit; padding: 5px 12px; border: 1px solid #8888; border-radius: 6px }
#notice button { background: #2563eb; border-color: #2563eb; color: #fff; cursor: pointer }
`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const hashOf = (text: string): string => createHash("sha256").update(text).digest("base64");

/** The page checks these too, but by then only its visitor would hear of a mistake. */
export function checkSettings({ title = "", look = "rich", scheme = "dark", fontSize = 4 }: PageSettings): void {
  if (typeof title !== "string") throw new TypeError("title must be a string.");
  if (look !== "rich" && look !== "terminal") throw new TypeError(`look must be "rich" or "terminal", not "${look}".`);
  if (scheme !== "light" && scheme !== "dark")
    throw new TypeError(`scheme must be "light" or "dark", not "${scheme}".`);
  if (typeof fontSize !== "number" || !(fontSize >= 4 && fontSize <= 96)) {
    throw new RangeError(`fontSize must be from 4 to 96, not ${fontSize}.`);
  }
}

/**
 * Answers every path with the one page, which holds its script and opens its socket on its own URL. So it works under
 * any prefix, whether or not a proxy strips it. It has nothing of the app's in it, and needs no token.
 */
export function pageListener(script: string, settings: PageSettings): RequestListener {
  const { title = "Triptych", look, fontSize, fontFamily, scheme } = settings;
  const html = `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<meta name="color-scheme" content="${scheme ?? "dark light"}">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main data-settings="${escaped(JSON.stringify({ look, fontSize, fontFamily, scheme }))}"></main>
<form id="notice" class="quiet"><span role="status"></span><input type="password" aria-label="Token" autocomplete="current-password" required hidden><button hidden></button></form>
<script>${script}</script>
`;
  const [plain, zipped] = [Buffer.from(html), gzipSync(html)];
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${hashOf(script)}'`,
    `style-src 'sha256-${hashOf(STYLE)}'`,
    "connect-src 'self'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
  ];
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": policy.join("; "),
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cache-control": "no-cache",
    etag: `W/"${hashOf(html)}"`,
    vary: "accept-encoding",
    // A socket that lingered would count as a log-in under way.
    connection: "close",
  };
  return ({ method, headers: asked }, response) => {
    const zips = /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(String(asked["accept-encoding"]));
    const body = zips ? zipped : plain;
    if (method !== "GET" && method !== "HEAD")
      response.writeHead(405, { allow: "GET, HEAD", connection: "close" }).end();
    else if (asked["if-none-match"] === headers.etag) response.writeHead(304, headers).end();
    else {
      if (zips) response.setHeader("content-encoding", "gzip");
      response.writeHead(200, { ...headers, "content-length": body.length }).end(body);
    }
  };
}

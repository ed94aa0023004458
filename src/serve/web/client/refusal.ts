import { PROBE_HEADER } from "../protocol.js";

const TIMEOUT_MS = 3000;

/** `lasts` is true where trying again would not help. An empty reason means that the server cannot be reached. */
export interface Refusal {
  readonly reason: string;
  readonly lasts: boolean;
}

/** Asks over plain HTTP why the page's socket did not open. */
export async function askWhyRefused(): Promise<Refusal> {
  try {
    const response = await fetch(location.href, {
      headers: { [PROBE_HEADER]: location.origin },
      cache: "no-store",
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const { status, type, headers } = response;
    if (status === 204) {
      return {
        reason: "The server answers, but its WebSocket does not. A proxy may not pass upgrades on.",
        lasts: false,
      };
    }
    // Only our own answers carry this header. Any other text comes from a proxy or from middleware.
    if (headers.has(PROBE_HEADER)) return { reason: await response.text(), lasts: status === 403 };
    if (type === "opaqueredirect" || status === 401) return { reason: "You need to sign in again.", lasts: true };
    if (status === 403) return { reason: "The server does not allow you to use this app.", lasts: true };
    return { reason: response.ok ? "" : `The server answered with status ${status}.`, lasts: false };
  } catch {
    return { reason: "", lasts: false };
  }
}

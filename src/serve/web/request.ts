import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { canonicalAddress } from "../address.js";

const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

/** No stranger's DNS can point one of these at us. */
const isFixedName = (name: string): boolean => /(^|\.)localhost$/.test(name) || isIP(name.replace(/^\[|\]$/g, "")) > 0;

/**
 * Whether a page may open a socket. Without a list, it must be from the host that it asks for. Where there is no token,
 * that is not enough: any site could point its own name at this address, and would then be that host.
 */
export function originCheck(
  origins: readonly string[] | undefined,
  hasToken: boolean,
): (headers: IncomingHttpHeaders) => boolean {
  if (origins !== undefined && !Array.isArray(origins)) throw new TypeError("origins must be a list.");
  const allowed = origins?.map((origin) => {
    const url = urlOf(origin);
    if (url && /^https?:$/.test(url.protocol) && !url.host.includes("*")) return url.origin;
    throw new TypeError(`origins has "${origin}", which is not an origin such as https://example.com.`);
  });
  return ({ origin, host }) => {
    // Every browser sends one. Any other client could send what it liked.
    if (origin === undefined) return true;
    const url = urlOf(origin);
    if (allowed || !url) return allowed?.includes(origin) ?? false;
    return url.host === urlOf(`${url.protocol}//${host}`)?.host && (hasToken || isFixedName(url.hostname));
  };
}

/**
 * Each proxy adds the address that it heard from to the end of X-Forwarded-For, and the client writes the rest. So the
 * list is followed back for only as long as it names our own proxies.
 */
export function forwardedAddress(
  headers: IncomingHttpHeaders,
  isProxy: (address: string) => boolean,
): string | undefined {
  let address: string | undefined;
  for (const entry of String(headers["x-forwarded-for"]).split(",").reverse()) {
    // Some proxies add the port.
    const bare = entry.trim().replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3");
    if (!isIP(bare)) break;
    address = canonicalAddress(bare);
    if (!isProxy(address)) break;
  }
  return address;
}

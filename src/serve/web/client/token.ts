// The token comes in the URL's fragment, which a browser sends to no server and no proxy's log.

const KEY = `triptych-token:${location.pathname}`;

/** It lasts as long as the tab. Storage throws where the user has blocked it, and then a reload asks again. */
export function keepToken(token: string): string {
  try {
    sessionStorage.setItem(KEY, token);
  } catch {}
  return token;
}

/** Takes the token out of the address bar, where it would be seen and copied with the link. */
export function readToken(): string {
  const written = /^#token=(.*)/.exec(location.hash)?.[1];
  if (written !== undefined) history.replaceState(null, "", location.pathname + location.search);
  try {
    return written === undefined ? (sessionStorage.getItem(KEY) ?? "") : keepToken(decodeURIComponent(written));
  } catch {
    return written ?? "";
  }
}

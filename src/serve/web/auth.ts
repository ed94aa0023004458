import { createHash, timingSafeEqual } from "node:crypto";
import type { Login } from "../connection.js";
import { checkNames } from "../limits.js";

/** `true` lets the client in. So does `{ identity }`, which also names it. Anything else refuses. */
export type TokenVerdict = boolean | { identity: string };

/** A secret that a browser must present: the one secret itself, or a function that checks. */
export interface TokenAuth {
  token: string | ((attempt: { token: string; address: string }) => TokenVerdict | Promise<TokenVerdict>);
}

export type CheckToken = (token: string, address: string) => Promise<Login | undefined>;

const SHORTEST_ADVISED = 16;

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export function tokenChecker(auth: TokenAuth | "none", warn: (message: string) => void): CheckToken {
  if (auth === "none") return async () => ({ method: "none" });
  if (typeof auth !== "object" || !auth) throw new TypeError('serve needs auth: { token } or "none".');
  checkNames(auth, ["token"], "a way to log in from a browser");
  const { token: expected } = auth;
  if (!expected || (typeof expected !== "string" && typeof expected !== "function")) {
    throw new TypeError("auth.token must be a string that is not empty, or a function.");
  }
  if (typeof expected === "string" && expected.length < SHORTEST_ADVISED) {
    warn(`auth.token is short enough to guess. Use ${SHORTEST_ADVISED} random characters or more.`);
  }
  return async (token, address) => {
    if (token === "") return undefined;
    const verdict =
      typeof expected === "string"
        ? timingSafeEqual(digest(token), digest(expected))
        : await expected({ token, address });
    if (verdict === true) return { method: "token" };
    const identity = verdict ? verdict.identity : undefined;
    return typeof identity === "string" ? { method: "token", identity } : undefined;
  };
}

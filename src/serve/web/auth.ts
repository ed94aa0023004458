import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { Login } from "../connection.js";
import { checkNames } from "../limits.js";

/** `true` lets the client in. So does `{ identity }`, which also names it. Anything else refuses. */
export type TokenVerdict = boolean | { identity: string };

/** A secret that a browser must present: the one secret itself, or a function that checks. */
export interface TokenAuth {
  token: string | ((attempt: { token: string; address: string }) => TokenVerdict | Promise<TokenVerdict>);
}

/** Takes the user from the HTTP request that opens a page's socket, as from its cookies or from what middleware added. */
export interface RequestAuth<Request = IncomingMessage> {
  request: (request: Request) => TokenVerdict | undefined | Promise<TokenVerdict | undefined>;
}

function loginOf(verdict: TokenVerdict | undefined, method: Login["method"]): Login | undefined {
  if (verdict === true) return { method };
  const identity = verdict ? verdict.identity : undefined;
  return typeof identity === "string" ? { method, identity } : undefined;
}

/** How a web server decides who may log in. */
export interface WebAuth<Request> {
  readonly method: "none" | "token" | "request";
  check(attempt: { token: string; address: string; request: Request }): Promise<Login | undefined>;
}

export function webAuth<Request>(
  auth: TokenAuth | RequestAuth<Request> | "none",
  warn: (message: string) => void,
): WebAuth<Request> {
  const { request: judge, ...others } = (typeof auth === "object" ? { ...auth } : {}) as Partial<RequestAuth<Request>>;
  if (judge === undefined) {
    const checkToken = tokenChecker(auth as TokenAuth | "none", warn);
    return { method: auth === "none" ? "none" : "token", check: ({ token, address }) => checkToken(token, address) };
  }
  if (typeof judge !== "function") throw new TypeError("auth.request must be a function.");
  if (Object.keys(others).length > 0) throw new TypeError("auth takes either token or request, and nothing beside it.");
  return { method: "request", check: async ({ request }) => loginOf(await judge(request), "request") };
}

type CheckToken = (token: string, address: string) => Promise<Login | undefined>;

const SHORTEST_ADVISED = 16;

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export function tokenChecker(auth: TokenAuth | "none", warn: (message: string) => void): CheckToken {
  if (auth === "none") return async () => ({ method: "none" });
  if (typeof auth !== "object" || !auth) throw new TypeError('serve needs auth: { token }, { request } or "none".');
  checkNames(auth, ["token", "request"], "a way to log in from a browser");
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
    return loginOf(verdict, "token");
  };
}

import type { AuthContext, AuthenticationType, Connection as Client, PublicKeyAuthContext } from "ssh2";
import type { Login } from "../connection.js";
import { checkNames } from "../limits.js";
import type { Link } from "../link.js";
import { messageOf } from "../log.js";
import type { AuthMethods } from "./auth-methods.js";
import { AuthorizedKeys } from "./authorized-keys.js";
import { NO_OPTIONS } from "./key-options.js";
import { type ClientKey, readClientKey, verifySignature } from "./public-key.js";

/** A log-in that has been proved. */
export interface Grant {
  readonly login: Login;
  /** False for a key marked `no-pty` or `restrict`. */
  readonly terminal: boolean;
}

/** `"sign"` asks for the signature of a key that would do. */
type Verdict = Grant | "sign" | { readonly refused: string };

const PASSWORD_REFUSALS = {
  wrong: "the password is wrong",
  threw: "the check failed",
  "locked out": "it has reached limits.loginFailuresPerMinute",
};

const KINDS = { authorizedKeys: "string", publicKey: "function", password: "function" };

function checkAuth(auth: unknown): void {
  const given = typeof auth === "object" && auth ? Object.entries(auth).filter(([, value]) => value !== undefined) : [];
  if (given.length === 0) {
    throw new TypeError('serve needs auth: { authorizedKeys: path }, { publicKey: fn }, { password: fn } or "none".');
  }
  checkNames(auth as object, Object.keys(KINDS), "a way to log in over SSH");
  for (const [name, value] of given) {
    const kind = KINDS[name as keyof typeof KINDS];
    if (typeof value !== kind) throw new TypeError(`auth.${name} must be a ${kind}.`);
  }
}

/** Decides who may log in. Nothing is kept between attempts, so an identity comes only from the one that succeeds. */
export class Authenticator {
  readonly file: AuthorizedKeys | undefined;
  private readonly offered: AuthenticationType[] = [];

  constructor(
    private readonly auth: AuthMethods | "none",
    warn: (message: string) => void,
  ) {
    if (auth === "none") return;
    checkAuth(auth);
    if (auth.authorizedKeys !== undefined) this.file = new AuthorizedKeys(auth.authorizedKeys, warn);
    if (this.file || auth.publicKey) this.offered.push("publickey");
    if (auth.password) this.offered.push("password");
  }

  /** Answers a client's attempts, and calls back if one succeeds. */
  attend(client: Client, link: Link, granted: (grant: Grant) => void): void {
    let attempts = 0;
    let offers = 0;
    let asked = false;
    const { loginAttempts } = link.host.limits;
    const giveUp = (): void => {
      link.refuse("it used up limits.loginAttempts");
      client.end();
      link.retire();
    };
    const answer = async (context: AuthContext): Promise<void> => {
      if (!link.socket.writable) return;
      // Every client begins with "none", to learn the methods.
      const opening = context.method === "none" && !asked;
      asked = true;
      const verdict = (await link.ask(() => this.judge(context, link))) || { refused: "the check failed" };
      if (!link.socket.writable) return;
      // Asking whether a key would do is no failure, but each time it costs a check.
      if (verdict === "sign") return ++offers <= loginAttempts ? context.accept() : giveUp();
      if ("login" in verdict) {
        // ssh2 ignores the answer to an attempt that another has overtaken, and otherwise is ready at once.
        const onReady = (): void => granted(verdict);
        client.once("ready", onReady);
        context.accept();
        client.off("ready", onReady);
        return;
      }
      if (!opening) link.refuse(`${verdict.refused} (user ${context.username})`);
      if (opening || ++attempts < loginAttempts) context.reject(this.offered);
      else giveUp();
    };
    client.on("authentication", (context) => answer(context).catch(() => link.socket.destroy()));
  }

  private async judge(context: AuthContext, link: Link): Promise<Verdict> {
    const { auth } = this;
    const { username: user } = context;
    if (auth === "none") return { login: { method: "none", user }, terminal: true };
    if (!this.offered.includes(context.method)) return { refused: `log-in by ${context.method} is not offered` };
    if (context.method === "publickey") return this.judgeKey(auth, context, link);
    // A request to change the password carries an object.
    const password = context.method === "password" ? context.password : undefined;
    const login = await link.checkSecret(async () => {
      const right = typeof password === "string" && (await auth.password?.({ user, password, address: link.address }));
      return right === true ? { method: "password", identity: user, user } : undefined;
    });
    return typeof login === "string" ? { refused: PASSWORD_REFUSALS[login] } : { login, terminal: true };
  }

  private async judgeKey(auth: AuthMethods, context: PublicKeyAuthContext, { address }: Link): Promise<Verdict> {
    const { username: user } = context;
    let key: ClientKey;
    try {
      key = readClientKey(context.key.data);
    } catch (error) {
      return { refused: messageOf(error) };
    }
    const { type, fingerprint } = key.description;
    if (type !== context.key.algo) return { refused: `a key of type ${type} was offered as ${context.key.algo}` };
    if (type === "ssh-rsa" && !context.hashAlgo) return { refused: "RSA signatures with SHA-1 are not accepted" };

    const listed = await this.file?.find(fingerprint, address);
    const options = listed ?? NO_OPTIONS;
    if (context.signature && !verifySignature(key, context, options)) {
      return { refused: `the signature for ${fingerprint} is not valid` };
    }
    if (!listed && (await auth.publicKey?.({ user, key: key.description, address })) !== true) {
      return { refused: `the key ${fingerprint} is not authorized` };
    }
    if (!context.signature) return "sign";
    const described = listed ? { ...key.description, comment: listed.comment } : key.description;
    return { login: { method: "publicKey", identity: fingerprint, user, key: described }, terminal: options.terminal };
  }
}

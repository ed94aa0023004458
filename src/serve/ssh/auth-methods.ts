// Apart from the code that uses it, so that the public declarations do not need the types of ssh2.

import type { PublicKey } from "../connection.js";

/** The ways to log in. Any one of those given is enough. A callback lets a client in only by returning `true`. */
export interface AuthMethods {
  /** The path of a file in the format of OpenSSH's `authorized_keys`. */
  authorizedKeys?: string;
  /** Says whether a key may log in. It is also asked before the client has signed, so it should only answer. */
  publicKey?: (attempt: { user: string; key: PublicKey; address: string }) => boolean | Promise<boolean>;
  /** Says whether a password is right. */
  password?: (attempt: { user: string; password: string; address: string }) => boolean | Promise<boolean>;
}

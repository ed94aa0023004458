import { useApp } from "../app/use-app.js";
import { servedApps } from "../platform/served.js";
import { ambientLateErrors } from "../state/late-errors.js";
import { computed, type ReadonlySignal } from "../state/reactive.js";
import { requireScope } from "../state/scope.js";
import { createContext, useContext } from "../view/components/context.js";
import { type AppRoot, type Component, jsx, rootElement } from "../view/mount/element.js";

/** A client's SSH key. */
export interface PublicKey {
  /** Such as `ssh-ed25519`. */
  readonly type: string;
  /** As `ssh-keygen -l` prints it: `SHA256:…`. */
  readonly fingerprint: string;
  /** The type and the base64, as a `.pub` file begins. */
  readonly text: string;
  /** What follows the key in the authorized_keys file. */
  readonly comment?: string;
}

/** Who is using an app. */
export interface Connection {
  /** `"local"` where the app is not being served, as in a test. */
  readonly transport: "ssh" | "web" | "local";
  /** The client's IP address. Empty for a local app. */
  readonly address: string;
  /** How the client logged in. */
  readonly method: "publicKey" | "password" | "token" | "request" | "none";
  /** What was proved: the key's fingerprint, the user whose password it was, or the name that a callback gave. */
  readonly identity?: string;
  /** The name before the `@` in the `ssh` command. Only a callback that checks it makes it more than a claim. */
  readonly user?: string;
  /** The key that signed the log-in. */
  readonly key?: PublicKey;
  /** Turns true when the server has begun to stop, and will soon end the app. */
  readonly draining: ReadonlySignal<boolean>;
  /** Sets the status, from 0 to 255, with which the client's `ssh` ends when the app exits. Elsewhere it has no effect. */
  setExitStatus(status: number): void;
}

export function checkExitStatus(status: number): number {
  if (Number.isInteger(status) && status >= 0 && status <= 255) return status;
  throw new RangeError(`setExitStatus takes a whole number from 0 to 255, not ${status}.`);
}

/** The part of a connection that logging in settles. */
export type Login = Pick<Connection, "method" | "identity" | "user" | "key">;

const context = /* @__PURE__ */ createContext<Connection | undefined>(undefined);

/** The connection that the calling component's app belongs to. */
export const useConnection = (): Connection =>
  useContext(context) ?? {
    transport: "local",
    address: "",
    method: "none",
    draining: computed(() => false),
    setExitStatus: checkExitStatus,
  };

/** `onLateError` hears of work that fails after its user has left, which is no reason to change the exit status. */
export const withConnection =
  (App: AppRoot, value: Connection, onLateError: (error: unknown) => void): Component =>
  () => {
    servedApps.add(useApp());
    ambientLateErrors.provide(requireScope("serve"), onLateError);
    return jsx(context.Provider, { value, children: rootElement(App) });
  };

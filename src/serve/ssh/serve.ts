import type { Algorithms, Connection as Client } from "ssh2";
import { importPeer } from "../../platform/peer.js";
import type { AppRoot } from "../../view/mount/element.js";
import { Host } from "../host.js";
import { checkNames } from "../limits.js";
import type { Link } from "../link.js";
import { SERVER_OPTIONS, type Server, type ServerOptions } from "../server.js";
import type { Worker } from "../workers/worker.js";
import { Authenticator, type Grant } from "./auth.js";
import type { AuthMethods } from "./auth-methods.js";
import { loadHostKey } from "./host-key.js";
import { fingerprintOf } from "./public-key.js";
import { Shell } from "./shell.js";

/** The options of `serve`. */
export interface SshOptions extends ServerOptions {
  /** Who may log in. `"none"` lets in everybody who can reach the port. */
  auth: AuthMethods | "none";
  /**
   * The path of the server's private key, which is made if there is no such file, or the key itself. Defaults to
   * `~/.local/state/triptych/ssh_host_ed25519_key`.
   */
  hostKey?: string | Uint8Array;
}

/** A listening SSH server. */
export interface SshServer extends Server {
  /** Of the host key, as `ssh` shows it on first connecting. */
  readonly fingerprint: string;
}

/**
 * Left out: SHA-1; Diffie-Hellman groups so large that a stranger could stall the process with them; ChaCha20, which
 * is slow without ssh2's native part; and compression, whose state would outweigh an app.
 */
const ALGORITHMS: Algorithms = {
  kex: [
    "curve25519-sha256",
    "curve25519-sha256@libssh.org",
    "ecdh-sha2-nistp256",
    "ecdh-sha2-nistp384",
    "ecdh-sha2-nistp521",
    "diffie-hellman-group14-sha256",
  ],
  cipher: ["aes128-gcm@openssh.com", "aes256-gcm@openssh.com", "aes128-ctr", "aes192-ctr", "aes256-ctr"],
  hmac: ["hmac-sha2-256-etm@openssh.com", "hmac-sha2-512-etm@openssh.com", "hmac-sha2-256", "hmac-sha2-512"],
  compress: ["none"],
};

/** Session channels that a client may hold with no app on them. */
const SPARE_CHANNELS = 10;

/** ssh2 refuses every kind of forwarding by itself, since nothing here listens for it. */
function openSessions(client: Client, link: Link, grant: Grant): void {
  const shells = new Set<Shell>();
  // Each session may be waiting on these two, and a client may multiplex many.
  for (const emitter of [client, link.socket]) emitter.setMaxListeners(0);
  client.on("session", (accept, reject) => {
    if (shells.size - link.sessions.size >= SPARE_CHANNELS) return reject();
    const shell: Shell = new Shell(accept(), client, link, grant, () => shells.delete(shell));
    shells.add(shell);
  });
  link.socket.on("data", () => {
    for (const shell of shells) if (shell.overflows) link.drop("it ignored SSH's flow control");
  });
}

/** Serves an app over SSH, one instance to each client. It resolves once it is listening. */
export function serve(App: AppRoot, options: SshOptions): Promise<SshServer> {
  return serveIn(undefined, App, options);
}

/** As `serve`, in a process that may be one of several workers. */
export async function serveIn(worker: Worker | undefined, App: AppRoot, options: SshOptions): Promise<SshServer> {
  checkNames(options ?? {}, [...SERVER_OPTIONS, "auth", "hostKey"], "an option of serve for SSH");
  const host = new Host("ssh", App, options ?? {}, worker);
  if (options?.metrics && options.statusPort === undefined && !worker) {
    throw new TypeError("An SSH server has no HTTP port of its own, so metrics needs statusPort.");
  }
  const warn = (message: string): void => host.log.warn(message);
  const authenticator = new Authenticator(options?.auth, warn);
  const { default: ssh2 } = await importPeer<{ default: typeof import("ssh2") }>("ssh2", "Serving over SSH");
  await authenticator.file?.read();
  const key = await loadHostKey(options.hostKey, ssh2.utils.parseKey, warn);
  const config = {
    hostKeys: [{ key }],
    algorithms: ALGORITHMS,
    ident: "Triptych",
    keepaliveInterval: Math.min(host.limits.heartbeatMs, 2 ** 31 - 1),
    keepaliveCountMax: 3,
  };

  const { address: _, ...server } = await host.listen(2222, (link) => {
    // ssh2 does not say which socket a client came on, so each has a server of its own, which never listens.
    new ssh2.Server(config, (client) => {
      client.on("error", (error: Error & { level?: string; code?: unknown }) => {
        // A reset or a goodbye is the client's own doing.
        if (error.level === "socket" || typeof error.code === "number") link.socket.destroy();
        else if (!link.socket.destroyed) {
          link.refuse(error.message);
          link.socket.destroySoon();
        }
      });
      link.pace();
      authenticator.attend(client, link, (grant) => openSessions(client, link, grant));
    }).injectSocket(link.socket);
  });
  return { ...server, fingerprint: fingerprintOf(key.getPublicSSH()) };
}

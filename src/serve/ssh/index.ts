export { type Connection, type PublicKey, useConnection } from "../connection.js";
export type { Limits } from "../limits.js";
export type { Counters, ServerEvent } from "../server.js";
export { type SshOptions, type SshServer, serve } from "./serve.js";

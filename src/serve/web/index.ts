export { type Connection, useConnection } from "../connection.js";
export type { Limits } from "../limits.js";
export type { Counters, ServerEvent } from "../server.js";
export { type AttachedApp, type AttachOptions, attach } from "./attach.js";
export { serve, type WebOptions, type WebServer } from "./serve.js";

export { nodeFileSystem } from "./platform/file-system.js";
export { nodeMedia } from "./platform/media/node-media.js";
export { fileStore } from "./platform/stores/file-store.js";
export { type RedisStoreOptions, redisStore } from "./platform/stores/redis-store.js";
export type { ExitStatus } from "./terminal-widget/session.js";
export { Terminal, type TerminalProps } from "./terminal-widget/terminal.js";

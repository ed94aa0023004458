export { nodeFileSystem } from "./file-system.js";
export { nodeMedia } from "./media.js";
export { fileStore } from "./stores/file-store.js";
export { type RedisStoreOptions, redisStore } from "./stores/redis-store.js";
export { Terminal, type TerminalProps } from "./terminal/terminal.js";

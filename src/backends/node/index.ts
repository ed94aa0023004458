export { nodeFileSystem } from "./file-system.js";
export { nodeMedia } from "./media.js";
export { Terminal, type TerminalProps } from "./terminal/terminal.js";

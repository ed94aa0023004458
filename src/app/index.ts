export type { Backend, Environment, Input, Services } from "./backend.js";
export type { FrameRequest, MediaService, VideoSource } from "./media.js";
export { type MountedApp, mount } from "./mount.js";
export type { SemanticNode } from "./semantics.js";
export { useAfterTyping } from "./typing.js";
export { type App, useApp } from "./use-app.js";
export { useDroppedPaths } from "./use-dropped-paths.js";

export { texMath } from "./markdown.js";
export { type TexShapeOptions, useTex } from "./shape.js";
export { Tex, type TexProps } from "./tex.js";
export { loadTex } from "./typeset.js";

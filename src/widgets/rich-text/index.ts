export { Code, type CodeProps } from "./code.js";
export { type CodeToken, useHighlight } from "./highlight.js";
export type { HighlightedLine, Highlighter } from "./highlighter.js";
export { loadRichText, Markdown, type MarkdownProps } from "./markdown.js";
export type { MarkdownMath } from "./math.js";
export type { MarkdownPart } from "./scrollback.js";
export type { TextSource } from "./text-of.js";

export { BidiParagraph, type BidiRun, type Direction } from "./bidi.js";
export { plainText } from "./styled.js";
export { truncate } from "./truncate.js";
export { graphemes, textWidth } from "./width.js";
export { lineStarts, longestWord } from "./wrap.js";

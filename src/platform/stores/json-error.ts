const SPACE = /[ \t\r\n]*/y;
/** A string is matched loosely here, and then checked by `JSON.parse`. */
const TOKEN = /[{}[\]:,]|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[^ \t\r\n{}[\]:,"]+/y;

function isScalar(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

/** The offset of the first token that JSON does not allow, or the end of the last token if the text stops early. */
function errorOffset(text: string): number {
  /** The brackets that have yet to come, with the innermost last. */
  const closers: string[] = [];
  let expected: "value" | "key" | "colon" | "comma" = "value";
  let previous = "";
  for (let end = 0; ; end = TOKEN.lastIndex) {
    SPACE.lastIndex = end;
    SPACE.test(text);
    const start = SPACE.lastIndex;
    if (start === text.length) return end;
    TOKEN.lastIndex = start;
    const token = TOKEN.exec(text)?.[0] ?? "";
    const closer = closers.at(-1);
    if (token === closer && (expected === "comma" || previous === "{" || previous === "[")) {
      closers.pop();
      expected = "comma";
    } else if (expected === "value" && (token === "{" || token === "[")) {
      closers.push(token === "{" ? "}" : "]");
      expected = token === "{" ? "key" : "value";
    } else if (expected === "value" && isScalar(token)) expected = "comma";
    else if (expected === "key" && token.startsWith('"') && isScalar(token)) expected = "colon";
    else if (expected === "colon" && token === ":") expected = "value";
    else if (expected === "comma" && token === "," && closer) expected = closer === "}" ? "key" : "value";
    else return start;
    previous = token;
  }
}

/** The line at which a text that `JSON.parse` refused goes wrong. Engines give a position for only some errors. */
export const jsonErrorLine = (text: string): number => text.slice(0, errorOffset(text)).split("\n").length;

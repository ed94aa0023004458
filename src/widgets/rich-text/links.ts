import type { MarkdownIt } from "markdown-it";

/**
 * Makes a parser link bare addresses as GitHub does: those that start with `http://`, `https://` or `www.`, and e-mail
 * addresses. A name such as `README.md` stays text, although it could be a host.
 */
export function linkBareUrls(parser: MarkdownIt): MarkdownIt {
  parser.set({ linkify: true });
  parser.linkify
    .set({ fuzzyLink: false })
    .add("ftp:", null)
    .add("//", null)
    .add("www.", {
      validate(text, offset, linkify) {
        const slashes = "//";
        const length = linkify.testSchemaAt(slashes + text.slice(offset), "http:", 0);
        return Math.max(0, length - slashes.length);
      },
      normalize(match) {
        match.url = `http://${match.url}`;
      },
    });

  // The parser decodes the text of every address. A bare one must show as it was written, so only those in angle
  // brackets are decoded.
  const decode = parser.normalizeLinkText.bind(parser);
  parser.normalizeLinkText = (url) => url;
  parser.core.ruler.push("decode_autolinks", ({ tokens }) => {
    for (const { children } of tokens) {
      children?.forEach((token, index) => {
        const text = children[index + 1];
        if (text && token.type === "link_open" && token.markup === "autolink") text.content = decode(text.content);
      });
    }
  });
  return parser;
}

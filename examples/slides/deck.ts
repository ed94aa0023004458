/** What a slide shows besides its text. */
export type Figure =
  | { readonly kind: "image"; readonly src: string; readonly alt: string }
  | { readonly kind: "morph" | "plot"; readonly lines: readonly string[] };

export interface Slide {
  title: string;
  /** A first-level heading makes a slide the cover of a talk, or of a part of it. */
  isCover: boolean;
  markdown: string;
  readonly figures: Figure[];
}

const FRONT_MATTER = /^---[ \t]*\n(?:[\w-]+:.*\n|[ \t]+\S.*\n)+---[ \t]*\n/;
const IMAGE = /^!\[([^\]]*)\]\(\s*(?:<([^>]+)>|(.+?))(?:\s+"[^"]*")?\s*\)$/;

const emptySlide = (): Slide => ({ title: "", isCover: false, markdown: "", figures: [] });

/** Splits a Markdown document at its lines of `---`. */
export function parseDeck(source: string): Slide[] {
  const lines = source.replace(/\r\n?/g, "\n").trimStart().replace(FRONT_MATTER, "").split("\n");
  const slides = [emptySlide()];
  for (let at = 0; at < lines.length; at++) {
    const [slide, line] = [slides.at(-1) as Slide, (lines[at] as string).trim()];
    const [, fence, language = ""] = /^(`{3,}|~{3,})([^`]*)$/.exec(line) ?? [];
    const heading = /^(#{1,6})\s+(.*?)(?:\s+#+)?$/.exec(line);
    const image = IMAGE.exec(line);
    if (fence) {
      const closing = new RegExp(`^\\s*${fence}+\\s*$`);
      const found = lines.findIndex((other, index) => index > at && closing.test(other));
      const [end, kind] = [found < 0 ? lines.length : found, language.trim().toLowerCase()];
      const inside = lines.slice(at + 1, end).map((text) => text.trim());
      if (kind === "morph" || kind === "plot") slide.figures.push({ kind, lines: inside.filter(Boolean) });
      else slide.markdown += `${lines.slice(at, end + 1).join("\n")}\n`;
      at = end;
    } else if (/^-{3,}$/.test(line)) slides.push(emptySlide());
    else if (heading && !slide.title) Object.assign(slide, { title: heading[2], isCover: heading[1] === "#" });
    else if (image) slide.figures.push({ kind: "image", alt: image[1] ?? "", src: image[2] ?? image[3] ?? "" });
    else slide.markdown += `${lines[at]}\n`;
  }
  return slides
    .map((slide) => ({ ...slide, markdown: slide.markdown.replace(/^\s*\n/, "").trimEnd() }))
    .filter(({ title, markdown, figures }) => title || markdown || figures.length > 0);
}

/** How many key presses a slide lasts: one for each formula of its longest morph. */
export const stepsOf = ({ figures }: Slide): number =>
  Math.max(1, ...figures.map((figure) => (figure.kind === "morph" ? figure.lines.length : 1)));

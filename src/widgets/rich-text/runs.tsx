import { type Child, type Defaults, Text, useLocale } from "../../core.js";
import { pressable } from "../press.js";
import type { Run } from "./blocks.js";
import { isStyled } from "./limits.js";
import type { MarkdownMath } from "./math.js";

/** How the text of one document looks, and what its links do. */
export interface Inline {
  readonly open: ((href: string) => unknown) | undefined;
  readonly focusable: boolean;
  /** Without colour, code keeps its backticks. */
  readonly color: boolean;
  readonly math?: MarkdownMath;
}

const LOOKS: Record<NonNullable<Run["kind"]>, Defaults> = {
  code: { color: "warning", background: "field" },
  html: { color: "muted" },
  image: { italic: true },
  math: { role: "math", italic: true },
  badMath: { color: "danger" },
};

/** Parsed blocks know no locale, so an image without alt text gets its word as it is shown. */
function UnnamedImage(): Child {
  const { word } = useLocale();
  return () => `[${word("image", "image")}]`;
}

export const shownText = ({ text, kind }: Run, color: boolean): string =>
  kind === "code" && !color ? `\`${text}\`` : text;

function styled(run: Run, { color, math }: Inline): Child {
  if (run.source !== undefined) return math?.inlineView(run.source);
  const { text, kind, bold, italic, strikethrough } = run;
  if (!isStyled(run)) return text;
  return (
    <Text
      bold={bold || undefined}
      italic={italic || undefined}
      strikethrough={strikethrough || undefined}
      {...(kind && LOOKS[kind])}
    >
      {kind === "image" && text === "[image]" ? <UnnamedImage /> : shownText(run, color)}
    </Text>
  );
}

function link(href: string, runs: readonly Run[], inline: Inline): Child {
  const { open, focusable } = inline;
  const actions: Defaults | undefined = open && {
    focusable,
    cursor: "pointer",
    focusStyle: { inverse: true },
    ...pressable("enter", () => open(href)),
  };
  return (
    <Text role="link" href={href} color="accent" underline defaults={actions}>
      {runs.map((run) => styled(run, inline))}
    </Text>
  );
}

/** The children of a Text. The runs of one link are one view, so it is one stop for Tab. */
export function spansOf(runs: readonly Run[], inline: Inline): Child {
  const spans: Child[] = [];
  for (let start = 0, end = 0; start < runs.length; start = end) {
    const { href } = runs[start] as Run;
    while (end < runs.length && runs[end]?.href === href) end++;
    const group = runs.slice(start, end);
    spans.push(href ? link(href, group, inline) : group.map((run) => styled(run, inline)));
  }
  return spans;
}

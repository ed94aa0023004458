import { type Child, type Defaults, keyHandler, Text } from "../../core.js";
import type { Run } from "./blocks.js";

/** What the links of one document do. */
export interface Links {
  readonly open: ((href: string) => unknown) | undefined;
  readonly focusable: boolean;
}

const LOOKS: Record<NonNullable<Run["kind"]>, Defaults> = {
  code: { color: "warning", background: "field" },
  html: { color: "muted" },
  image: { italic: true },
};

function styled({ text, kind, bold, italic, strikethrough }: Run): Child {
  if (!(kind || bold || italic || strikethrough)) return text;
  return (
    <Text
      bold={bold || undefined}
      italic={italic || undefined}
      strikethrough={strikethrough || undefined}
      {...(kind && LOOKS[kind])}
    >
      {text}
    </Text>
  );
}

function link(href: string, runs: readonly Run[], { open, focusable }: Links): Child {
  const actions: Defaults | undefined = open && {
    focusable,
    cursor: "pointer",
    focusStyle: { inverse: true },
    onKey: keyHandler({ enter: () => open(href) || undefined }),
    onClick(event) {
      event.preventDefault();
      return open(href);
    },
  };
  return (
    <Text role="link" href={href} color="accent" underline defaults={actions}>
      {runs.map(styled)}
    </Text>
  );
}

/** The children of a Text. The runs of one link are one view, so it is one stop for Tab. */
export function spansOf(runs: readonly Run[], links: Links): Child {
  const spans: Child[] = [];
  for (let start = 0, end = 0; start < runs.length; start = end) {
    const { href } = runs[start] as Run;
    while (end < runs.length && runs[end]?.href === href) end++;
    const group = runs.slice(start, end);
    spans.push(href ? link(href, group, links) : group.map(styled));
  }
  return spans;
}

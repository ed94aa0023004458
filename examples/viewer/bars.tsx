import { type Child, KeyHints, keyHandler, Row, Spacer, Text, TextInput } from "triptych-ui";
import type { Prompt, Session } from "./session.js";

const count = (value: number): string => value.toLocaleString("en");

function sizeText(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0 ? `${bytes} B` : `${(bytes / 1000 ** power).toFixed(1)} ${" kMG"[power]}B`;
}

export function TitleBar({ session: { file, follow } }: { session: Session }): Child {
  const facts = (): string => {
    const { length, dropped } = file.lines;
    const lines = `${dropped > 0 ? "last " : ""}${count(length)} line${length === 1 ? "" : "s"}`;
    return [file.format.value, lines, sizeText(file.size.value)].filter(Boolean).join(" · ");
  };
  return (
    <Row paddingX={1} columnGap={2} background="control" color="onControl">
      <Text bold ellipsis="start" children={file.name} />
      {() => follow.value && !file.ended.value && <Text flexShrink={0}>● following</Text>}
      <Spacer />
      <Text ellipsis>{facts}</Text>
    </Row>
  );
}

const PROMPTS: Record<Prompt, string> = { search: "Search", filter: "Show lines with", line: "Go to line" };

/** A question, a message or the keys. */
export function Footer({ session }: { session: Session }): Child {
  const { prompt, notice, file } = session;
  const cancel = keyHandler({ escape: () => (prompt.value = undefined) });
  const content = (): Child => {
    if (prompt.value) {
      const label = PROMPTS[prompt.value];
      return [
        <Text color="accent" bold marginRight={1} children={label} />,
        <TextInput
          autoFocus
          trapFocus
          flex={1}
          label={label}
          onSubmit={(text) => session.answer(text)}
          onKey={cancel}
        />,
      ];
    }
    if (notice.value) return <Text role="status" color="warning" ellipsis children={notice.value} />;
    if (file.error.value) return <Text role="alert" color="danger" ellipsis children={file.error.value} />;
    return <KeyHints flex={1} />;
  };
  return <Row paddingX={1}>{content}</Row>;
}

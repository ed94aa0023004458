import { type Child, Column, type Locale, Text, useLocale } from "../../core.js";
import { DEFAULT_LOCALE } from "../../view/locale/locale.js";
import type { Host } from "../host.js";
import { Line, MARKS, Rail, Step } from "../look.js";

/** Prints a message beside the rail. Its methods add a mark, and with no terminal `warn` and `error` say which they are. */
export interface PromptLog {
  (message: string): void;
  info(message: string): void;
  success(message: string): void;
  warn(message: string): void;
  error(message: string | Error): void;
}

type Level = "rail" | "info" | "success" | "warning" | "error";

/** Prints text for a host with no terminal. */
export function printPlain(host: Host, text: string): void {
  if (host.writeText) host.writeText(text);
  else host.print(<Text>{text}</Text>);
}

export const indented = (text: string): string => text.replace(/^(?=.)/gm, "  ");

/** A mark is lost on a screen reader and in a search of a log, so there a word says what it would. */
function labelled(level: Level, text: string, { word }: Locale): string {
  if (level === "warning") return `${word("warning", "Warning")}: ${text}`;
  return level === "error" ? `${word("error", "Error")}: ${text}` : text;
}

export function logOn(host: () => Host): PromptLog {
  const at = (level: Level) => (message: string | Error) => {
    const text = message instanceof Error ? message.message : String(message);
    const Labelled = (): Child => labelled(level, text, useLocale());
    if (!host().interactive) printPlain(host(), labelled(level, text, DEFAULT_LOCALE));
    else host().print(<Step mark={MARKS[level]} heading={host().animated ? text : <Labelled />} />);
  };
  return Object.assign(at("rail"), {
    info: at("info"),
    success: at("success"),
    warn: at("warning"),
    error: at("error"),
  });
}

/** Opens or closes the rail. */
export function printEnd(host: Host, end: "start" | "end", message: string): void {
  const text = <Text bold={end === "start"}>{String(message)}</Text>;
  if (!host.interactive) printPlain(host, String(message));
  else if (end === "start") host.print(<Line mark={MARKS.start}>{text}</Line>);
  else
    host.print(
      <Column flexShrink={0}>
        {[<Line mark={MARKS.rail} />, <Line mark={MARKS.end} rail="none" children={text} />]}
      </Column>,
    );
}

export function printNote(host: Host, message: string, title?: string): void {
  const text = <Text>{String(message)}</Text>;
  if (!host.interactive) {
    printPlain(host, title ? `${title}\n${indented(String(message))}` : String(message));
    return;
  }
  host.print(
    <Column flexShrink={0}>
      {title ? <Step mark={MARKS.done} heading={title} /> : <Line mark={MARKS.rail} />}
      <Rail>
        <Column border="round" borderColor="border" paddingX={1} alignSelf="start" maxWidth="100%">
          {text}
        </Column>
      </Rail>
    </Column>,
  );
}

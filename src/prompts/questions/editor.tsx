import { type Child, Column, keyHandler, Show, signal, Text, useApp } from "../../core.js";
import { TextArea } from "../../widgets/input/text-area.js";
import type { Host } from "../host.js";
import { ask, checkOptions, type QuestionOptions } from "./ask.js";
import type { Hint } from "./hints.js";
import { BARE_FIELD } from "./text.js";

/** The options of `editor`. The text starts as the default. */
export interface EditorOptions extends QuestionOptions<string> {
  /** The end of the file's name, by which an editor chooses its colours. Defaults to `".txt"`. */
  extension?: string;
}

const PREVIEW_ROWS = 3;
const MOST_ROWS = 10;
const ACCEPT: Hint = ["ctrl+d", "submit"];

/** The first lines of a text, with an ellipsis if more follow. */
function firstLines(text: string, count: number): string {
  const lines = text.trim().split("\n", count + 1);
  return lines.slice(0, count).join("\n") + (lines.length > count ? " …" : "");
}

export async function askEditor(host: Host, options: EditorOptions): Promise<string> {
  checkOptions("editor", options, "string");
  const { message, extension = ".txt" } = options;
  if (!/^\.[\w.-]+$/.test(extension))
    throw new TypeError(`Invalid extension for "${message}": expected one such as ".md".`);
  const inPlace = signal(host.edit === undefined);

  return ask(host, {
    kind: "editor",
    options,
    hints: () => [["enter", inPlace.value ? "new line" : "open editor"], ACCEPT],
    parse: (line) => line,
    format: (answer) => firstLines(answer, 1),
    control({ submit, problem, previous, live }): Child {
      const app = useApp();
      const text = signal(previous ?? options.default ?? "");
      const accept = (): unknown => submit(text.value);
      const edit = async (): Promise<unknown> => {
        try {
          text.value = (await host.edit?.(text.value, extension, app)) ?? text.value;
        } catch (error) {
          // The user can still answer, and the text so far is kept.
          problem.value = error instanceof Error ? error.message : String(error);
          inPlace.value = true;
          return;
        }
        return accept();
      };
      const open = (): unknown => {
        const editing = edit();
        live.holdKeys(editing);
        return editing;
      };
      const preview = (
        <Column role="button" label={message} focusable onKey={keyHandler({ enter: open, "ctrl+d": accept })}>
          <Text color="muted" ellipsis>
            {() => firstLines(text.value, PREVIEW_ROWS)}
          </Text>
        </Column>
      );
      return (
        <Show when={inPlace} fallback={preview}>
          <TextArea
            {...BARE_FIELD}
            label={message}
            autoFocus
            editorRef={(editor) => editor.select(text.peek().length)}
            value={text}
            rows={PREVIEW_ROWS}
            maxRows={MOST_ROWS}
            onKey={keyHandler({ "ctrl+d": accept })}
            onChange={() => (problem.value = undefined)}
          />
        </Show>
      );
    },
  });
}

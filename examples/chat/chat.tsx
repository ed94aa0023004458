import {
  Box,
  batch,
  type Child,
  For,
  keyHandler,
  loadRichText,
  Markdown,
  onCleanup,
  type Reactive,
  Row,
  ScrollView,
  Show,
  Spinner,
  signal,
  Text,
  TextArea,
  type TextEditor,
  useApp,
  useClock,
  useKeys,
} from "triptych-ui";
import type { Message, Responder } from "./responder.js";

function Said({ from, text, problem }: Omit<Message, "text"> & { text: Reactive<string> }): Child {
  return (
    <Row columnGap={1} marginBottom={1}>
      <Text width={1} bold color={from === "you" ? "accent" : "success"} children={from === "you" ? "❯" : "●"} />
      <Box flex={1} rowGap={1}>
        {text !== "" && (from === "you" ? <Text bold>{text}</Text> : <Markdown>{text}</Markdown>)}
        {problem && <Text color="danger">{problem}</Text>}
      </Box>
    </Row>
  );
}

export interface ChatProps {
  respond: Responder;
  /** Who replies. */
  name: string;
  /** It has a terminal to itself: finished messages go into the scrollback, and the user can quit. */
  inline?: boolean;
}

/** The rows of the field at its tallest, and of the line under it. */
const PROMPT_ROWS = 9;

export function Chat({ respond, name, inline = false }: ChatProps): Child {
  const app = useApp();
  const clock = useClock();
  const messages = signal<readonly Message[]>([]);
  const draft = signal("");
  const reply = signal("");
  const turn = signal<AbortController | undefined>(undefined);

  let editor: TextEditor;

  const add = (message: Message): void => {
    messages.value = [...messages.value, message];
    if (inline) app.print(<Said {...message} />);
  };
  const finish = (problem?: string): void =>
    batch(() => {
      if (!turn.value) return;
      turn.value.abort();
      turn.value = undefined;
      add({ from: "reply", text: reply.value, problem: problem ?? (reply.value.trim() ? undefined : "No reply.") });
      reply.value = "";
    });
  const send = async (text: string): Promise<void> => {
    if (text.trim() === "" || turn.value) return;
    const mine = new AbortController();
    const write = (piece: string): void => {
      if (turn.value === mine) reply.value += piece;
    };
    add({ from: "you", text });
    draft.value = "";
    turn.value = mine;
    let problem: string | undefined;
    try {
      // What is printed is drawn once, so the libraries must be there by then.
      await loadRichText();
      await respond({ messages: messages.value, write, signal: mine.signal, clock });
    } catch (error) {
      problem = (error as Error).message;
    }
    if (turn.value === mine) finish(problem);
  };
  const recall = (): boolean => {
    const last = messages.value.findLast(({ from }) => from === "you");
    if (draft.value !== "" || !last) return false;
    editor.insert(last.text);
    return true;
  };
  const hint = (): string => {
    if (turn.value) return "Replying · esc stop";
    const newLine = app.environment.value.extendedKeys ? "shift+enter" : "ctrl+j";
    return `enter send · ${newLine} new line${inline ? " · ctrl+c quit" : ""}`;
  };
  useKeys({ "escape ctrl+c": () => turn.value !== undefined && finish("Stopped.") });
  onCleanup(() => {
    turn.value?.abort();
    turn.value = undefined;
  });

  return (
    <Box flexGrow={1}>
      <ScrollView
        follow
        flexGrow={1}
        maxHeight={() => (inline ? Math.max(2, app.size.value.height - PROMPT_ROWS) : "none")}
      >
        {!inline && (
          <For
            each={messages}
            fallback={<Text color="muted">Send a message, and the reply streams in as Markdown.</Text>}
          >
            {(message) => <Said {...message} />}
          </For>
        )}
        <Show when={() => reply.value !== ""}>
          <Said from="reply" text={reply} />
        </Show>
      </ScrollView>
      <TextArea
        autoFocus
        label="Message"
        placeholder={`Message ${name}`}
        border="round"
        background="transparent"
        flexShrink={0}
        rows={1}
        maxRows={6}
        value={draft}
        editorRef={(given) => (editor = given)}
        onSubmit={send}
        onKey={keyHandler({ up: recall, "ctrl+d": () => inline && draft.value === "" && !turn.value && app.exit() })}
      />
      <Row paddingX={2} columnGap={1} color="muted">
        {() => turn.value && <Spinner />}
        <Text ellipsis>{hint}</Text>
      </Row>
    </Box>
  );
}

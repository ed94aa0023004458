import {
  Box,
  batch,
  type Child,
  For,
  keyHandler,
  loadRichText,
  Markdown,
  type MarkdownPart,
  onCleanup,
  type Reactive,
  Row,
  ScrollView,
  Show,
  Spinner,
  signal,
  Text,
  TextArea,
  useApp,
  useClock,
  useDialogs,
  useKeys,
} from "triptych-ui";
import type { Message, Responder } from "./responder.js";

interface MarkedProps extends Partial<MarkdownPart>, Omit<Message, "text"> {
  children?: Child;
}

/** A message, or a part of one, beside the mark of who said it. */
function Marked({ from, problem, first = true, last = true, children }: MarkedProps): Child {
  return (
    <Row columnGap={1} marginBottom={last ? 1 : 0}>
      <Text width={1} bold color={from === "you" ? "accent" : "success"}>
        {first && (from === "you" ? "❯" : "●")}
      </Text>
      <Box flex={1} rowGap={1}>
        {children}
        {last && problem && <Text color="danger">{problem}</Text>}
      </Box>
    </Row>
  );
}

function Said({ text, ...message }: Omit<Message, "text"> & { text: Reactive<string> }): Child {
  const body = message.from === "you" ? <Text bold>{text}</Text> : <Markdown>{text}</Markdown>;
  return <Marked {...message}>{text !== "" && body}</Marked>;
}

export interface ChatProps {
  respond: Responder;
  /** Who replies. */
  name: string;
  /** It has a terminal to itself: finished messages go into the scrollback, and the user can quit. */
  inline?: boolean;
}

export function Chat({ respond, name, inline = false }: ChatProps): Child {
  const app = useApp();
  const clock = useClock();
  const dialogs = useDialogs();
  const messages = signal<readonly Message[]>([]);
  const draft = signal("");
  const reply = signal("");
  const turn = signal<AbortController | undefined>(undefined);

  const add = (message: Message): void => {
    messages.value = [...messages.value, message];
    // A streamed reply prints itself.
    if (inline && reply.value.trim() === "") app.print(<Said {...message} />);
  };
  const commands = [
    { label: "/help", detail: "List the commands", run: () => help() },
    { label: "/clear", detail: "Forget the conversation", run: () => (messages.value = []) },
    ...(inline ? [{ label: "/quit", detail: "Leave", run: () => app.exit() }] : []),
  ];
  const help = (): void =>
    add({ from: "reply", text: commands.map(({ label, detail }) => `- \`${label}\` ${detail}`).join("\n") });
  const approve = (tool: string, purpose: string): Promise<boolean> => {
    // What has been said so far becomes a message, so that the dialog does not cover it in a terminal.
    if (reply.value.trim() !== "") add({ from: "reply", text: reply.value });
    reply.value = "";
    return dialogs.confirm(purpose, { title: `Run ${tool}?`, okLabel: "Allow", cancelLabel: "Deny", danger: true });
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
    const command = commands.find(({ label }) => label === text.trim());
    draft.value = "";
    if (command) return void command.run();
    const mine = new AbortController();
    const write = (piece: string): void => {
      if (turn.value === mine) reply.value += piece;
    };
    add({ from: "you", text });
    turn.value = mine;
    let problem: string | undefined;
    try {
      // What is printed is drawn once, so the libraries must be there by then.
      await loadRichText();
      await respond({ messages: messages.value, write, approve, signal: mine.signal, clock });
    } catch (error) {
      problem = (error as Error).message;
    }
    if (turn.value === mine) finish(problem);
  };
  const replyPart = (blocks: Child, part: MarkdownPart): Child => (
    <Marked from="reply" problem={messages.peek().at(-1)?.problem} {...part} children={blocks} />
  );
  const hint = (): string => {
    if (turn.value) return "Replying · esc stop";
    const newLine = app.environment.value.extendedKeys ? "shift+enter" : "ctrl+j";
    return `enter send · ${newLine} new line${inline ? " · / commands · ctrl+c quit" : ""}`;
  };
  useKeys({ "escape ctrl+c": () => turn.value !== undefined && finish("Stopped.") });
  onCleanup(() => {
    turn.value?.abort();
    turn.value = undefined;
  });

  return (
    <Box flexGrow={1}>
      {inline ? (
        <Box marginBottom={() => (reply.value === "" ? 0 : 1)}>
          <Markdown scrollback={replyPart}>{reply}</Markdown>
        </Box>
      ) : (
        <ScrollView follow flexGrow={1}>
          <For
            each={messages}
            fallback={<Text color="muted">Send a message, and the reply streams in as Markdown.</Text>}
          >
            {(message) => <Said {...message} />}
          </For>
          <Show when={() => reply.value !== ""}>
            <Said from="reply" text={reply} />
          </Show>
        </ScrollView>
      )}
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
        history
        completions={[{ trigger: "/", at: "start", items: commands }]}
        onSubmit={send}
        onKey={keyHandler({ "ctrl+d": () => inline && draft.value === "" && !turn.value && app.exit() })}
      />
      <Row paddingX={2} columnGap={1} color="muted">
        {() => turn.value && <Spinner />}
        <Text ellipsis>{hint}</Text>
      </Row>
    </Box>
  );
}

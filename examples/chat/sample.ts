import { type Responder, replay } from "./responder.js";

const REPLY = `## Streaming Markdown

This reply is a **recording**. Give the client a file or a command, and it streams *that* instead:

1. Each piece is appended to one signal.
2. \`Markdown\` parses only the blocks that can still change.
   - Finished blocks keep their views.

\`\`\`tsx
const reply = signal("");
for await (const piece of stream) reply.value += piece;
\`\`\`

| Source    | Arguments            |
| --------- | -------------------- |
| A file    | \`--file notes.md\`    |
| A command | \`ollama run mistral\` |

> Press Escape to stop a reply.
`;

export const sample: Responder = async (turn) => {
  await replay(REPLY, turn);
  if (turn.signal.aborted) return;
  const isAllowed = await turn.approve("count_words", "It reads your messages, and counts their words.");
  const words = turn.messages.flatMap(({ from, text }) => (from === "you" ? (text.match(/\S+/g) ?? []) : []));
  await replay(isAllowed ? `Words that you have written: **${words.length}**.` : "The tool did not run.", turn);
};

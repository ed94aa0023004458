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

export const sample: Responder = (turn) => replay(REPLY, turn);

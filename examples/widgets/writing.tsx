import { type Child, Markdown, ScrollView, Split, signal, TextArea } from "triptych-ui";

const SAMPLE = `# Markdown

Edit on the left and drag the **divider**.

- Lists, *emphasis* and \`code\`
- Wide text: 日本語

\`\`\`ts
const count = signal(0);
count.value++;
\`\`\`

| Key | Does |
|---|---|
| Ctrl+Z | Undo |
`;

export function Writing(): Child {
  const source = signal(SAMPLE);
  return (
    <Split min={12}>
      <TextArea label="Source" height="100%" lineNumbers value={source} />
      <ScrollView paddingX={2} label="Preview">
        <Markdown>{source}</Markdown>
      </ScrollView>
    </Split>
  );
}

import { Box, batch, loadRichText, Markdown, Show, signal, Text, useApp } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { renderToString } from "triptych-ui/tty";
import { beforeAll, expect, test } from "vitest";

beforeAll(loadRichText);

async function stream(props = {}, mode = "inline") {
  const [source, shown] = [signal(""), signal(true)];
  let app;
  const App = () => {
    app = useApp();
    return (
      <Show when={shown}>
        <Markdown scrollback {...props} children={source} />
      </Show>
    );
  };
  const ui = await render(App, { mode, columns: 40, rows: 12 });
  const all = () => [...ui.printed, ui.text()].join("\n").trimEnd();
  return { ui, source, shown, all, app };
}

const whole = (text) => renderToString(() => <Markdown>{text}</Markdown>, { columns: 40 });
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n + 1)).join("\n");

test("a block is printed once the next has begun, and the rest when the source is emptied", async () => {
  const { ui, source } = await stream();
  source.value = "one\n\ntw";
  expect([ui.printed, ui.text()]).toEqual([["one"], "\ntw"]);
  source.value += "o";
  source.value = "";
  expect([ui.printed, ui.text()]).toEqual([["one", "\ntwo"], ""]);
});

test.each([
  ["mixed blocks", "Title\n===\n\ntext\n#tag\n\n1. a\n\n2. b\n\n| a | b |\n|-|-|\n| 1 | 2 |\n\n> q\n\n---\nend"],
  ["a code block", `\`\`\`js\n${lines(24, (n) => (n % 5 ? `f(${n});` : ""))}\n\`\`\`\nafter`],
  ["a list", lines(24, (n) => `${n + 10}. item`)],
  ["a loose list", lines(12, (n) => `- [x] ${n}\n`)],
  ["a list in one item", `- top\n${lines(24, (n) => `  - ${n}`)}\n- next`],
  ["code in an item", `1. run\n\n   \`\`\`\n${lines(24, (n) => `   ${n}`)}\n   \`\`\`\n2. done`],
])("%s streams with a short live part, and adds up to the whole", async (_, text) => {
  const { ui, source, all } = await stream();
  for (const piece of text.match(/[\s\S]{1,3}/g)) {
    source.value += piece;
    expect(ui.text().split("\n").length).toBeLessThan(12);
  }
  expect(all()).toBe((await whole(text)).trimEnd());
});

test("the rest of a code block keeps the colours that its printed lines decide", async () => {
  const { ui, source } = await stream();
  source.value = "```js\n/*\nif\n";
  const comment = ui.cell(1, 1).color;
  source.value += "if\n".repeat(20);
  expect([ui.printed.length, ui.cell(1, 0).color]).toEqual([1, comment]);
});

test("a link that is defined after its text was printed is listed at the end", async () => {
  const { source, all } = await stream();
  source.value = "See [the docs][1].\n\nMore";
  source.value += "\n\n[1]: https://example.com\n";
  source.value = "";
  expect(all()).toBe("See [the docs][1].\n\nMore\n\nthe docs: https://example.com");
});

test("an edit of the live part goes on, and one of the printed part starts a new document", async () => {
  const { source, all } = await stream();
  source.value = "Thinking";
  source.value = "one\n\ntwo ▌";
  source.value = "one\n\ntwo three";
  expect(all()).toBe("one\n\ntwo three");
  source.value = "other\n\ntext";
  expect(all()).toBe("one\n\ntwo three\nother\n\ntext");
});

test("a resize prints nothing twice, and parts line up with the live one", async () => {
  const { ui, source, all } = await stream({ marginLeft: 2, paddingLeft: 1 });
  source.value = "one\n\naaa bbb";
  ui.resize(8, 12);
  source.value += "\n\nend";
  expect(all()).toBe("   one\n\n   aaa\n   bbb\n\n   end");
});

test("removal prints the rest, with its last piece, in the app's own views", async () => {
  const scrollback = (blocks, { first, last }) => (
    <Box>{[first && <Text>start</Text>, blocks, last && <Text>stop</Text>]}</Box>
  );
  const { source, shown, all } = await stream({ scrollback });
  source.value = "one\n\ntw";
  batch(() => {
    source.value += "o";
    shown.value = false;
  });
  expect(all()).toBe("start\none\n\ntwo\nstop");
});

test("when the app ends, the rest stays in its last frame alone", async () => {
  const { ui, source, all, app } = await stream();
  source.value = "one\n\ntwo";
  app.exit();
  await ui.idle();
  expect(all()).toBe("one\n\ntwo");
});

test("a fullscreen app and a string keep all of it in sight", async () => {
  const { ui, source } = await stream({}, "fullscreen");
  source.value = "one\n\ntwo";
  expect([ui.printed, ui.text().trimEnd()]).toEqual([[], "one\n\ntwo"]);
  expect(await renderToString(() => <Markdown scrollback>{source}</Markdown>)).toBe("one\n\ntwo");
});

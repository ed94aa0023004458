import { expect, test, vi } from "vitest";

const SOURCE = "- **a**\n\n```js\nlet b\n```";

/** The framework as it is before anything has used the libraries. */
async function fresh() {
  vi.resetModules();
  const [ui, { render }, { renderToString }, { jsx }] = await Promise.all([
    import("triptych-ui"),
    import("triptych-ui/testing"),
    import("triptych-ui/tty"),
    import("triptych-ui/jsx-runtime"),
  ]);
  return { ...ui, render, renderToString, document: jsx(ui.Markdown, { children: SOURCE }) };
}

test("the source shows until the parser has loaded", async () => {
  const { render, signal, document } = await fresh();
  const shown = signal(false);
  const ui = await render(() => () => shown.value && document);
  shown.value = true;
  expect(ui.text()).toBe(SOURCE);
  await ui.idle();
  expect(ui.text()).toBe("• a\n\n let b");
  expect(ui.cell(1, 2).color).not.toBe(ui.cell(5, 2).color);
});

test("renderToString waits for the parser", async () => {
  const { renderToString, document } = await fresh();
  expect(await renderToString(() => document)).toBe("• a\n\n let b");
});

test("after loadRichText, what is printed is complete", async () => {
  const { render, loadRichText, useApp, document } = await fresh();
  await loadRichText();
  const ui = await render(() => void useApp().print(document));
  expect(ui.printed).toEqual(["• a\n\n let b"]);
});

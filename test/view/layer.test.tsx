import { expect, test } from "vitest";
import { Box, Button, ErrorBoundary, Keep, Show, signal, styleSheet, Text, useDialogs } from "../../src/index.js";
import { render } from "../../src/testing/index.js";
import { useLayer } from "../../src/view/components/layer.js";

test.each([
  [true, "inner boom"],
  [false, "outer boom"],
])("a layer's error reaches the nearest boundary that is still mounted (owner mounted: %s)", async (stays, shown) => {
  const mounted = signal(true);
  let open;
  const Owner = () => {
    open = useLayer();
    return "owner";
  };
  const app = await render(() => (
    <Box>
      <ErrorBoundary fallback={(error) => `outer ${error.message}`}>
        <Show when={mounted}>
          <ErrorBoundary fallback={(error) => `inner ${error.message}`}>
            <Owner />
          </ErrorBoundary>
        </Show>
      </ErrorBoundary>
    </Box>
  ));
  const fail = () => {
    throw new Error("boom");
  };
  open(
    <Button position="fixed" top={1} autoFocus onPress={fail}>
      go
    </Button>,
  );
  mounted.value = stays;
  await app.press("enter");
  expect(app.text()).toContain(shown);
});

test.each([
  ["replaced", (busy) => () => <Box theme={busy.value ? "light" : "dark"}>{String(busy.value)}</Box>],
  ["disabled", (busy) => <Box theme={() => (busy.value ? "light" : "dark")} disabled={busy} />],
  [
    "hidden",
    (busy) => [
      <Keep when={() => !busy.value}>
        <Box theme="dark" />
      </Keep>,
      <Keep when={busy}>
        <Box theme="light" />
      </Keep>,
    ],
  ],
])("a dialog works on, in the app's theme, when the outermost box is %s", async (_, outermost) => {
  const busy = signal(false);
  let dialogs;
  const ui = await render(() => {
    dialogs = useDialogs();
    return outermost(busy);
  });
  const answer = dialogs.prompt("Name?");
  const surface = () => {
    const { x, y } = ui.getByText("Name?").bounds;
    return ui.cell(x, y).background;
  };
  ui.type("A");
  expect(surface()).toBe("#1b202b");
  busy.value = true;
  ui.type("da\t\t");
  expect([surface(), ui.focused.text]).toEqual(["#ffffff", "OK"]);
  busy.value = false;
  expect(surface()).toBe("#1b202b");
  ui.press("enter");
  expect([await answer, ui.getAllByRole("alertdialog")]).toEqual(["Ada", []]);
});

test("a layer takes the sheets of whichever box is outermost, also one that is mounted after it", async () => {
  const sheets = [styleSheet({ ".note": { bold: true } }), undefined, styleSheet({ ".note": { italic: true } })];
  const page = signal(0);
  const ui = await render(() => {
    useLayer()(
      <Text position="fixed" class="note">
        note
      </Text>,
    );
    return () => <Box sheet={sheets[page.value]} />;
  });
  const looks = sheets.map((_, index) => {
    page.value = index;
    const { bold, italic } = ui.styleOf(ui.getByText("note"));
    return [bold, italic];
  });
  expect(looks).toEqual([
    [true, false],
    [false, false],
    [false, true],
  ]);
});

import { expect, test } from "vitest";
import { Box, Button, ErrorBoundary, Show, signal } from "../../src/index.js";
import { render } from "../../src/testing/index.js";
import { useLayer } from "../../src/view/layer.js";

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

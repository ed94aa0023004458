import { List, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, onTestFinished, test } from "vitest";

test.each(["accent", "success", "warning", "danger"] as const)(
  "on a light page, %s text shows on the current row of a list without focus",
  async (color) => {
    const App = () => (
      <List items={[1, 2]}>
        {() => (
          <Text>
            a<Text color={color}>b</Text>
          </Text>
        )}
      </List>
    );
    const ui = await render(App, { columns: 10, rows: 2, scheme: "light" });
    onTestFinished(() => ui.dispose());
    expect(ui.text()).toMatch(/^ ab/);
    expect(ui.cell(2, 0).color).toBe(ui.cell(1, 0).color);
    expect(ui.cell(2, 1).color).not.toBe(ui.cell(1, 1).color);
  },
);

import { Box, Button, createNavigator, Split, signal, Tabs, Text, useKeys } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { draw, show } from "../../support/draw.js";

function Counting({ name }) {
  const count = signal(0);
  useKeys({ "+": () => count.value++ });
  return (
    <Text>
      {name} {count}
    </Text>
  );
}

describe("Tabs", () => {
  const items = ["One", "Two", "Three"].map((label) => ({
    label,
    disabled: label === "Two",
    content: <Counting name={label} />,
  }));

  test("keep each page's state, and a hidden page's keys wait", async () => {
    const value = signal("One");
    const ui = await show(<Tabs autoFocus items={items} value={value} />);
    ui.press("+", "right", "+", "+");
    expect([value.value, ui.text()]).toEqual(["Three", " One  Two  Three\n──────────━━━━━━━───\nThree 2"]);
    ui.click(ui.getByRole("tab", { name: "Two" }));
    expect(value.value).toBe("Three");
    ui.click(ui.getByRole("tab", { name: "One" }));
    ui.press("+");
    expect(ui.getByRole("tabpanel").text).toBe("One 2");
  });

  test("scroll to the one that shows", async () => {
    expect((await draw(<Tabs items={items} value="Three" />, 9))[0]).toBe("o  Three");
  });

  test("work with no items and in one cell", async () => {
    const ui = await show(<Tabs autoFocus items={[]} />, 1, 1);
    ui.press("right", "end");
    expect(ui.text()).toBe("");
  });
});

describe("Split", () => {
  test("moves by drag and by keys, within its limits", async () => {
    const share = signal(0.5);
    const ui = await show(
      <Split value={share} min={2}>
        <Text>a</Text>
        <Text>b</Text>
      </Split>,
      11,
      1,
    );
    expect(ui.text()).toBe("a    │b");
    ui.drag(ui.getByRole("separator"), { x: 0, y: 0 });
    expect([ui.text(), share.value]).toEqual(["a │b", 0.2]);
    ui.press("tab", "end", "left");
    expect(ui.text()).toBe("a      ┃b");
  });

  test("stacks, and wants two children", async () => {
    expect(
      await draw(
        <Split direction="vertical">
          <Text>a</Text>
          <Text>b</Text>
        </Split>,
        2,
        5,
      ),
    ).toEqual(["a", "", "──", "b"]);
    await expect(
      draw(
        <Split>
          <Text>a</Text>
        </Split>,
      ),
    ).rejects.toThrow(/exactly two/);
  });
});

describe("Navigator", () => {
  const { Navigator, RouteLink, useNavigation } = createNavigator();
  const Home = () => (
    <Box>
      <Counting name="home" />
      <Text>
        See <RouteLink to={["user", { id: 7 }]}>Ada</RouteLink>
      </Text>
    </Box>
  );
  const User = ({ id }) => {
    const navigation = useNavigation();
    return (
      <Button autoFocus onPress={() => navigation.replace("user", { id: id + 1 })}>
        next
      </Button>
    );
  };
  const routes = { home: { title: "Home", view: Home }, user: { title: ({ id }) => `User ${id}`, view: User } };

  test("pushes, replaces and goes back to the state and focus that it left", async () => {
    const ui = await show(<Navigator routes={routes} initial={["home"]} />);
    ui.press("+", "tab", "enter", "+", "enter");
    expect(ui.text().split("\n")[0]).toBe(" ‹ Home  User 8");
    ui.press("escape", "escape");
    expect([ui.getByRole("region").text, ui.focused.text]).toEqual(["home 1\nSee Ada", "Ada"]);
    ui.click(ui.getByText("Ada"));
    ui.click(ui.getByRole("link", { name: "Back" }));
    expect(ui.getByRole("heading").text).toBe("Home");
  });

  test("names an unknown route", async () => {
    await expect(draw(<Navigator routes={routes} initial={["nope"]} />)).rejects.toThrow(
      /no route "nope". The routes are home, user/,
    );
  });
});

test.each([false, true])(
  "a Split follows its direction and keeps its panes, with joinBorders %s",
  async (joinBorders) => {
    const split = (direction) => (
      <Split autoFocus border joinBorders={joinBorders} direction={direction} height="100%">
        <Counting name="A" />
        <Box border>B</Box>
      </Split>
    );
    const direction = signal("horizontal");
    const ui = await show(split(direction), 21, 13);
    ui.press("+");
    for (const [name, keys] of [
      ["vertical", ["left", "down"]],
      ["horizontal", ["up", "right"]],
    ]) {
      direction.value = name;
      const fresh = await show(split(name), 21, 13);
      fresh.press("+");
      for (const each of [ui, fresh]) each.press("home", ...keys, ...keys, ...keys);
      expect(ui.text()).toBe(fresh.text());
      expect(ui.text()).toContain("A 1");
    }
  },
);

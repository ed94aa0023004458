import { Box, Button, For, Portal, PortalTarget, Row, ScrollView, signal, Text, TextInput } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

const Section = ({ name, ...sticky }) => (
  <Box>
    <Text position="sticky" background="blue" {...sticky}>
      {name.toUpperCase()}
    </Text>
    {[1, 2, 3].map((n) => (
      <Text>{name + n}</Text>
    ))}
  </Box>
);

async function scroller(children, props = {}) {
  let view;
  const ui = await show(
    <Box overflow="scroll" height={3} width={6} ref={(given) => (view = given)} {...props} children={children} />,
  );
  const at = (position) => {
    view.scrollTo(position);
    return ui.text().replaceAll("\n", " ");
  };
  return { ui, at };
}

test("a header stays at the top until the end of its section pushes it out, in both directions", async () => {
  const { at } = await scroller([<Section name="a" top={0} />, <Section name="b" top={0} />]);
  const screens = ["A a1 a2", "A a2 a3", "A a3 B", "A B b1", "B b1 b2", "B b2 b3"];
  for (const y of [0, 1, 2, 3, 4, 5, 2, 0]) expect(at({ y })).toBe(screens[y]);
});

test("a footer stays at the bottom, and a view with no inset scrolls away", async () => {
  const { at } = await scroller([
    <Section name="a" />,
    <Text position="sticky" bottom={0} background="red" children="end" />,
  ]);
  expect([at({ y: 0 }), at({ y: 1 }), at({ y: 2 })]).toEqual(["A a1 end", "a1 a2 end", "a2 a3 end"]);
});

test("a first column stays at the left", async () => {
  const { at } = await scroller(
    <Row width={12}>
      <Text position="sticky" left={0} background="red" children="id" />
      <Text>0123456789</Text>
    </Row>,
  );
  expect(at({ x: 3 })).toBe("id3456");
});

test("a stuck header takes the clicks of the row that it covers", async () => {
  const clicked = [];
  const { ui, at } = await scroller(<Section name="a" top={0} />, {
    onClick: ({ target }) => clicked.push(target.text),
  });
  at({ y: 1 });
  ui.click({ x: 0, y: 0 });
  expect(clicked).toEqual(["A"]);
});

test("focus is scrolled clear of a header, and the reader's place holds as rows come above", async () => {
  const names = signal(["a", "b", "c", "d", "e", "f"]);
  const ui = await show(
    <ScrollView height={3} scrollbar={false}>
      <Text position="sticky" top={0} background="blue" children="head" />
      <For each={names}>{(name) => <Button autoFocus={name === "f"}>{name}</Button>}</For>
    </ScrollView>,
  );
  const words = () => ui.text().match(/\w+/g).join(" ");
  ui.press("shift+tab", "shift+tab");
  expect(words()).toBe("head d e");
  names.value = ["x", "y", ...names.value];
  expect(words()).toBe("head d e");
});

test.each([
  ["in the section", <TextInput autoFocus />],
  ["in a portal", <PortalTarget name="slot" />],
])("a caret %s is hidden under a header, and typing brings it clear", async (where, field) => {
  const ui = await show(
    <Box>
      <Box id="list" overflow="scroll" height={3}>
        <Text position="sticky" top={0} background="blue" children="head" />
        {field}
        <Box height={9} />
      </Box>
      <Portal to="slot">{where === "in a portal" && <TextInput autoFocus />}</Portal>
    </Box>,
  );
  expect(ui.caret.y).toBe(1);
  ui.getById("list").scrollTo({ y: 1 });
  expect(ui.caret).toBeUndefined();
  ui.type("x");
  expect(ui.text()).toBe("head\n┃ x");
  expect(ui.caret.y).toBe(1);
});

test("a view is scrolled clear of a sticky column", async () => {
  const { ui, at } = await scroller(
    [
      <Text position="sticky" left={0} background="blue" flexShrink={0} children="##" />,
      ["aa", "bb", "cc", "dd"].map((name) => <Text id={name} flexShrink={0} children={name} />),
    ],
    { flexDirection: "row", height: 1 },
  );
  expect(at({ x: 4 })).toBe("##ccdd");
  ui.getById("bb").scrollIntoView();
  expect(ui.text()).toBe("##bbcc");
});

test("a field that is raised above a header keeps its caret", async () => {
  const { ui, at } = await scroller([
    <Text position="sticky" top={0} children="head" />,
    <TextInput autoFocus zIndex={1} />,
    <Box height={9} />,
  ]);
  at({ y: 1 });
  expect(ui.caret.y).toBe(0);
});

import { Box, parseCss, ScrollView, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { draw } from "../support/draw.js";

test("named areas", async () => {
  const view = (
    <Box display="grid" gridTemplateColumns="3 1fr" gridTemplateAreas={["head head", "side main"]}>
      <Text gridArea="main">one two</Text>
      <Text gridArea="side">s</Text>
      <Text gridArea="head" textAlign="center">
        h
      </Text>
    </Box>
  );
  expect(await draw(view, 7)).toEqual(["   h", "s  one", "   two"]);
});

test("a view that scrolls does not stretch its row", async () => {
  const view = (
    <Box display="grid" height={3} gridTemplateRows="1fr auto">
      <ScrollView scrollbar={false}>{"1\n2\n3\n4"}</ScrollView>
      <Text>end</Text>
    </Box>
  );
  expect(await draw(view)).toEqual(["1", "2", "end"]);
});

test("minWidth={0} lets an item's track shrink", async () => {
  const view = (
    <Box display="grid" gridTemplateColumns="1fr 1fr">
      <Text minWidth={0}>abcdef</Text>
      <Text>x</Text>
    </Box>
  );
  expect(await draw(view, 6)).toEqual(["abcx", "def"]);
});

test("an absolute child is placed and aligned in its area", async () => {
  const view = (
    <Box display="grid" gridTemplateColumns="2 3" gridTemplateRows="1 1">
      <Text position="absolute" gridColumn={2} gridRow={2} top={0} left={0}>
        a
      </Text>
      <Text position="absolute" gridColumn="2 / 3" justifySelf="end">
        b
      </Text>
    </Box>
  );
  expect(await draw(view)).toEqual(["    b", "  a"]);
});

test("named lines keep their case in a sheet, and fit-content() caps a track", async () => {
  const sheet = await parseCss(
    ".grid { display: grid; grid-template-columns: fit-content(4) repeat(2, [Col] 2) [end] }",
  );
  const view = (
    <Box sheet={sheet}>
      <Box class="grid">
        <Text>one two</Text>
        <Text gridColumn="Col 2 / end">x</Text>
      </Box>
    </Box>
  );
  expect(await draw(view)).toEqual(["one   x", "two"]);
});

test.each([
  [{ gridTemplateColumns: "[a 1fr" }, /brackets/],
  [{ gridTemplateColumns: "[span] 1fr" }, /no list of line names/],
  [{ gridColumn: "a b" }, /"a b" is no grid line/],
  [{ gridTemplateColumns: "1fr 20px" }, /"20px" is no track size/],
  [{ gridTemplateColumns: "repeat(auto-fill, 1fr)" }, /auto-fill needs a size in cells/],
  [{ gridTemplateColumns: "repeat(99999, 1)" }, /1 to 10000 tracks/],
  [{ gridTemplateRows: "minmax(1, 2" }, /parentheses/],
  [{ gridColumn: "0" }, /"0" is no grid line/],
  [{ gridTemplateAreas: ["a b", "b a"] }, /"a" is not a rectangle/],
])("%o names the cause", (props, message) => expect(draw(<Box {...props} />)).rejects.toThrow(message));

import { Box, ScrollView, Text } from "triptych-ui";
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

test.each([
  [{ gridTemplateColumns: "1fr 20px" }, /"20px" is no track size/],
  [{ gridTemplateColumns: "repeat(auto-fill, 1fr)" }, /auto-fill needs a size in cells/],
  [{ gridTemplateColumns: "repeat(99999, 1)" }, /1 to 10000 tracks/],
  [{ gridTemplateRows: "minmax(1, 2" }, /parentheses/],
  [{ gridColumn: "0" }, /"0" is no grid line/],
  [{ gridTemplateAreas: ["a b", "b a"] }, /"a" is not a rectangle/],
])("%o names the cause", (props, message) => expect(draw(<Box {...props} />)).rejects.toThrow(message));

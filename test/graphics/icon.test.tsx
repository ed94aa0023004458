import { Icon, LocaleProvider, Row, signal, Text, textWidth } from "triptych-ui";
import { expect, test } from "vitest";
import { asciiStandIn } from "../../src/backends/tty/output/ascii.js";
import { ICON_CHARACTERS } from "../../src/graphics/icons/icon.js";
import { drawOutline } from "../../src/graphics/icons/outlines.js";
import { show } from "../support/draw.js";

test("in cells an icon is a character in the text's colour, with a name for screen readers", async () => {
  const name = signal("check");
  const ui = await show(
    <Row color="#ff0000">
      <Icon name={name} />
      <Text>Saved</Text>
      <Icon name="close" label="Dismiss" />
    </Row>,
  );
  expect([ui.text(), ui.cell(0, 0).color]).toEqual(["✓ Saved✕", "#ff0000"]);
  name.value = "warning";
  expect(ui.text()).toBe("⚠ Saved✕");
  expect(ui.getByRole("img", { name: "warning" }).bounds).toMatchObject({ width: 2, height: 1 });
  expect(ui.getByRole("img", { name: "Dismiss" }).bounds.x).toBe(7);
});

test("each icon has one column, an ASCII form, and an outline of its own that fits its box", () => {
  const outlines = new Set();
  for (const [name, character] of Object.entries(ICON_CHARACTERS)) {
    expect(textWidth(character)).toBe(1);
    expect(asciiStandIn(character, 1) === "?", name).toBe(name === "help");
    const path = (contours, { strokeWidth }) => {
      outlines.add(JSON.stringify(contours));
      const places = contours.flatMap((line) => line.map((value, index) => value * (1 + (index % 2))));
      expect(Math.max(...places.map((place) => Math.abs(place - 1))) + strokeWidth / 2, name).toBeLessThanOrEqual(1);
    };
    drawOutline({ size: { width: 2, height: 1 }, path }, name);
  }
  expect(outlines.size).toBe(Object.keys(ICON_CHARACTERS).length);
});

test("an unknown name is an error that lists the icons", async () => {
  await expect(show(<Icon name="toString" />)).rejects.toThrow(
    'There is no icon "toString". The icons are arrow-down,',
  );
});

test("an icon stands straight in a text, and takes its label from the locale", async () => {
  const ui = await show(
    <LocaleProvider words={{ icons: { check: "Häkchen" } }}>
      <Text>
        Es ist <Icon name="check" />
        gut
      </Text>
    </LocaleProvider>,
  );
  expect(ui.text()).toBe("Es ist ✓ gut");
  expect(ui.getByRole("img", { name: "Häkchen" }).bounds).toMatchObject({ x: 7, width: 2 });
});

test("an icon grows with the text, unless it is given a size", async () => {
  const ui = await show(
    <Row textScale={3} height={5}>
      <Icon name="star" />
      <Icon name="heart" width={1} height={1} />
      <Icon name="dot" textScale={1} padding={1} />
    </Row>,
  );
  const sizes = ui.getAllByRole("img").map(({ bounds }) => `${bounds.width}x${bounds.height}`);
  expect([sizes, ui.text()]).toEqual([["6x3", "1x1", "4x3"], "      ♥\n  ★     ●"]);
});

import { Box, signal, Text, themes } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { quantize } from "../../src/contract/quantize.js";
import { blend, isTranslucent, PALETTES, rgbOf } from "../../src/style/color.js";
import { parseTheme } from "../../src/style/theme.js";
import { show } from "../support/draw.js";

/** The contrast ratio of WCAG 2. */
function contrast(a, b) {
  const linear = (byte) => (byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  const light = (rgb) => 0.2126 * linear(rgb >> 16) + 0.7152 * linear((rgb >> 8) & 255) + 0.0722 * linear(rgb & 255);
  return (Math.max(light(a), light(b)) + 0.05) / (Math.min(light(a), light(b)) + 0.05);
}

const cross = (inks, grounds) => inks.flatMap((ink) => grounds.map((ground) => [ink, ground]));
const GROUNDS = ["backdrop", "surface", "field", "hover"];
const FILLED = [
  ["onAccent", "accent"],
  ["onAccent", "danger"],
  ["onControl", "control"],
  ["onSelection", "selection"],
];
const BODY = [...cross(["text"], GROUNDS), ...FILLED];
const TEXT = [...BODY, ...cross(["muted", "accent", "success", "warning", "danger"], GROUNDS)];
const LINES = cross(["border", ...[1, 2, 3, 4, 5, 6].map((n) => `series${n}`)], ["backdrop", "surface"]);

/** The pairs of roles whose contrast is under `least`. */
function faint(name, pairs, least, palette = PALETTES.dark, depth = "rgb") {
  const theme = parseTheme(name);
  const seen = (role, part) => {
    const color = isTranslucent(theme[role]) ? blend(theme[role], palette.background) : theme[role];
    return rgbOf(color > 1 ? quantize(color, depth) : color, palette, part);
  };
  return pairs
    .map(([ink, ground]) => [ink, ground, contrast(seen(ink, "foreground"), seen(ground, "background"))])
    .filter(([, , ratio]) => ratio < least);
}

const XTERM = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];
const BLACK_XTERM = { foreground: 0xe5e5e5, background: 0x000000, ansi: XTERM };
const WHITE_XTERM = { foreground: 0x000000, background: 0xffffff, ansi: XTERM };

describe("contrast", () => {
  test.each([
    ["dark", 4.5],
    ["light", 4.5],
    ["highContrast", 6.5],
  ])("all text in %s reaches %d, and lines reach 3", (name, least) => {
    expect(faint(name, TEXT, least)).toEqual([]);
    expect(faint(name, LINES, 3)).toEqual([]);
  });

  test.each(cross(["dark", "light", "highContrast"], ["256", "16"]))("%s is readable at %s colours", (name, depth) => {
    expect(faint(name, BODY, 3, BLACK_XTERM, depth)).toEqual([]);
  });

  test.each(["dark", "light"])("the default theme is readable in the %s palette", (scheme) => {
    expect(faint("terminal", [...TEXT, ...LINES], 3, PALETTES[scheme])).toEqual([]);
  });

  test.each(["rgb", "16"])("the default theme is readable in xterm, on black and on white, at depth %s", (depth) => {
    for (const palette of [BLACK_XTERM, WHITE_XTERM]) {
      expect(faint("terminal", [...BODY, ["muted", "backdrop"]], 3, palette, depth)).toEqual([]);
    }
  });
});

test("a theme gives its view a text colour and a backdrop, and can be switched", async () => {
  const theme = signal("dark");
  const ui = await show(
    <Box theme={theme}>
      <Text>a</Text>
      <Text color="accent">b</Text>
    </Box>,
  );
  for (const name of ["dark", "light", "highContrast", "terminal"]) {
    theme.value = name;
    expect(ui.cell(0, 0)).toMatchObject({ color: themes[name].text, background: themes[name].backdrop });
    expect(ui.cell(0, 1).color).toBe(themes[name].accent);
  }
});

test("a subtree overrides some roles and keeps the rest", async () => {
  const ui = await show(
    <Box theme={themes.light} color="danger">
      <Box theme={{ accent: "#ff00ff" }}>
        <Text color="accent">a</Text>
        <Text color="muted">b</Text>
        <Text>c</Text>
      </Box>
    </Box>,
  );
  expect([0, 1, 2].map((y) => ui.cell(0, y).color)).toEqual(["#ff00ff", themes.light.muted, themes.light.danger]);
});

test("a wrong name or role is refused with the nearest", async () => {
  await expect(show(<Box theme="drak" />)).rejects.toThrow('Did you mean "dark"?');
  await expect(show(<Box theme={{ acent: "red" }} />)).rejects.toThrow('Did you mean "accent"?');
});

test("a role can stand for another, so that a highlighted row keeps its text readable", async () => {
  const ui = await show(
    <Box theme={{ accent: "onAccent", onAccent: "accent", danger: "#123456", muted: "danger" }}>
      {["accent", "onAccent", "muted"].map((role) => (
        <Text color={role}>a</Text>
      ))}
    </Box>,
  );
  expect([0, 1, 2].map((y) => ui.cell(0, y).color)).toEqual(["black", "cyan", "#123456"]);
});

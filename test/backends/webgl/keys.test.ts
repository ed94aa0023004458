import { expect, test } from "vitest";
import { keyOf, pastes } from "../../../src/backends/webgl/input/keys.js";
import { ScrollAccumulator } from "../../../src/backends/webgl/input/wheel.js";

const event = (key, code, held) => ({
  key,
  code,
  ...Object.fromEntries(["ctrl", "alt", "shift", "meta"].map((name) => [`${name}Key`, held.includes(name)])),
  getModifierState: (name) => held.includes(name),
});

test.each([
  ["a capital", "other", "A", "KeyA", "shift", "shift+a", "A"],
  ["a shifted sign", "other", "?", "Slash", "shift", "?", "?"],
  ["the space bar", "other", " ", "Space", "", "space", " "],
  ["a named key", "other", "ArrowUp", "ArrowUp", "shift ctrl", "ctrl+shift+up", ""],
  ["the menu key", "other", "ContextMenu", "ContextMenu", "", "menu", ""],
  ["a shortcut under Caps Lock", "other", "S", "KeyS", "ctrl", "ctrl+s", ""],
  ["a shortcut with shift", "other", "S", "KeyS", "ctrl shift", "ctrl+shift+s", ""],
  ["a shortcut on a Russian layout", "other", "с", "KeyC", "ctrl", "ctrl+c", ""],
  ["a shortcut on a French layout", "other", "a", "KeyQ", "ctrl", "ctrl+a", ""],
  ["AltGr", "other", "@", "KeyQ", "AltGraph", "@", "@"],
  ["AltGr on Windows", "windows", "ą", "KeyA", "ctrl alt AltGraph", "ą", "ą"],
  ["Ctrl+Alt for AltGr on Windows", "windows", "€", "KeyE", "ctrl alt", "€", "€"],
  ["a true Ctrl+Alt on Windows", "windows", "e", "KeyE", "ctrl alt", "ctrl+alt+e", ""],
  ["Option for a sign", "apple", "@", "KeyL", "alt", "@", "@"],
  ["Option for a shortcut", "apple", "∫", "KeyB", "alt AltGraph", "alt+b", ""],
  ["Command", "apple", "k", "KeyK", "meta", "meta+k", ""],
])("%s", (_, platform, key, code, held, chord, text) => {
  expect(keyOf(event(key, code, held), platform)).toEqual({ type: "key", key: chord, text });
});

test.each(["Shift", "AltGraph", "Dead", "Process", "Unidentified", "AudioVolumeUp", undefined])(
  "%s is no key",
  (key) => {
    expect(keyOf(event(key, "", ""), "other")).toBeUndefined();
  },
);

test("the Enter that ends a composition is no key", () => {
  expect(keyOf({ ...event("Enter", "Enter", ""), keyCode: 229 }, "apple")).toBeUndefined();
});

test("ctrl+v pastes, but not on a Mac", () => {
  expect([pastes("ctrl+v", "other"), pastes("ctrl+v", "apple"), pastes("meta+v", "apple")]).toEqual([
    true,
    false,
    true,
  ]);
});

test("small distances give a cell at once, never step back, and add up to the whole distance", () => {
  const accumulator = new ScrollAccumulator();
  const steps = Array.from({ length: 24 }, () => accumulator.add(0, 0.125).deltaY);
  expect(steps[0]).toBe(1);
  expect(Math.min(...steps)).toBe(0);
  expect(steps.reduce((sum, step) => sum + step)).toBe(3);
});

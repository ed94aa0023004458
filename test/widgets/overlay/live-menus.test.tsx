import { CommandPalette, Menu, Show, signal, useCommands } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../../support/draw.js";

async function menu(names) {
  const [shown, ran] = [signal(names), []];
  const command = (label) => ({ label, run: () => ran.push(label) });
  const itemOf = (name) => (name === "G" ? { label: name, items: [command("x"), command("y")] } : command(name));
  const ui = await show(
    <Menu anchor={{ x: 0, y: 0 }} items={() => [...shown.value].map(itemOf)} onClose={() => {}} />,
    50,
    12,
  );
  return { ui, shown, ran };
}

test.each([
  [[], "zabc", "a"],
  [["down"], "cba", "b"],
  [["down"], "zac", "c"],
])("after %j and a refresh to %s, Enter runs %s", async (keys, next, expected) => {
  const { ui, shown, ran } = await menu("abc");
  ui.press(...keys);
  shown.value = next;
  ui.press("enter");
  expect(ran).toEqual([expected]);
});

test("an open submenu outlasts a refresh that moves it, and closes when it goes", async () => {
  const { ui, shown, ran } = await menu("Ga");
  ui.press("right", "down");
  shown.value = "zGa";
  ui.press("enter");
  shown.value = "za";
  ui.press("enter");
  expect(ran).toEqual(["y", "a"]);
});

test("the palette's cursor keeps to its command as a better match comes", async () => {
  const [more, ran] = [signal(false), []];
  const Offer = ({ label }) => useCommands([{ label, run: () => ran.push(label) }]);
  const app = [<Offer label="Save all" />, <Show when={more}>{<Offer label="Save" />}</Show>, <CommandPalette />];
  const ui = await show(app, 60, 16);
  ui.press("ctrl+p");
  ui.type("save");
  more.value = true;
  ui.press("enter");
  expect(ran).toEqual(["Save all"]);
});

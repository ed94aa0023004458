import fc from "fast-check";
import { Box, For, signal, styleSheet } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

/* Random selectors over random trees that change, held to a matcher that looks at everything afresh. */

const TESTS = {
  "*": () => true,
  ".a": (model) => model.class.value.includes("a"),
  ".b": (model) => model.class.value.includes("b"),
  ":selected": (model) => model.selected.value,
  ".a:not(:selected)": (model) => model.class.value.includes("a") && !model.selected.value,
  ":not(.b)": (model) => !model.class.value.includes("b"),
  ":first-child": (model) => before(model).length === 0,
  ".b:last-child": (model) => model.class.value.includes("b") && siblings(model).at(-1) === model,
};
const siblings = (model) => model.parent?.children.value ?? [model];
const before = (model) => siblings(model).slice(0, siblings(model).indexOf(model));
const around = (model) => (model.parent ? [model.parent, ...around(model.parent)] : []);
const RELATIVES = {
  " ": around,
  ">": (model) => around(model).slice(0, 1),
  "~": before,
  "+": (model) => before(model).slice(-1),
};

function matches(model, steps) {
  const [combinator, compound] = steps.at(-1);
  const rest = steps.slice(0, -1);
  return (
    TESTS[compound](model) && (rest.length === 0 || RELATIVES[combinator](model).some((other) => matches(other, rest)))
  );
}

const step = fc.tuple(fc.constantFrom(...Object.keys(RELATIVES)), fc.constantFrom(...Object.keys(TESTS)));
const classes = fc.constantFrom("", "a", "b", "a b");
const subtree = (depth) =>
  fc.record({
    class: classes,
    children: depth === 0 ? fc.constant([]) : fc.array(subtree(depth - 1), { maxLength: 3 }),
  });
const change = fc.tuple(fc.nat(), fc.constantFrom("class", "select", "rotate", "remove", "add"), classes);
const SIDES = ["paddingTop", "paddingLeft", "paddingRight"];

test("after any run of changes, each view has the rules that match it", async () => {
  const selectors = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 });
  const frames = fc.array(fc.array(change, { maxLength: 3 }), { minLength: 4, maxLength: 10 });
  const property = fc.asyncProperty(selectors, subtree(4), frames, async (rules, tree, frames) => {
    const modelOf = (node, parent) => {
      const model = { parent, class: signal(node.class), selected: signal(false) };
      model.children = signal(node.children.map((child) => modelOf(child, model)));
      return model;
    };
    const root = modelOf(tree);
    const all = (model = root) => [model, ...model.children.value.flatMap((child) => all(child))];
    const sheets = rules.map((steps, index) =>
      styleSheet({ [steps.flat().slice(1).join(" ")]: { [SIDES[index]]: 1 } }),
    );
    const View = ({ model, sheet }) => (
      <Box sheet={sheet} class={model.class} selected={model.selected} ref={(view) => Object.assign(model, { view })}>
        <For each={model.children}>{(child) => <View model={child} />}</For>
      </Box>
    );
    const ui = await render(() => <View model={root} sheet={sheets} />, { warnings: false });
    for (const frame of frames) {
      for (const [index, kind, names] of frame) {
        const model = all()[index % all().length];
        const [first, ...rest] = model.children.value;
        if (kind === "class") model.class.value = names;
        else if (kind === "select") model.selected.value = !model.selected.value;
        else if (kind === "add")
          model.children.value = [modelOf({ class: names, children: [] }, model), ...model.children.value];
        else if (first) model.children.value = kind === "rotate" ? [...rest, first] : rest;
      }
      ui.flush();
      const found = all().map(({ view }) => rules.map((_, index) => view.style[SIDES[index]] === 1));
      expect(found).toEqual(all().map((model) => rules.map((steps) => matches(model, steps))));
    }
    ui.dispose();
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 300) });
});

import fc from "fast-check";
import { Box, Dialog, keyHandler, List, Log, signal, Table, TextInput, Tree, useKeyboard, useKeys } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

const logging = (ran, ...all) => Object.fromEntries(all.map((keys) => [keys, () => void ran.push(keys)]));

const KEYS = ["g", "x", "g then g", "g then a then b", "g then a", "ctrl+x then ctrl+s", "escape"];
const BINDERS = {
  "one useKeys": (map) => useKeys(map),
  "a useKeys each": (map) => Object.entries(map).map((entry) => useKeys(Object.fromEntries([entry]))),
  keyHandler: (map) => <Box focusable autoFocus onKey={keyHandler(map)} />,
  "a keyHandler made anew for each key": (map) => <Box focusable autoFocus onKey={(event) => keyHandler(map)(event)} />,
};

for (const [name, bind] of Object.entries(BINDERS)) {
  test.each([
    ["g g", ["g then g"], []],
    ["g", [], ["g"]],
    ["g x", ["g", "x"], []],
    ["g a", [], ["g then a"]],
    ["g a b", ["g then a then b"], []],
    ["g a x", ["g then a", "x"], []],
    ["g g g", ["g then g"], ["g"]],
    ["g ctrl+x ctrl+s", ["g", "ctrl+x then ctrl+s"], []],
    ["g escape", [], []],
  ])(`with ${name}, %s runs %j, and %j after the time-out`, async (pressed, atOnce, later) => {
    const ran = [];
    const ui = await render(() => bind(logging(ran, ...KEYS)));
    ui.press(...pressed.split(" "));
    ui.advance(1499);
    expect(ran.splice(0)).toEqual(atOnce);
    ui.advance(1);
    expect(ran).toEqual(later);
  });
}

test("the time-out can be set, and Ctrl+C still ends the app", async () => {
  const ran = [];
  const ui = await render(() => {
    useKeyboard().sequenceTimeout.value = Infinity;
    useKeys(logging(ran, "g then g"));
  });
  ui.press("g");
  ui.advance(60_000);
  ui.press("g", "g", "ctrl+c");
  await ui.idle();
  expect([ran, ui.exited]).toEqual([["g then g"], { value: undefined }]);
});

test("a focused field keeps its letters, and gives up the rest of a sequence that it did not start", async () => {
  const [ran, text] = [[], signal("")];
  const ui = await render(() => {
    useKeys(logging(ran, "g then g", "ctrl+x then k"));
    return (
      <Box onKey={keyHandler(logging(ran, "e then g"))}>
        <TextInput autoFocus value={text} />
      </Box>
    );
  });
  ui.type("egg");
  ui.press("ctrl+x", "k", "ctrl+x", "s");
  expect([text.value, ran]).toEqual(["eggs", ["ctrl+x then k"]]);
});

test("no key is lost or seen twice, whatever breaks a field's own sequence", async () => {
  const step = fc.constantFrom("j", "k", "a", "escape", "wait", "paste", "click");
  const holds = async (steps) => {
    const [seen, text] = [[], signal("")];
    const onKey = keyHandler({ "j then k then z": () => {} });
    const ui = await render(() => (
      <Box onKeyCapture={({ key }) => void seen.push(key)}>
        <TextInput autoFocus value={text} onKey={onKey} />
        <Box id="away" height={1} />
      </Box>
    ));
    for (const each of [...steps, "wait"]) {
      if (each === "wait") ui.advance(1500);
      else if (each === "paste") ui.paste("P");
      else if (each === "click") ui.click(ui.getById("away"));
      else ui.press(each);
    }
    const typed = steps.map((each) => (each === "paste" ? "P" : each.length === 1 ? each : "")).join("");
    expect([text.value, seen]).toEqual([typed, steps.filter((each) => !/wait|paste|click/.test(each))]);
    ui.dispose();
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 10 }), holds), { seed: 1, numRuns: 30 });
});

test("the key that breaks a sequence goes to the dialog that its first key opened", async () => {
  const [open, text] = [signal(false), signal("")];
  const ui = await render(() => {
    useKeys({ n: () => (open.value = true), "n then n": () => {} });
    return (
      <Dialog open={open}>
        <TextInput value={text} />
      </Dialog>
    );
  });
  ui.type("nan");
  expect(text.value).toBe("an");
});

test("a sequence does not finish behind a dialog that opened meanwhile", async () => {
  const [ran, open] = [[], signal(false)];
  const ui = await render(() => {
    useKeys(logging(ran, "g then g"));
    return <Dialog open={open}>Done</Dialog>;
  });
  ui.press("g");
  open.value = true;
  ui.press("g");
  ui.advance(1500);
  expect(ran).toEqual([]);
});

test.each(["then", "g then", "then g", "g then then g"])("%j is refused", (keys) => {
  expect(() => keyHandler({ [keys]: () => {} })).toThrow('"then" needs a key on each side');
});

test("vim's keys move a list, beside sequences of the views around it and of the app", async () => {
  const [ran, index, enabled] = [[], signal(0), signal(true)];
  const items = Array.from({ length: 100 }, (_, item) => item);
  const ui = await render(() => {
    useKeys(logging(ran, "g then b", "j"));
    return (
      <Box onKey={keyHandler(logging(ran, "g then t"))}>
        <List autoFocus vimKeys={enabled} height={10} items={items} activeIndex={index} />
      </Box>
    );
  });
  const after = (keys) => {
    ui.press(...keys.split(" "));
    return index.value;
  };
  const moves = ["j j", "k", "G", "g g", "ctrl+d", "ctrl+f", "ctrl+u", "ctrl+b", "g b g t"];
  expect(moves.map(after)).toEqual([2, 1, 99, 0, 5, 14, 9, 0, 0]);
  enabled.value = false;
  expect([after("j G"), ran]).toEqual([0, ["g then b", "g then t", "j"]]);
});

test("vim's keys open a tree's branch and scroll a log", async () => {
  const roots = [{ name: "top", children: [{ name: "leaf" }] }];
  const tree = await render(() => (
    <Tree autoFocus vimKeys items={roots} childrenOf={(item) => item.children}>
      {(item) => item.name}
    </Tree>
  ));
  tree.press("l");
  expect(tree.text()).toContain("leaf");
  tree.press("h");
  expect(tree.text()).not.toContain("leaf");

  const log = await render(() => <Log autoFocus vimKeys scrollbar={false} height={2} items={[..."abcdef"]} />);
  log.press("g", "g", "j");
  expect(log.text().trim()).toBe("b\nc");
});

test("vim's keys move a table's cell cursor", async () => {
  const columns = ["a", "b"].map((title) => ({ title, value: (item) => `${title}${item}` }));
  const ui = await render(() => <Table autoFocus vimKeys cellCursor items={[1, 2, 3, 4]} columns={columns} />);
  const copied = ["j", "l", "G", "h", "g g", "ctrl+d", "ctrl+u"].map((keys) => {
    ui.press(...keys.split(" "), "ctrl+c");
    return ui.clipboard;
  });
  expect(copied).toEqual(["a2", "b2", "b4", "a4", "a1", "a3", "a1"]);
});

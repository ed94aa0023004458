import { Button, Dialog, List, signal, TextArea, useDialogs } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test, vi } from "vitest";
import { show } from "../support/draw.js";

/** An app with one focused view, and a way to ask a question over it. */
async function withQuestion(view) {
  const answers = [];
  let ask;
  const ui = await render(() => {
    const dialogs = useDialogs();
    ask = async (kind = "confirm") => void answers.push(await dialogs[kind]("Go on?"));
    return view(ask);
  });
  return { ui, ask, answers, isOpen: () => ui.getAllByRole("alertdialog").length > 0 };
}

test.each(["confirm", "alert", "prompt"])("typing goes on under a %s that opens by itself", async (kind) => {
  const text = signal("");
  const { ui, ask, isOpen } = await withQuestion(() => <TextArea autoFocus value={text} />);
  ui.type("one");
  ui.advance(100);
  ask(kind);
  for (const key of ["space", "t", "x", "backspace", "w", "enter", "escape", "tab", "space"]) {
    ui.press(key);
    ui.advance(300);
  }
  ui.paste("o");
  expect([text.value, isOpen()]).toEqual(["one tw o", true]);
  ui.advance(500);
  ui.press("enter");
  ui.type("!");
  expect([text.value, isOpen()]).toEqual(["one tw o!", false]);
});

test("a user who begins to type without looking does not answer", async () => {
  const text = signal("");
  const { ui, ask, isOpen } = await withQuestion(() => <TextArea autoFocus value={text} />);
  ask();
  ui.advance(5000);
  ui.type("go on\n");
  expect([text.value, isOpen()]).toEqual(["go on", true]);
});

test("Enter that was meant for a list neither answers nor acts behind the dialog", async () => {
  const onSelect = vi.fn();
  const { ui, ask, isOpen } = await withQuestion(() => <List autoFocus items={["a", "b"]} onSelect={onSelect} />);
  ui.press("down");
  ask();
  ui.press("enter");
  expect([isOpen(), onSelect.mock.calls]).toEqual([true, []]);
});

test("a dialog of the app's own is guarded too, but not against a click or Ctrl+C", async () => {
  const [open, onPress] = [signal(false), vi.fn()];
  const dialog = <Dialog open={open}>{<Button onPress={onPress}>yes</Button>}</Dialog>;
  const ui = await show([<TextArea autoFocus />, dialog], 60, 20);
  ui.type("a");
  open.value = true;
  ui.type(" ");
  expect(onPress).not.toHaveBeenCalled();
  ui.click(ui.getByText("yes"));
  expect(onPress).toHaveBeenCalledOnce();
  open.value = false;
  ui.type("b");
  open.value = true;
  ui.press("ctrl+c");
  expect(ui.exited).toBeDefined();
});

test("a dialog that a key opened is answered by the very next key", async () => {
  const { ui, answers } = await withQuestion((ask) => <TextArea autoFocus onSubmit={() => ask()} />);
  ui.type("send\n\n");
  await ui.idle();
  expect(answers).toEqual([true]);
});

test("so is one that the key's handler opened after some work", async () => {
  let finish;
  const work = new Promise((resolve) => (finish = resolve));
  const { ui, answers, isOpen } = await withQuestion((ask) => <Button autoFocus onPress={() => work.then(ask)} />);
  ui.press("enter");
  ui.advance(200);
  finish();
  await ui.waitFor(isOpen);
  ui.press("enter");
  await ui.idle();
  expect(answers).toEqual([true]);
});

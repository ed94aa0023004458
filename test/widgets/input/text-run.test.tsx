import {
  Box,
  bindFiltered,
  characterKey,
  effect,
  keyHandler,
  mount,
  signal,
  TextArea,
  TextInput,
  useKeys,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const RUN = "The quick 語 fox, ".repeat(10);
const keysOf = (text) => [...text].map((character) => characterKey(character));
const press = (key) => ({ type: "key", key, text: "" });

/** Mounts a view around a signal, and records each text that the signal takes. */
function open(view, initial = "") {
  const value = signal(initial);
  const texts = [];
  onTestFinished(effect(() => void texts.push(value.value)));
  const app = mount(() => view(value), { renderer: { render() {} }, size: { width: 40, height: 10 } });
  onTestFinished(() => app.exit());
  texts.length = 0;
  return { app, value, texts };
}

describe.each([TextInput, TextArea])("%o", (Field) => {
  const plain = (value) => <Field autoFocus value={value} />;

  test("a long run is one edit, in order with the keys around it", () => {
    const { app, texts } = open(plain);
    expect(app.send(...keysOf("[]"), press("left"), ...keysOf(RUN), press("backspace"))).toBe(true);
    expect(texts).toEqual(["[", "[]", `[${RUN}]`, `[${RUN.slice(0, -1)}]`]);
  });

  test("a short run, and the harness's typing, change the value at each key", async () => {
    const { app, texts, value } = open(plain);
    app.send(...keysOf(RUN.slice(0, 63)));
    expect(texts).toHaveLength(63);
    const ui = await render(() => plain(value));
    ui.type(RUN);
    ui.dispose();
    expect(texts).toHaveLength(63 + RUN.length);
  });

  test("a run stops at maxLength, and a read-only field leaves it to the bindings", () => {
    const limited = open((value) => <Field autoFocus value={value} maxLength={12} />);
    limited.app.send(...keysOf(RUN));
    expect(limited.texts).toEqual([RUN.slice(0, 12)]);
    const q = vi.fn();
    const { app, texts } = open((value) => {
      useKeys({ q });
      return <Field autoFocus value={value} readOnly />;
    });
    app.send(...keysOf(RUN));
    expect([texts, q.mock.calls.length]).toEqual([[], 10]);
  });

  test.each(["onKey", "onKeyCapture"])("%s around the field sees each key in order", (name) => {
    const seen = [];
    const { app, value } = open((value) => <Box {...{ [name]: ({ text }) => seen.push(text) }}>{plain(value)}</Box>);
    app.send(...keysOf(RUN));
    expect([seen, value.value]).toEqual([[...RUN], RUN]);
  });

  test("a key map splits a run only if it has one of its keys", () => {
    const { app, texts, value } = open((value) => (
      <Box onKey={keyHandler({ "! ctrl+s": () => {} })}>{plain(value)}</Box>
    ));
    app.send(...keysOf(RUN));
    expect(texts).toEqual([RUN]);
    app.send(...keysOf(`${RUN}!${RUN}`));
    expect(value.value).toBe(RUN.repeat(3));
  });

  test("onChange and a binding get each key", () => {
    const onChange = vi.fn();
    open((value) => <Field autoFocus value={value} onChange={onChange} />).app.send(...keysOf(RUN));
    expect(onChange).toHaveBeenCalledTimes(RUN.length);
    const { app, value } = open((value) => plain(bindFiltered(value, (text) => /^\d*$/.test(text))));
    app.send(...keysOf("1-2 ".repeat(30)));
    expect(value.value).toBe("12".repeat(30));
  });
});

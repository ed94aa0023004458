import {
  bindClamped,
  bindField,
  bindFiltered,
  binding,
  bindMapped,
  bindProp,
  computed,
  effect,
  signal,
} from "triptych-ui";
import { expect, test, vi } from "vitest";

test("a field binding replaces the whole, and wakes only the readers of that field", () => {
  const first = { name: "a", address: { city: "x" } };
  const user = signal(first);
  const city = bindField(bindField(user, "address"), "city");
  const seen = [];
  effect(() => void seen.push(city.value));
  bindField(user, "name").value = "b";
  city.value = "y";
  expect(user.value).toEqual({ name: "b", address: { city: "y" } });
  expect(first).toEqual({ name: "a", address: { city: "x" } });
  expect(seen).toEqual(["x", "y"]);
  const last = user.value;
  city.value = "y";
  expect(user.value).toBe(last);
});

test("a field binding keeps an array an array and an instance an instance", () => {
  const list = signal([1, 2]);
  bindField(list, 1).value = 5;
  expect(list.value).toEqual([1, 5]);
  class Point {
    x = 0;
  }
  const point = signal(new Point());
  bindField(point, "x").value = 1;
  bindField(point, "__proto__").value = { other: true };
  expect(point.value).toBeInstanceOf(Point);
  expect(point.value.x).toBe(1);
});

test("a mapped binding keeps what was written until the source moves on", () => {
  const number = signal(1);
  const text = bindMapped(number, String, (typed) => (Number.isNaN(+typed) ? undefined : +typed));
  text.value = "2.";
  expect([number.value, text.value]).toEqual([2, "2."]);
  text.value = "2.x";
  expect([number.value, text.value]).toEqual([2, "2.x"]);
  number.value = 7;
  expect(text.value).toBe("7");
  number.value = 2;
  expect(text.value).toBe("2");
});

test("a mapped binding shows what a source made of a write that it altered", () => {
  const text = bindMapped(bindClamped(signal(1), 0, 9), String, Number);
  text.value = "50";
  expect(text.value).toBe("9");
});

test("a clamped binding follows its limits and refuses NaN", () => {
  const [source, max] = [signal(5), signal(10)];
  const clamped = bindClamped(source, 0, max);
  clamped.value = 99;
  clamped.value = Number.NaN;
  expect(source.value).toBe(10);
  max.value = 3;
  expect([clamped.value, source.value]).toEqual([3, 10]);
  max.value = -1;
  expect(() => clamped.value).toThrow("min <= max, not 0 and -1");
});

test("a limit that is NaN limits nothing", () => {
  expect(bindClamped(signal(5), Number.NaN, 3).value).toBe(3);
  expect(bindClamped(signal(5), 0, Number.NaN).value).toBe(5);
});

test("a filtered binding drops the writes that it refuses", () => {
  const even = bindFiltered(signal(0), (value) => value % 2 === 0);
  even.value = 2;
  even.value = 3;
  expect(even.value).toBe(2);
});

test("writing a binding in an effect subscribes to nothing", () => {
  const source = signal(1);
  const doubled = binding(
    () => source.value * 2,
    (value) => {
      if (source.value !== value / 2) source.value = value / 2;
    },
  );
  effect(() => {
    doubled.value = 10;
  });
  source.value = 1;
  expect(doubled.peek()).toBe(2);
});

test("a prop is kept in step if it is a signal, a start if it is plain, and only followed otherwise", () => {
  const source = signal(1);
  const results = [source, 1, () => 1, computed(() => 1), undefined].map((value) => {
    const onChange = vi.fn();
    const bound = bindProp(value, 0, onChange);
    bound.value = 2;
    return [bound.value, onChange.mock.calls.flat()];
  });
  expect(results).toEqual([2, 2, 1, 1, 2].map((value) => [value, [2]]));
  expect(source.value).toBe(2);
});

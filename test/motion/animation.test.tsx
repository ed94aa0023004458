import { Box, keyframes, parallel, Show, sequence, signal, Text, useAnimation, useTween } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";

const linear = (duration) => ({ duration, easing: "linear" });

/** Plays a timeline, and logs its events with the times on the clock. */
async function play(timeline, options = {}, environment = {}) {
  const log = [];
  let animation;
  const App = () => {
    animation = useAnimation(timeline, {
      onKeyframe: ({ name, value }) => log.push(`${name ?? value}@${ui.clock.now()}`),
      onLoop: (loop) => log.push(`loop${loop}@${ui.clock.now()}`),
      onEnd: () => log.push(`end@${ui.clock.now()}`),
      ...options,
    });
  };
  const ui = await render(App, environment);
  const later = (ms, value) => {
    ui.advance(ms);
    return Number(value.value.toFixed(6));
  };
  return { ui, animation, log, later };
}

describe("keyframes", () => {
  test("have exact values between frames and exact times for events, and leave no timer", async () => {
    const x = signal(-1);
    const { ui, log, later } = await play(keyframes(x, [0, { value: 10, at: 0.25, name: "top" }, 4], linear(100)));
    expect([x.value, later(7, x), later(43, x), later(999, x)]).toEqual([0, 2.8, 8, 4]);
    expect(log).toEqual(["0@0", "top@25", "4@100", "end@100"]);
    expect(ui.clock.pending).toBe(0);
  });

  test("ease each stretch by itself", async () => {
    const x = signal(0);
    const { later } = await play(keyframes(x, [{ value: 0, easing: "step-end" }, 10, 20], linear(100)));
    expect([later(49, x), later(1, x), later(25, x)]).toEqual([0, 10, 15]);
  });

  test("mix theme roles in the theme of each view", async () => {
    const color = signal("");
    const ui = await render(() => {
      useAnimation(keyframes(color, ["accent", "#000000"], linear(100)));
      return ["#ff0000", "#0000ff"].map((accent) => (
        <Text theme={{ accent }} color={color}>
          x
        </Text>
      ));
    });
    ui.advance(50);
    expect([ui.cell(0, 0).color, ui.cell(0, 1).color]).toEqual(["#800000", "#000080"]);
  });

  test.each([
    [() => keyframes(5, [0, 1]), "a signal or a function"],
    [() => keyframes(signal(0), [1]), "two values or more"],
    [() => keyframes(signal(0), [0, "red"]), "all numbers or all colours"],
    [() => keyframes(signal(0), [0, Number.NaN]), "finite number"],
    [() => keyframes(signal(""), ["red", "gren"]), 'Did you mean "green"?'],
    [() => keyframes(signal(0), [{ value: 0, at: 50 }, 1]), "from 0 to 1, but one is 50"],
    [() => keyframes(signal(0), [0, 1], { duration: -1 }), "duration of keyframes"],
    [() => sequence([0, 1]), "takes what keyframes"],
  ])("refuse bad input: %#", (make, message) => {
    expect(make).toThrow(message);
  });
});

test("groups nest, and a seek in either direction finds each target's value", async () => {
  const [x, y] = [signal(0), signal(0)];
  const { animation } = await play(
    sequence(
      keyframes(x, [1, 11], linear(100)),
      50,
      parallel(keyframes(x, [20, 30], linear(100)), keyframes(y, [5, 7], linear(200))),
    ),
    { paused: true },
  );
  const at = (ms) => {
    animation.seek(ms);
    return [x.value, y.value];
  };
  expect(animation.duration).toBe(350);
  expect([999, 200, 125, 50, -5].map(at).join(" ")).toBe("30,7 25,5.5 11,5 6,5 1,5");
});

test("a pause in a sequence is one wait, not a run of frames", async () => {
  let calls = 0;
  const { ui } = await play(
    sequence(
      10_000,
      keyframes(() => calls++, [0, 1], linear(16)),
    ),
  );
  ui.advance(9999);
  expect(calls).toBeLessThan(5);
});

describe("controls", () => {
  test("pause, play, speed and reverse", async () => {
    const x = signal(0);
    const { ui, animation, later, log } = await play(keyframes(x, [0, 100], linear(100)));
    ui.advance(10);
    animation.pause();
    expect([later(500, x), ui.clock.pending, animation.playing.value]).toEqual([10, 0, false]);
    animation.speed = 2;
    animation.play();
    expect(later(20, x)).toBe(50);
    animation.speed = -1;
    expect([later(20, x), later(100, x), log.at(-1)]).toEqual([30, 0, "end@580"]);
    animation.play();
    expect([x.value, later(25, x)]).toEqual([100, 75]);
  });

  test("paused follows a signal", async () => {
    const [x, paused] = [signal(0), signal(true)];
    const { later } = await play(keyframes(x, [0, 100], linear(100)), { paused });
    expect(later(30, x)).toBe(0);
    paused.value = false;
    expect(later(30, x)).toBe(30);
  });

  test("loops", async () => {
    const x = signal(0);
    const { log, later } = await play(keyframes(x, [0, 10], linear(100)), { loop: 2 });
    expect([later(130, x), later(500, x)]).toEqual([3, 10]);
    expect(log.join(" ")).toBe("0@0 10@100 loop1@100 0@100 10@200 end@200");
  });

  test("alternating loops", async () => {
    const x = signal(0);
    const { log, later } = await play(keyframes(x, [0, 5, 10], linear(100)), { loop: 2, alternate: true });
    expect([later(130, x), later(500, x)]).toEqual([7, 0]);
    expect(log.join(" ")).toBe("0@0 5@50 10@100 loop1@100 5@150 0@200 end@200");
  });

  test("a handler can pause on a keyframe, and another can play again at the end", async () => {
    const x = signal(0);
    const { animation, later } = await play(keyframes(x, [0, 5, 10], linear(100)), {
      onKeyframe: ({ index }) => index === 1 && animation.pause(),
      onEnd: () => animation.play(),
    });
    expect(later(500, x)).toBe(5);
    animation.play();
    expect(later(70, x)).toBe(2);
  });

  test("an endless one stops when its component goes", async () => {
    const shown = signal(true);
    const Pulse = () => void useAnimation(keyframes(signal(0), [0, 1]), { loop: true });
    const ui = await render(() => (
      <Show when={shown}>
        <Pulse />
      </Show>
    ));
    ui.advance(1000);
    expect(ui.clock.pending).toBe(1);
    shown.value = false;
    expect(ui.clock.pending).toBe(0);
  });

  test("what a handler throws ends the app with that error", async () => {
    const onEnd = () => {
      throw new Error("boom");
    };
    const { ui } = await play(keyframes(signal(0), [0, 1]), { onEnd });
    expect(() => ui.advance(300)).toThrow("boom");
  });
});

describe.each([{ reducedMotion: true }, { interactive: false }])("with %o", (environment) => {
  test("the first frame shows the end, and the events still come", async () => {
    const x = signal(0);
    const { ui, log } = await play(keyframes(x, [0, 10]), {}, environment);
    expect(x.value).toBe(10);
    ui.advance(0);
    expect([log.join(" "), ui.clock.pending]).toEqual(["0@0 10@0 end@0", 0]);
  });

  test("one that is played again from its end does not spin", async () => {
    let ends = 0;
    const onEnd = () => ++ends < 100 && animation.play();
    const { ui, animation } = await play(keyframes(signal(0), [0, 10], linear(100)), { onEnd }, environment);
    ui.advance(200);
    expect(ends).toBeLessThan(5);
  });

  test("an endless one rests, unless it is essential", async () => {
    const [x, y] = [signal(0), signal(0)];
    const resting = await play(keyframes(x, [3, 10]), { loop: true }, environment);
    expect([resting.later(50, x), resting.ui.clock.pending]).toEqual([3, 0]);
    const needed = await play(keyframes(y, [0, 10], linear(100)), { loop: true, essential: true }, environment);
    expect(needed.later(50, y)).toBe(5);
  });
});

describe("useTween", () => {
  async function tween(target, environment) {
    let value;
    const ui = await render(() => {
      value = useTween(target, linear(100));
      return <Box height={1} background={typeof target.value === "string" ? value : undefined} />;
    }, environment);
    return { ui, value };
  }

  test("glides from wherever it is", async () => {
    const target = signal(0);
    const { ui, value } = await tween(target);
    expect(ui.clock.pending).toBe(0);
    target.value = 100;
    ui.advance(50);
    target.value = 0;
    ui.advance(50);
    expect(value.value).toBe(25);
    ui.advance(50);
    expect([value.value, ui.clock.pending]).toEqual([0, 0]);
  });

  test("keeps a colour short however often it is turned aside", async () => {
    const target = signal("#000000");
    const { ui, value } = await tween(target);
    for (let turn = 0; turn < 200; turn++) {
      target.value = turn % 2 ? "#000000" : "#ff0000";
      ui.advance(50);
    }
    expect(value.value.length).toBeLessThan(400);
    expect(ui.cell(0, 0).background).toMatch(/^#5[456]0000$/);
  });

  test("jumps under reduced motion", async () => {
    const target = signal(0);
    const { value } = await tween(target, { reducedMotion: true });
    target.value = 9;
    expect(value.value).toBe(9);
  });
});

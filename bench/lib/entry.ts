// What our entries in the race share.

import { type Child, effect, type Signal, signal, useApp, useKeys } from "triptych-ui";
import { run } from "triptych-ui/tty";

export const S: typeof import("../scenes.js") = await import(process.env.RACE_SCENES ?? "../scenes.js");
export const frame = signal(0);

/** The selection of the `list` scene, which follows the frame. */
export function selectedRow(): Signal<number> {
  const selected = signal(0);
  effect(() => (selected.value = S.listSelected(frame.value)));
  return selected;
}

/** Runs the scene that the command line names, inside an entry's own header and footer. */
export function race(scenes: Record<string, () => Child>, page: (scene: Child) => Child): Promise<unknown> {
  function Race(): Child {
    const app = useApp();
    useKeys({ n: () => frame.value++, q: () => app.exit() });
    return page(scenes[process.argv[2] as string]?.());
  }
  return run(Race, { maxFps: Infinity });
}

import { type Child, computed, For, Row, Show, signal, useCommands, type View } from "../../index.js";
import type { ViewNode } from "../../view/tree/node.js";
import { ErrorOverlay } from "./error-overlay.js";
import { Guest } from "./guest.js";
import { Inspector } from "./inspector.js";
import type { Project } from "./project.js";
import { Screen } from "./screen.js";
import { Warnings } from "./warnings.js";

/** What `dev` runs: the app, the inspector on F12, and any error over both. */
export function DevApp({ project, web }: { project: Project; web: boolean }): Child {
  const guest = new Guest(project);
  const open = signal(false);
  const inspection = {
    open,
    picked: signal<ViewNode | undefined>(undefined),
    picking: signal(false),
    showsRepaints: signal(false),
  };
  const errors = computed(() => [project.error.value ?? guest.error.value ?? []].flat());
  let screen: View | undefined;
  let inspector: View | undefined;
  const toggle = (): void => {
    open.value = !open.value;
    inspection.picked.value = undefined;
    inspection.picking.value = inspection.showsRepaints.value = false;
    screen?.focus();
  };
  useCommands([
    // Tab belongs to the app under development, so the inspector needs its own key to take focus.
    {
      label: "Switch sides",
      keys: "f6",
      disabled: () => !open.value,
      run: () => (screen?.focused ? inspector : screen)?.focus(),
    },
    { label: "Close", keys: "f12", run: toggle },
  ]);
  return (
    <Row height="100%">
      <Screen ref={(view) => (screen = view)} guest={guest} inspection={inspection} mirrored={web} />
      <Show when={open}>
        <Inspector ref={(view) => (inspector = view)} project={project} guest={guest} inspection={inspection} />
      </Show>
      <Warnings mistakes={guest.mistakes} />
      <For each={errors}>{(error) => <ErrorOverlay error={error} />}</For>
    </Row>
  );
}

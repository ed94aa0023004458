import {
  Box,
  type Child,
  type Component,
  For,
  keyHandler,
  Row,
  signal,
  Text,
  useApp,
  type View,
  type ViewProps,
} from "triptych-ui";

export interface PaneProps extends ViewProps {
  onExit?: () => unknown;
  onTitle?: (title: string) => unknown;
}

/** A page cannot start a program, so there the panes say where to find one. */
function Notice({ onExit: _, onTitle: __, ...props }: PaneProps): Child {
  return (
    <Box {...props} focusable focusStyle={{ borderColor: "accent" }} justifyContent="center">
      <Text color="muted" textAlign="center">
        A shell needs Node:{"\n"}npm run example terminal
      </Text>
    </Box>
  );
}

/** Panes side by side. Handlers around a `Terminal` hear keys before its program does. */
export default function SplitTerminal({ Pane = Notice }: { Pane?: Component<PaneProps> }): Child {
  const app = useApp();
  const panes = signal([1, 2]);
  const stacked = signal(false);
  const views = new Map<number, View>();
  let last = 2;

  const focusNext = (): void => {
    const at = panes.value.findIndex((pane) => views.get(pane)?.focused);
    views.get(panes.value[(at + 1) % panes.value.length] as number)?.focus();
  };
  const close = (pane: number): void => {
    if (views.get(pane)?.focused) focusNext();
    views.delete(pane);
    panes.value = panes.value.filter((other) => other !== pane);
    if (panes.value.length === 0) app.exit();
  };
  const keys = keyHandler({
    f2: () => (panes.value = [...panes.value, ++last]),
    f3: focusNext,
    f4: () => {
      stacked.value = !stacked.value;
    },
    f10: () => app.exit(),
  });

  return (
    <Box height="100%" onKey={keys}>
      <Row flex={1} flexDirection={() => (stacked.value ? "column" : "row")}>
        <For each={panes}>
          {(pane) => {
            const title = signal(`Shell ${pane}`);
            return (
              <Pane
                flex={1}
                border="round"
                title={title}
                autoFocus={pane !== 2}
                ref={(view) => views.set(pane, view)}
                onTitle={(text) => (title.value = text)}
                onExit={() => close(pane)}
              />
            );
          }}
        </For>
      </Row>
      <Text paddingX={1} color="muted" ellipsis>
        F2 split · F3 next pane · F4 turn · Shift+PageUp scroll back · F10 quit
      </Text>
    </Box>
  );
}

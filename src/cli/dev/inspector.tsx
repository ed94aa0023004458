import {
  Box,
  Button,
  type Child,
  computed,
  For,
  KeyHints,
  List,
  type ReadonlySignal,
  Row,
  ScrollView,
  type Signal,
  Sparkline,
  Tabs,
  Text,
  Toggle,
  type View,
} from "../../index.js";
import { truncate } from "../../text/truncate.js";
import type { ViewNode } from "../../view/tree/node.js";
import { childViews, nameOf, styleOf, valueText } from "./describe.js";
import type { Guest } from "./guest.js";
import type { Project } from "./project.js";

/** What the inspector shares with the picture of the app. */
export interface Inspection {
  readonly open: Signal<boolean>;
  readonly picked: Signal<ViewNode | undefined>;
  /** Whether the pointer picks views, and does not reach the app. */
  readonly picking: Signal<boolean>;
  readonly showsRepaints: Signal<boolean>;
}

interface Props {
  guest: Guest;
  inspection: Inspection;
}

const flatten = (node: ViewNode): ViewNode[] => childViews(node).flatMap((child) => [child, ...flatten(child)]);

function Details({ node, guest }: { node: ReadonlySignal<ViewNode | undefined>; guest: Guest }): Child {
  const facts = computed(() => {
    const view = guest.frame.value && node.value;
    if (!view?.mounted) return [];
    const { x, y, width, height } = view.bounds;
    const content = view.contentBounds;
    const attributes = Object.entries(view.attributes).flatMap(([name, value]) =>
      value === undefined || name === "kind" ? [] : [[name, valueText(value)]],
    );
    return [
      ["made by", view.component],
      ["box", `${width}×${height} at ${x},${y}`],
      ["content", `${content.width}×${content.height} at ${content.x},${content.y}`],
      ...attributes,
      ...styleOf(view),
    ];
  });
  return (
    <ScrollView flex={1} borderTop title={() => (node.value ? nameOf(node.value) : "Nothing picked")} paddingX={1}>
      <For
        each={facts}
        key={([name]) => name}
        fallback={<Text color="muted">Choose a view above, or press Pick and click one in the app.</Text>}
      >
        {(fact) => (
          <Row gap={1}>
            <Text width={18} color="muted" ellipsis>
              {fact.value[0]}
            </Text>
            <Text flex={1}>{() => fact.value[1]}</Text>
          </Row>
        )}
      </For>
    </ScrollView>
  );
}

function Views({ guest, inspection: { picked, picking } }: Props): Child {
  const views = computed(() => (guest.frame.value && guest.root ? flatten(guest.root) : []));
  const summary = (node: ViewNode): string =>
    guest.frame.value && node.kind !== "box" ? ` ${truncate(node.text.slice(0, 200).replaceAll("\n", " "), 30)}` : "";
  return (
    <>
      <Button
        marginLeft={1}
        variant={() => (picking.value ? "primary" : "default")}
        onPress={() => (picking.value = !picking.value)}
      >
        {() => (picking.value ? "Click a view" : "Pick")}
      </Button>
      <List<ViewNode> flex={1} label="Views" items={views} value={picked}>
        {(node) => (
          <Text ellipsis>
            {"  ".repeat(node.depth - 1)}
            {nameOf(node)}
            <Text dim>{() => summary(node)}</Text>
          </Text>
        )}
      </List>
      <Details node={picked} guest={guest} />
    </>
  );
}

function Frames({ guest: { costs }, inspection }: Props): Child {
  const times = computed(() => costs.value.map(({ ms }) => ms));
  const figure = (label: string, text: () => string): Child => (
    <Row justifyContent="space-between">
      <Text color="muted">{label}</Text>
      <Text>{text}</Text>
    </Row>
  );
  const ms = (value = 0): string => `${value.toFixed(2)} ms`;
  return (
    <Box paddingX={1} gap={1}>
      <Toggle value={inspection.showsRepaints}>Show repainted rows</Toggle>
      <Sparkline height={5} label="Frame times" values={times} />
      <Box>
        {figure("Last frame", () => ms(times.value.at(-1)))}
        {figure("Median", () => ms(times.value.toSorted((a, b) => a - b)[times.value.length >> 1]))}
        {figure("Slowest", () => ms(Math.max(0, ...times.value)))}
        {figure("Rows repainted", () => String(costs.value.at(-1)?.rows ?? 0))}
      </Box>
      <Text color="muted">Times are of layout and paint.</Text>
    </Box>
  );
}

const Lines = ({ lines, label }: { lines: ReadonlySignal<readonly string[]>; label: string }): Child => (
  <ScrollView follow flexGrow={1} paddingX={1} label={label}>
    <Text>{() => lines.value.join("\x1b[m\n") || "\x1b[90mNothing yet"}</Text>
  </ScrollView>
);

export function Inspector({ project, ref, ...props }: Props & { project: Project; ref: (view: View) => void }): Child {
  const items = [
    { label: "Views", content: <Views {...props} /> },
    { label: "Events", content: <Lines label="Events" lines={props.guest.events} /> },
    { label: "Console", content: <Lines label="Console" lines={project.console} /> },
    { label: "Frames", content: <Frames {...props} /> },
  ];
  return (
    <Box ref={ref} width="40%" minWidth={35} maxWidth={60} flexShrink={0} borderLeft>
      <Tabs flex={1} label="Inspector" items={items} />
      <KeyHints marginX={1} flexShrink={0} />
    </Box>
  );
}

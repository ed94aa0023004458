import {
  Box,
  Button,
  type Child,
  ContextMenu,
  Dialog,
  FilePicker,
  type FileSystem,
  Popover,
  Row,
  signal,
  Text,
  Tooltip,
  useDialogs,
  useToast,
  type View,
} from "triptych-ui";
import { PLANETS } from "./solar-system.js";

/** A folder for each planet, with a file for each moon. */
const FILES: FileSystem = {
  list: (folder) =>
    PLANETS.find(({ name }) => folder.endsWith(name))?.moons.map((moon) => ({
      name: `${moon}.txt`,
      kind: "file" as const,
    })) ?? PLANETS.map(({ name }) => ({ name, kind: "folder" as const })),
};

export function Overlays(): Child {
  const dialogs = useDialogs();
  const toast = useToast();
  const anchor = signal<View | undefined>(undefined);
  let button: View;

  const confirm = async (): Promise<void> => {
    const sure = await dialogs.confirm("Delete 3 drafts? This cannot be undone.", {
      title: "Delete",
      okLabel: "Delete",
      danger: true,
    });
    toast(sure ? "Deleted" : "Nothing was deleted", { variant: sure ? "warning" : "info" });
  };
  const prompt = async (): Promise<void> => {
    const name = await dialogs.prompt("What should it be called?", { title: "Rename", value: "Untitled" });
    if (name) toast(`Renamed to ${name}`, { variant: "success" });
  };
  const pick = async (): Promise<void> => {
    const path = await dialogs.open<string>((close) => (
      <Dialog title="Open" padding="0 1" onClose={close}>
        <FilePicker autoFocus fileSystem={FILES} onSelect={close} onCancel={close} />
      </Dialog>
    ));
    if (path) toast(path);
  };
  const says = (label: string, keys?: string) => ({ label, keys, run: () => toast(label) });

  return (
    <Box flex={1} padding="1 2" gap={1}>
      <Row gap={1} flexWrap="wrap">
        <Button onPress={() => dialogs.alert("The export has finished.", { title: "Export" })}>Alert</Button>
        <Button onPress={confirm}>Confirm</Button>
        <Button onPress={prompt}>Prompt</Button>
        <Button onPress={pick}>Open a file</Button>
        <Button ref={(view) => (button = view)} onPress={() => (anchor.value = button)}>
          Popover
        </Button>
        <Tooltip text="Shows a message in the corner">
          <Button onPress={() => toast("Hello")}>Toast</Button>
        </Tooltip>
      </Row>
      <Popover
        open={() => anchor.value !== undefined}
        anchor={anchor}
        paddingX={1}
        onClose={() => (anchor.value = undefined)}
      >
        Escape or a click outside closes this.
      </Popover>
      <ContextMenu
        flex={1}
        focusable
        border="round"
        focusStyle={{ borderColor: "accent" }}
        justifyContent="center"
        items={[
          says("Cut"),
          says("Copy"),
          { ...says("Paste"), disabled: true },
          "separator",
          { label: "Send to", items: [says("Archive"), says("Bin")] },
        ]}
      >
        <Text color="muted" textAlign="center">
          Right-click here, or press Shift+F10
        </Text>
      </ContextMenu>
    </Box>
  );
}

import {
  Box,
  type Child,
  computed,
  createHistory,
  Divider,
  effect,
  Form,
  type FormControl,
  KeyHints,
  keyHandler,
  Row,
  ScrollView,
  signal,
  Text,
  themes,
  useApp,
  useCommands,
  useDialogs,
  type View,
} from "triptych-ui";
import { defaults, type Settings, schema } from "./schema.js";

interface Props {
  /** It may be anything that a file held. The form shows what is wrong with it. */
  initial?: Partial<Settings>;
  save?: (settings: Settings) => unknown;
}

export default function SettingsEditor({ initial = defaults, save }: Props): Child {
  const app = useApp();
  const dialogs = useDialogs();
  const settings = signal(initial);
  const saved = signal(initial);
  const notice = signal("");
  const changed = computed(() => JSON.stringify(settings.value) !== JSON.stringify(saved.value));
  let field: View | undefined;
  let form: FormControl;
  // All that is done in one visit to a field is one step.
  const history = createHistory([settings], { mergeKey: () => field });

  const theme = computed(() => {
    const { theme: name = "terminal", accent = "" } = settings.value.appearance ?? {};
    const base = Object.hasOwn(themes, name) ? themes[name] : themes.terminal;
    return /^#[\da-f]{6}$/i.test(accent) ? { ...base, accent: accent as `#${string}` } : base;
  });
  const submit = async (valid: Settings): Promise<void> => {
    const entered = settings.value;
    await save?.(valid);
    saved.value = entered;
    notice.value = "Saved";
  };
  const reset = (): void => {
    history.checkpoint();
    settings.value = defaults;
    history.checkpoint();
  };
  const quit = async (): Promise<void> => {
    const wording = { title: "Quit", okLabel: "Discard", danger: true };
    if (!changed.value || (await dialogs.confirm("Your changes are not saved.", wording))) app.exit();
  };
  useCommands([
    { label: "Save", keys: "ctrl+s", run: () => form.submit() },
    { label: "Undo", keys: "ctrl+z", run: history.undo },
    { label: "Redo", keys: "ctrl+y ctrl+shift+z", run: history.redo },
    { label: "Defaults", keys: "ctrl+r", run: reset },
    { label: "Quit", keys: "ctrl+q ctrl+c", run: quit },
  ]);
  effect(() => {
    void settings.value;
    notice.value = "";
  });

  return (
    <Box theme={theme} height="100%">
      <Row paddingX={1} gap={2}>
        <Text bold color="accent">
          Settings
        </Text>
        <Text ellipsis color={() => (changed.value ? "warning" : "success")} role="status">
          {() => notice.value || (changed.value ? "● Unsaved changes" : "")}
        </Text>
      </Row>
      <Divider />
      <ScrollView
        flex={1}
        focusable="pointer"
        // On the way down, so that the undo of the whole form comes before that of a text field.
        onKeyCapture={keyHandler({ "ctrl+z": history.undo, "ctrl+y ctrl+shift+z": history.redo })}
        onFocus={({ target }) => {
          field = target;
          history.checkpoint();
        }}
      >
        <Form
          schema={schema}
          value={settings}
          onSubmit={submit}
          submitLabel={false}
          autoFocus
          paddingX={1}
          controlRef={(control) => {
            form = control;
          }}
        />
      </ScrollView>
      <Divider />
      <KeyHints paddingX={1} />
    </Box>
  );
}

import {
  Box,
  type Child,
  CommandPalette,
  KeyHints,
  MenuBar,
  Spacer,
  signal,
  Tabs,
  Text,
  useApp,
  useCommands,
} from "triptych-ui";
import { Controls } from "./controls.js";
import { Data } from "./data.js";
import { Overlays } from "./overlays.js";
import { Planets } from "./planets.js";
import { SignUp } from "./sign-up.js";
import { Writing } from "./writing.js";

const THEMES = { Terminal: "terminal", Dark: "dark", Light: "light", "High contrast": "highContrast" } as const;

const PAGES = [
  { label: "Controls", content: <Controls /> },
  { label: "Data", content: <Data /> },
  { label: "Text", content: <Writing /> },
  { label: "Overlays", content: <Overlays /> },
  { label: "Navigation", content: <Planets /> },
  { label: "Form", content: <SignUp /> },
];

/** Every widget, on a page for each family. */
export default function Widgets(): Child {
  const app = useApp();
  const page = signal("Controls");
  const theme = signal<(typeof THEMES)[keyof typeof THEMES]>("terminal");
  useCommands([
    { menu: "App", label: "Quit", keys: "ctrl+q", run: () => app.exit() },
    ...PAGES.map(({ label }, index) => ({
      menu: "Go",
      label,
      keys: `alt+${index + 1}`,
      hint: false,
      run: () => (page.value = label),
    })),
    ...Object.entries(THEMES).map(([label, name]) => ({ menu: "Theme", label, run: () => (theme.value = name) })),
  ]);
  return (
    <Box height="100%" theme={theme}>
      <MenuBar>
        <Spacer />
        <Text color="muted" paddingX={1} ellipsis>
          F10 opens the menus
        </Text>
      </MenuBar>
      <Tabs flex={1} autoFocus label="Pages" items={PAGES} value={page} />
      <KeyHints paddingX={1} />
      <CommandPalette highlightMatches />
    </Box>
  );
}

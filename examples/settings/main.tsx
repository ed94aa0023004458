import { plainText } from "triptych-ui";
import { run } from "triptych-ui/tty";
import SettingsEditor from "./app.js";
import { readSettings, writeSettings } from "./file.js";

const [path = "settings.json"] = process.argv.slice(2);
const initial = await readSettings(path).catch((error: Error) => {
  console.error(plainText(error.message));
  process.exit(1);
});
await run(() => <SettingsEditor initial={initial} save={(settings) => writeSettings(path, settings)} />);

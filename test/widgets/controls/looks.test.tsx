import * as T from "triptych-ui";
import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, test } from "vitest";
import { z } from "zod";

const { Box, Row } = T;
const FRUIT = ["Apple", "Apricot", { value: "fig", label: "Fig", disabled: true }, "Grape"];
const FILES = [
  { name: "drafts", kind: "folder" },
  { name: "notes.md", kind: "file", size: 12_345 },
  { name: "todo.md", kind: "file", size: 87 },
];
const CODE = "const greeting = 'a line that is long enough to wrap';\n\nprint(greeting);\n\nexit();";
const account = z.object({
  email: z.email("Not an email address"),
  password: z.string().describe("12 characters or more"),
  server: z.object({ port: z.int().default(22), useTLS: z.boolean().default(true) }),
  plan: z.enum(["free", "team"]),
});

const LOOKS = {
  "text-input": [
    40,
    12,
    "ctrl+shift+left",
    [
      <T.TextInput value="Some selected" autoFocus />,
      <T.TextInput placeholder="A placeholder" />,
      <T.TextInput password value="secret" />,
      <T.TextInput disabled value="Disabled" />,
      <T.TextInput border="round" title="Boxed" value="日本語" />,
    ],
  ],
  suggestions: [30, 8, "a p down", <T.TextInput suggestions={["Apple", "Apricot", "Grape"]} autoFocus />],
  "text-area": [
    40,
    6,
    "down shift+down",
    <T.TextArea
      value={CODE}
      lineNumbers
      autoFocus
      ranges={[
        { start: 0, end: 5, color: "accent", bold: true },
        { start: 17, end: 53, color: "success" },
      ]}
    />,
  ],
  buttons: [
    52,
    7,
    "",
    [
      <Row gap={1}>
        {["default", "primary", "danger", "quiet"].map((variant) => (
          <T.Button variant={variant}>{variant}</T.Button>
        ))}
        <T.Button disabled>disabled</T.Button>
      </Row>,
      <Row gap={1} alignItems="center">
        <T.TextInput border="round" />
        <T.Button autoFocus>Focused</T.Button>
      </Row>,
    ],
  ],
  choices: [
    44,
    7,
    "",
    [
      <Row gap={2}>
        <T.Checkbox value autoFocus>
          Ticked
        </T.Checkbox>
        <T.Checkbox>Clear</T.Checkbox>
        <T.Checkbox disabled>Disabled</T.Checkbox>
      </Row>,
      <Row gap={2}>
        <T.Toggle value>On</T.Toggle>
        <T.Toggle>Off</T.Toggle>
        <T.Toggle value disabled>
          Disabled
        </T.Toggle>
      </Row>,
      <T.RadioGroup flexDirection="row" options={FRUIT.slice(1)} value="Grape" />,
    ],
  ],
  select: [30, 10, "enter down", <T.Select multiple filter options={FRUIT} value={["Apple", "Grape"]} autoFocus />],
  numbers: [
    36,
    7,
    "",
    [
      <T.Slider value={40} format={(share) => `${share}%`} autoFocus />,
      <T.Slider value={70} disabled />,
      <T.Stepper value={0} min={0} max={99} />,
    ],
  ],
  "date-picker": [
    36,
    14,
    "down right",
    <T.DatePicker mode="datetime" value="2026-03-14T09:30" today="2026-03-10" min="2026-03-04" autoFocus />,
  ],
  "color-picker": [38, 12, "down right", <T.ColorPicker value="#3366cc" autoFocus />],
  "file-picker": [
    50,
    10,
    "t o d o enter",
    <T.FilePicker
      mode="save"
      height={8}
      extensions={[".md"]}
      fileSystem={{ list: () => FILES }}
      folder="/home"
      onCancel={() => {}}
      autoFocus
    />,
  ],
  "link-spinner-divider": [
    36,
    5,
    "",
    [
      <T.Divider title="Status" />,
      <Row gap={1}>
        <T.Spinner>Working</T.Spinner>
        <T.Divider direction="vertical" />
        <T.Link href="https://example.com">A link</T.Link>
      </Row>,
    ],
  ],
  form: [
    72,
    14,
    "x tab",
    <T.Form
      schema={account}
      onSubmit={() => {}}
      autoFocus
      steps={[
        { title: "Account", fields: ["email", "password", "server"] },
        { title: "Plan", fields: ["plan"] },
      ]}
    />,
  ],
  "form-narrow": [30, 18, "x tab", <T.Form schema={account} dense onSubmit={() => {}} autoFocus />],
};

test.each(Object.keys(LOOKS))("%s", async (name) => {
  const [columns, rows, keys, view] = LOOKS[name];
  const ui = await render(
    () => (
      <Box padding={1} gap={1}>
        {view}
      </Box>
    ),
    { columns, rows },
  );
  ui.press(...keys.split(" ").filter(Boolean));
  expect(ui).toMatchScreen(`input/${name}`);
  await expect(ui).toMatchImage(`input/${name}`);
});

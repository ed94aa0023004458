import {
  Box,
  Button,
  DatePicker,
  FilePicker,
  Form,
  LineChart,
  LocaleProvider,
  ProgressBar,
  Slider,
  Spinner,
  Stepper,
  signal,
  Table,
  Text,
  useApp,
  useDialogs,
  useLocale,
  useToast,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";

const within = (locale, view, words = undefined) =>
  render(() => <LocaleProvider {...{ locale, words }} children={view} />, { columns: 60, rows: 16 });
const wordsOn = (ui) => ui.text().split(/\s+/).filter(Boolean);
const retype = (ui, text) => {
  ui.press("alt+a");
  ui.paste(text);
};

describe("words", () => {
  const Shown = () => {
    const locale = useLocale();
    const keys = () => Object.values(locale.word("keyNames", { alt: "Alt" }));
    return <Text>{() => [locale.tag, locale.word("ok", "OK"), locale.word("back", "Back"), ...keys()].join(" ")}</Text>;
  };

  test("a provider replaces only what it names, and follows its props and those around it", async () => {
    const [tag, outer] = [signal("de"), signal({ ok: "Gut", keyNames: { ctrl: "Strg" } })];
    const inner = <LocaleProvider words={{ back: "Zurück", keyNames: { delete: "Entf" } }} children={<Shown />} />;
    const ui = await within(tag, inner, outer);
    expect(ui.text().trim()).toBe("de Gut Zurück Alt Strg Entf");
    [tag.value, outer.value] = ["fr", undefined];
    expect(ui.text().trim()).toBe("fr OK Zurück Alt Entf");
  });

  test("a bad tag or word is named", async () => {
    await expect(within("de_DE.UTF-8", <Shown />)).rejects.toThrow('Invalid locale="de_DE.UTF-8"');
    await expect(within("de", <Shown />, { ok: () => "Gut" })).rejects.toThrow('Invalid word "ok"');
  });

  test("a dialog has the app's words even if the component that returns the provider opens it", async () => {
    const words = signal({ cancel: "Abbrechen" });
    const ui = await render(() => {
      const [dialogs, toast] = [useDialogs(), useToast()];
      const button = <Button autoFocus onPress={() => [toast(<Shown />), void dialogs.confirm("?")]} />;
      return <LocaleProvider locale="de" words={words} children={button} />;
    });
    ui.press("enter");
    expect(wordsOn(ui)).toEqual(expect.arrayContaining(["Abbrechen", "de"]));
    words.value = { cancel: "Annuler" };
    expect(ui.text()).toContain("Annuler");
  });

  test("a provider inside a dialog does not become the app's", async () => {
    const hooks = [];
    const ui = await render(() => void hooks.push(useDialogs(), useToast()));
    const [dialogs, toast] = hooks;
    void dialogs.open(() => <LocaleProvider words={{ ok: "Gut" }} />);
    toast(<Shown />);
    expect(ui.text()).toContain("OK");
  });

  test("a printed view has the app's locale", async () => {
    let printed;
    const Printed = () => {
      printed = useLocale().tag;
    };
    const Printing = () => useApp().print(<Printed />);
    await within("de", <Printing />);
    expect(printed).toBe("de");
  });

  test("each toast has the locale of the component that showed it", async () => {
    const toasts = [];
    const Part = () => void toasts.push(useToast());
    const ui = await render(() => (
      <Box>
        <LocaleProvider locale="de" words={{ ok: "Gut" }} children={<Part />} />
        <Part />
      </Box>
    ));
    for (const toast of toasts) toast(<Shown />);
    expect(ui.text().match(/Gut|OK/g)).toEqual(["Gut", "OK"]);
  });

  test("a form rewords the validator's issues", async () => {
    const form = <Form autoFocus schema={z.object({ name: z.string().min(3) })} onSubmit={() => {}} />;
    const ui = await within("de", form, { formIssue: ({ minimum }) => `Mindestens ${minimum}` });
    ui.press("enter");
    await ui.idle();
    expect(ui.text()).toContain("Mindestens 3");
  });

  test("semantics carry the language, and the words for roles and states", async () => {
    const words = { roles: { button: "Taste", status: "Stand" }, states: { disabled: "aus" } };
    const ui = await within("de", <Button disabled>x</Button>, words);
    expect(ui.app.semantics()[0]).toMatchObject({ language: "de", wording: { button: "Taste", disabled: "aus" } });
  });

  test("without a locale, no Intl formatter is made", async () => {
    const spies = ["NumberFormat", "DateTimeFormat", "Collator", "Locale"].map((name) => vi.spyOn(Intl, name));
    onTestFinished(() => vi.restoreAllMocks());
    await render(() => [<Spinner />, <Stepper value={1} />, <Slider />, <DatePicker value="2026-03-14" />]);
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  });
});

describe("numbers", () => {
  test.each([
    ["de", "1,5", 1.5],
    ["de", "1.234,5", 1234.5],
    ["de", "1.5", 7],
    ["fr", "1 234,5", 1234.5],
    ["fr", "1.5", 1.5],
    ["en-US", "1,234.5", 1234.5],
    ["en-US", "1,5", 7],
    ["hi", "12,34,567", 1234567],
    ["ar-EG", "-١٢٫٥", -12.5],
    ["fa", "۱۲", 12],
    ["sv", "−3", -3],
    [undefined, "1,234", 7],
  ])("in %s, %s typed over 7 gives %d", async (locale, text, expected) => {
    const value = signal(7);
    retype(await within(locale, <Stepper autoFocus value={value} />), text);
    expect(value.value).toBe(expected);
  });

  test("typed text is written afresh when the locale changes", async () => {
    const [tag, value] = [signal("de"), signal(0)];
    const ui = await within(tag, <Stepper autoFocus value={value} />);
    retype(ui, "1,234");
    tag.value = "en";
    expect([ui.app.semantics()[0].valueText, value.value]).toEqual(["1.234", 1.234]);
  });

  test("sliders, meters and charts follow the locale", async () => {
    const tag = signal("de");
    const chart = <LineChart series={[{ values: [0, 60_000] }]} />;
    const ui = await within(tag, [<ProgressBar value={0.5} />, <Slider value={0.5} max={1} step={0.01} />, chart]);
    expect(ui.text()).toContain("0,50");
    expect(ui.app.semantics()[0].valueText).toBe("50\u00a0%");
    tag.value = "ja";
    expect(ui.text()).toContain("4万");
  });
});

const LOCALES = "en-US en-GB de fi bg hu ko ja zh-TW th th-u-nu-thai hi mr bn my ar-EG fa he fr-CA es-MX vi".split(" ");

describe("dates", () => {
  test.each([
    ["de", "14.03.2026 21:05"],
    ["en-US", "03/14/2026 09:05 PM"],
    ["ja", "2026/03/14 21:05"],
    ["zz", "03/14/2026 09:05 PM"],
    [undefined, "2026-03-14 21:05"],
  ])("%s shows %s", async (locale, text) => {
    expect((await within(locale, <DatePicker mode="datetime" value="2026-03-14T21:05" />)).text()).toContain(text);
  });

  test.each(LOCALES)("%s reads back what it writes, and ISO", async (locale) => {
    const cases = [
      [{ mode: "date" }, "2026-03-04"],
      [{ mode: "time" }, "00:05"],
      [{ mode: "time" }, "12:05:09"],
      [{ mode: "datetime" }, "2026-03-04T21:05"],
      [{ multiple: true }, ["2026-03-04", "2026-12-01"]],
    ];
    for (const [props, moment] of cases) {
      const value = signal(moment);
      const ui = await within(locale, <DatePicker autoFocus {...props} value={value} />);
      for (const text of [ui.app.semantics()[0].valueText, [moment].flat().join(" ")]) {
        value.value = props.multiple ? [] : "";
        retype(ui, text);
        expect([text, value.value]).toEqual([text, moment]);
      }
    }
    for (const bad of ["31.02.2026", "1.2.26", "1.2.2026 x"]) {
      const value = signal("");
      retype(await within(locale, <DatePicker autoFocus value={value} />), bad);
      expect(value.value).toBe("");
    }
  });

  test("the week starts on the locale's day, unless the picker names one", async () => {
    const tag = signal("en-US");
    const ui = await within(tag, <DatePicker inline today="2026-03-14" />);
    expect(ui.text()).toMatch(/Sun Mon.*\n +1 +2/);
    tag.value = "de";
    expect(ui.text()).toMatch(/März 2026.*\n +Mo +Di.*\n +1 *\n/);
    expect((await within("en-US", <DatePicker inline weekStart={6} />)).text()).toContain("Sat Sun Mon");
  });
});

describe("sorting", () => {
  const table = (items) => <Table items={items} columns={[{ title: "#", value: String }]} sort={{ column: "#" }} />;

  test("tables and folders are sorted again when the locale changes", async () => {
    const names = ["zz", "äa", "ab"];
    const fileSystem = { list: () => names.map((name) => ({ name, kind: "file" })) };
    for (const view of [table(names), <FilePicker fileSystem={fileSystem} />]) {
      const tag = signal("de");
      const ui = await within(tag, view);
      expect(ui.text().match(/zz|äa|ab/g)).toEqual(["äa", "ab", "zz"]);
      tag.value = "sv";
      expect(ui.text().match(/zz|äa|ab/g)).toEqual(["ab", "zz", "äa"]);
    }
  });

  test.each([[["-2,5 €", "9,25 €", "9,5 €", "1.000 €"]], [["-2.5", "9.25", "9.5", "1000"]]])(
    "%j sort as numbers in German",
    async (items) => {
      const ui = await within("de", table(items.toReversed()));
      expect(ui.text().match(/[-\d][\d.,]+( €)?/g)).toEqual(items);
    },
  );
});

import {
  Box,
  type Child,
  computed,
  Form,
  LocaleProvider,
  RadioGroup,
  Row,
  signal,
  Text,
  useKeys,
  useToast,
} from "triptych-ui";
import { z } from "zod";
import { ARABIC, TRANSLATIONS, type Translation } from "./translations.js";

function schemaIn({ text, words }: Translation): z.ZodType {
  const seats = [z.literal("inside").meta({ title: text.inside }), z.literal("garden").meta({ title: text.garden })];
  return z.object({
    name: z
      .string()
      .refine((name) => name.trim() !== "", words.required)
      .meta({ title: text.name }),
    day: z.iso.date().meta({ title: text.day }),
    guests: z.int().min(1).max(12).meta({ title: text.guests }),
    seat: z.union(seats).meta({ title: text.seat }),
    remind: z.boolean().meta({ title: text.remind }),
  });
}

/** One form in four languages. What has been entered stays when the language changes. */
export default function Languages(): Child {
  const language = signal(ARABIC);
  const schema = computed(() => schemaIn(language.value));
  const booking = signal({ name: "", day: "2026-03-14", guests: 4, seat: "garden", remind: true });
  const toast = useToast();
  useKeys({
    f2() {
      language.value = TRANSLATIONS[TRANSLATIONS.indexOf(language.value) + 1] ?? ARABIC;
    },
  });

  return (
    <LocaleProvider locale={() => language.value.locale} words={() => language.value.words}>
      <Box padding="1 2" gap={1} direction={() => language.value.direction}>
        {/* The choices stay in place when the form turns round. */}
        <Row direction="ltr" justifyContent="space-between">
          <RadioGroup
            flexDirection="row"
            options={TRANSLATIONS.map((value) => ({ value, label: value.name }))}
            value={language}
          />
          <Text color="muted">F2</Text>
        </Row>
        <Box border="round" padding="1 2" gap={1} title={() => language.value.text.title}>
          <Text color="muted" wrap="prose">
            {() => language.value.text.intro}
          </Text>
          <Form
            autoFocus
            schema={schema}
            value={booking}
            onSubmit={() => void toast(language.value.text.booked, { variant: "success" })}
          />
        </Box>
      </Box>
    </LocaleProvider>
  );
}

import {
  Box,
  Button,
  Checkbox,
  type Child,
  ColorPicker,
  DatePicker,
  Divider,
  Link,
  ProgressBar,
  RadioGroup,
  Row,
  ScrollView,
  Select,
  Slider,
  Sparkline,
  Spinner,
  Stepper,
  signal,
  Text,
  TextInput,
  Toggle,
  useToast,
} from "triptych-ui";

const CITIES = ["Accra", "Berlin", "Kyoto", "Lima", "Oslo", "São Paulo", "Seoul"];

const Field = ({ name, children }: { name: string; children: Child }): Child => (
  <Row gap={1}>
    <Text width={9} color="muted">
      {name}
    </Text>
    <Box flex={1}>{children}</Box>
  </Row>
);

export function Controls(): Child {
  const toast = useToast();
  const level = signal(60);
  const locked = signal(false);
  return (
    <ScrollView flex={1} paddingX={2} paddingTop={1}>
      <Box disabled={locked} display="grid" gridTemplateColumns="repeat(auto-fit, minmax(34, 1fr))" gap="1 4">
        <Field name="Name">
          <TextInput label="Name" placeholder="Your name" />
        </Field>
        <Field name="Password">
          <TextInput label="Password" password value="secret" />
        </Field>
        <Field name="City">
          <TextInput label="City" placeholder="Suggests as you type" suggestions={CITIES} />
        </Field>
        <Field name="Home">
          <Select label="Home" options={CITIES} value="Kyoto" filter />
        </Field>
        <Field name="Visited">
          <Select label="Visited" multiple options={CITIES} value={["Lima", "Oslo"]} />
        </Field>
        <Field name="Size">
          <RadioGroup label="Size" flexDirection="row" options={["S", "M", "L"]} value="M" />
        </Field>
        <Field name="Date">
          <DatePicker label="Date" value="2026-03-14" />
        </Field>
        <Field name="Colour">
          <ColorPicker label="Colour" value="#5cc8d7" />
        </Field>
        <Field name="Level">
          <Slider label="Level" value={level} min={0} max={100} />
        </Field>
        <Field name="Exactly">
          <Stepper label="Exact level" value={level} min={0} max={100} step={5} />
        </Field>
        <Field name="Progress">
          <ProgressBar label="Progress" value={level} max={100} />
        </Field>
        <Field name="Trend">
          <Sparkline
            label="Trend"
            values={() => Array.from({ length: 60 }, (_, n) => 1 + Math.sin((n * level.value) / 150))}
          />
        </Field>
        <Checkbox value={true}>Remember me</Checkbox>
        <Link href="https://example.com">example.com</Link>
        <Row gap={1}>
          <Button variant="primary" onPress={() => toast("Saved", { variant: "success" })}>
            Save
          </Button>
          <Button onPress={() => (level.value = 60)}>Reset</Button>
          <Button variant="danger" onPress={() => (level.value = 0)}>
            Clear
          </Button>
        </Row>
        <Spinner>Working</Spinner>
      </Box>
      <Divider marginTop={1} />
      <Toggle value={locked}>Disable all of the above</Toggle>
    </ScrollView>
  );
}

import { Box, Button, Row, ScrollView, signal, Text, TextInput } from "triptych-ui";

/** An app that notes each event with its view, and reports the notes on F2. */
export const recorder = (report) => () => {
  const notes = [];
  const [name, presses, knob] = [signal(""), signal(0), signal(0)];
  const note = (event) => {
    const { type, target, key, text, button, x, y, deltaY } = event;
    let view = target;
    while (view && !view.id) view = view.parent;
    if (key === "f2") report(notes);
    // A real mouse has to travel to where it presses, and the harness's does not.
    else if (type !== "pointermove" || button !== "none") {
      notes.push(
        [type, view?.id, key, text, button, x, y, deltaY].filter((part) => part !== undefined && part !== "").join(" "),
      );
    }
  };
  const names = [
    "Key",
    "Paste",
    "PointerDown",
    "PointerMove",
    "PointerUp",
    "Click",
    "SecondaryClick",
    "Wheel",
    "Focus",
    "Blur",
  ];
  return (
    <Box id="root" height="100%" {...Object.fromEntries(names.map((each) => [`on${each}Capture`, note]))}>
      <TextInput id="name" value={name} width={30} autoFocus />
      <Button id="add" onPress={() => presses.value++}>
        Add
      </Button>
      <Text
        id="track"
        onPointerDown={(event) => event.capturePointer()}
        onPointerMove={({ button, x }) => {
          if (button === "primary") knob.value = x;
        }}
      >
        {() => `${"-".repeat(knob.value)}o`}
      </Text>
      <ScrollView id="list" height={4} scrollbar={false}>
        {Array.from({ length: 30 }, (_, row) => (
          <Text id={`row${row}`}>row {row}</Text>
        ))}
      </ScrollView>
      <Row>
        <Text>{() => `[${name.value}] pressed ${presses.value}`}</Text>
      </Row>
    </Box>
  );
};

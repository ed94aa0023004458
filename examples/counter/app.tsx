import { Box, Button, signal, Text } from "triptych-ui";

export default function Counter() {
  const count = signal(0);
  return (
    <Box border="round" padding={1} gap={1}>
      <Text bold>Count: {count}</Text>
      <Button autoFocus onPress={() => count.value++}>
        Add one
      </Button>
    </Box>
  );
}

import { characterKey, computed, mount, read, TextInput } from "triptych-ui";
import { expect, onTestFinished, test, vi } from "vitest";
import { visit } from "../serve/page-client.js";
import { webServer } from "../serve/support.js";

const failure = new Error("the database is down");
const reject = async () => {
  throw failure;
};

test("the rejection of an async prop is printed once, and the app goes on", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const readOnly = computed(reject);
  const app = mount(() => <TextInput autoFocus readOnly={readOnly} />, {
    renderer: { render() {} },
    size: { width: 20, height: 2 },
  });
  app.send(characterKey("a"), characterKey("b"));
  await expect(read(readOnly)).rejects.toBe(failure);
  app.exit("still running");
  expect(await app.done).toBe("still running");
  expect(printed.mock.calls).toMatchObject([[{ message: expect.stringContaining("cannot be async"), cause: failure }]]);
});

test("a server tells onEvent of it", async () => {
  const errors = [];
  const onEvent = ({ error }) => errors.push(error);
  await visit(await webServer({ onEvent }, () => <TextInput password={reject} />));
  await vi.waitFor(() => expect(errors).toContain(failure));
});

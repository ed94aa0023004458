import { expect, test } from "vitest";
import { checkPeers } from "../../src/cli/peers.js";

test("one message names every package that is missing", () => {
  expect(() => checkPeers("Serving", ["absent-one", "vitest", "absent-two"])).toThrow(
    /npm install absent-one absent-two$/,
  );
  expect(() => checkPeers("Serving", ["ssh2", "ws"])).not.toThrow();
});

import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { FrameDecoder } from "../../src/serve/web/client/frame-decoder.js";
import { VERSION } from "../../src/serve/web/protocol.js";
import { eventually } from "../support/program.js";
import { TOKEN } from "./support.js";

export const key = (name) => ({ type: "key", key: name, text: "" });

/** Speaks as the page does, without a browser. */
export async function visit({ port }, { hello = {}, path = "/", ...options } = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, options);
  onTestFinished(() => socket.terminate());
  const decoder = new FrameDecoder();
  const post = (message) => socket.send(JSON.stringify(message));
  const client = {
    socket,
    post,
    acknowledges: true,
    messages: [],
    bitmaps: [],
    text: "",
    send: (...inputs) => post({ type: "input", inputs }),
    shows: (text) => eventually(() => expect(client.text).toMatch(text)),
    closed: new Promise((resolve) => socket.on("close", (code, reason) => resolve([code, String(reason)]))),
  };
  socket.on("error", () => {});
  socket.on("message", (data, binary) => {
    if (binary) {
      client.bitmaps.push(data);
      return decoder.addBitmap(new Uint8Array(data).buffer);
    }
    const message = JSON.parse(String(data));
    client.messages.push(message);
    if (message.type !== "frame") return;
    client.frame = decoder.decode(message);
    client.text = client.frame.ops.map((op) => op.text ?? "").join("\n");
    if (client.acknowledges) post({ type: "shown" });
  });
  await once(socket, "open");
  if (hello) post({ type: "hello", version: VERSION, token: TOKEN, inputs: [], ...hello });
  return client;
}

import { StringDecoder } from "node:string_decoder";

type Callback = () => void;

/** Hands what is written to a stream to `take`, unless that returns false. Returns the function that ends this. */
export function capture(stream: NodeJS.WriteStream, take: (text: string) => boolean): () => void {
  const original = stream.write;
  let decoder: StringDecoder | undefined;
  let ended = false;
  const write = (chunk: string | Uint8Array, encoding?: BufferEncoding | Callback, callback?: Callback): boolean => {
    const data = typeof chunk === "string" && typeof encoding === "string" ? Buffer.from(chunk, encoding) : chunk;
    if (data instanceof Uint8Array) decoder ??= new StringDecoder("utf8");
    const text = data instanceof Uint8Array ? decoder?.write(data) : data;
    if (ended || typeof text !== "string" || !take(text)) {
      return original.call(stream, chunk, encoding as BufferEncoding, callback);
    }
    const done = typeof encoding === "function" ? encoding : callback;
    if (done) process.nextTick(done, null);
    return true;
  };
  stream.write = write as typeof stream.write;
  return () => {
    ended = true;
    // Something else may have wrapped it since, and then it stays, as a way through.
    if (stream.write === write) stream.write = original;
  };
}

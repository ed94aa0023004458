// SSH's encoding of a string (RFC 4251): a 32-bit length, then that many bytes.

export function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

export const packStrings = (...parts: (string | Uint8Array)[]): Buffer =>
  Buffer.concat(parts.map((part) => Buffer.from(part)).flatMap((bytes) => [uint32(bytes.length), bytes]));

/** Throws unless the bytes are whole strings and nothing else. */
export function unpackStrings(bytes: Buffer): Buffer[] {
  const parts: Buffer[] = [];
  for (let at = 0; at < bytes.length; ) {
    const end = at + 4 > bytes.length ? Infinity : at + 4 + bytes.readUInt32BE(at);
    if (end > bytes.length) throw new Error("the key is cut short or damaged");
    parts.push(bytes.subarray(at + 4, end));
    at = end;
  }
  return parts;
}

import { isIP, type Socket } from "node:net";
import { canonicalAddress } from "./address.js";

/** `address` is absent where the proxy speaks for itself, as in a health check, or for a client that has none. */
export interface ProxyHeader {
  readonly length: number;
  readonly address?: string;
}

const V1 = "PROXY ";
const V1_LONGEST = 107;
const V2 = "\r\n\r\n\0\r\nQUIT\n";
const V2_FIXED = 16;

type Parsed = ProxyHeader | "incomplete" | "invalid";

function parseText(bytes: Buffer): Parsed {
  const text = bytes.toString("latin1", 0, V1_LONGEST);
  const end = text.indexOf("\r\n");
  if (end < 0) return text.length < V1_LONGEST ? "incomplete" : "invalid";
  const [, protocol, source = "", target = "", ...ports] = text.slice(0, end).split(" ");
  if (protocol === "UNKNOWN") return { length: end + 2 };
  const family = protocol === "TCP4" ? 4 : protocol === "TCP6" ? 6 : -1;
  const isPort = (port: string): boolean => /^(0|[1-9]\d*)$/.test(port) && Number(port) < 65536;
  if (isIP(source) !== family || isIP(target) !== family || ports.length !== 2 || !ports.every(isPort))
    return "invalid";
  return { length: end + 2, address: canonicalAddress(source) };
}

function parseBinary(bytes: Buffer): Parsed {
  if (bytes.length < V2_FIXED) return "incomplete";
  const [command, protocol] = [bytes.readUInt8(12), bytes.readUInt8(13)];
  const length = V2_FIXED + bytes.readUInt16BE(14);
  const local = command === 0x20;
  if (!local && (command !== 0x21 || protocol >> 4 > 3 || (protocol & 15) > 2)) return "invalid";
  if (bytes.length < length) return "incomplete";
  const width = local ? 0 : protocol === 0x11 ? 4 : protocol === 0x21 ? 16 : 0;
  if (width === 0) return { length };
  if (length < V2_FIXED + 2 * width + 4) return "invalid";
  const source = bytes.subarray(V2_FIXED, V2_FIXED + width);
  const address = width === 4 ? source.join(".") : source.toString("hex").replace(/.{4}(?!$)/g, "$&:");
  return { length, address: canonicalAddress(address) };
}

export function parseProxyHeader(bytes: Buffer): Parsed {
  const start = bytes.toString("latin1", 0, V2.length);
  if (start.startsWith(V1)) return parseText(bytes);
  if (start === V2) return parseBinary(bytes);
  return V1.startsWith(start) || V2.startsWith(start) ? "incomplete" : "invalid";
}

/** Takes the header off the front of a socket, which it leaves paused. It never calls back if the socket closes first. */
export function readProxyHeader(socket: Socket, done: (header: ProxyHeader | undefined) => void): void {
  let bytes = Buffer.alloc(0);
  const onData = (chunk: Buffer): void => {
    bytes = Buffer.concat([bytes, chunk]);
    const header = parseProxyHeader(bytes);
    if (header === "incomplete") return;
    socket.pause().off("data", onData);
    if (header !== "invalid" && bytes.length > header.length) socket.unshift(bytes.subarray(header.length));
    done(header === "invalid" ? undefined : header);
  };
  socket.on("data", onData);
}

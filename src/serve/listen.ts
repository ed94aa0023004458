import { once } from "node:events";
import type { AddressInfo, Server } from "node:net";
import { messageOf } from "./log.js";

/** Listens on loopback unless given another address, and says in plain words why it cannot. */
export async function listenOn(listener: Server, address: string | undefined, port: number): Promise<AddressInfo> {
  // Node takes an empty host, as an unset variable may give, to mean every address.
  const host = address || "127.0.0.1";
  await once(listener.listen({ host, port }), "listening").catch((cause) => {
    const why = cause.code === "EADDRINUSE" ? "the port is in use" : messageOf(cause);
    throw Object.assign(new Error(`Cannot listen on ${host} port ${port}: ${why}.`, { cause }), { code: cause.code });
  });
  return listener.address() as AddressInfo;
}

// What the benchmark's processes have in common.
import { once } from "node:events";
import ssh2, { type ClientChannel } from "ssh2";

/** Each is answered with figures. `collect` first frees what is dead. */
export type Order = "report" | "collect" | "end flood";

export type Figures = Record<"rss" | "live" | "cpuMs" | "connections" | "bytesReceived", number>;

export const FLOODS = ["keys", "pointer", "pastes", "resizes"] as const;
export type Flood = (typeof FLOODS)[number];

/** Logs in on loopback and opens a terminal of 120×40. */
export async function openShell(
  port: number,
  username: string,
  password: string,
): Promise<{ client: ssh2.Client; channel: ClientChannel }> {
  const client = new ssh2.Client();
  // OpenSSH picks this cipher from those on offer, and it costs the server more than the client's own choice.
  client.connect({ host: "127.0.0.1", port, username, password, algorithms: { cipher: ["aes128-ctr"] } });
  await once(client, "ready");
  client.setNoDelay(true);
  return new Promise((resolve, reject) =>
    client.shell({ term: "xterm-256color", cols: 120, rows: 40 }, (error, channel) =>
      error ? reject(error) : resolve({ client, channel }),
    ),
  );
}

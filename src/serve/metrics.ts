import type { Registry } from "prom-client";
import { importPeer } from "../platform/peer.js";
import type { Counters } from "./server.js";

/**
 * Metrics as plain data, which a worker can send to its primary. No export here names a type of prom-client, so the
 * public declarations do not need that package.
 */
export type Metrics = { readonly values: readonly { readonly labels: object }[] }[];

type Client = typeof import("prom-client");

/** A name that ends in `_total` is a counter, and the others are gauges. */
const NAMES: Record<keyof Counters | "ready", readonly [name: string, help: string]> = {
  ready: ["triptych_ready", "1 while the server takes new clients, and 0 once it is stopping."],
  connections: ["triptych_connections", "Apps that are running."],
  pending: ["triptych_pending_logins", "Sockets that have no app."],
  served: ["triptych_connections_total", "Apps that have been started."],
  refused: ["triptych_refusals_total", "Clients, log-in attempts and requests that were turned away."],
  errors: ["triptych_errors_total", "Throws from apps and callbacks."],
  bytesReceived: ["triptych_received_bytes_total", "Bytes read from clients."],
  bytesSent: ["triptych_sent_bytes_total", "Bytes written to clients."],
};

let loading: Promise<{ client: Client; ofProcess: Registry }> | undefined;

/** The registries are our own, so a program that uses prom-client too finds its default registry untouched. */
function load(): NonNullable<typeof loading> {
  loading ??= importPeer<{ default: Client }>("prom-client", "Serving metrics").then(({ default: client }) => {
    const ofProcess = new client.Registry();
    client.collectDefaultMetrics({ register: ofProcess });
    return { client, ofProcess };
  });
  return loading;
}

/** Call it as a server starts, so that a missing package is reported then and not at the first scrape. */
export async function loadMetrics(): Promise<void> {
  await load();
}

/** The standard metrics of Node: memory, processor time, the delay of the event loop and so on. */
export const processMetrics = async (): Promise<Metrics> => (await load()).ofProcess.getMetricsAsJSON();

export async function serverMetrics(transport: string, counters: Counters, ready: boolean): Promise<Metrics> {
  const { client } = await load();
  const registry = new client.Registry();
  for (const [key, value] of Object.entries({ ready: Number(ready), ...counters })) {
    const [name, help] = NAMES[key as keyof typeof NAMES];
    const settings = { name, help, labelNames: ["transport"], registers: [registry] };
    if (name.endsWith("_total")) new client.Counter(settings).inc({ transport }, value);
    else new client.Gauge(settings).set({ transport }, value);
  }
  return registry.getMetricsAsJSON();
}

export const withLabels = (metrics: Metrics, labels: Record<string, string>): Metrics =>
  metrics.map((metric) => ({
    ...metric,
    values: metric.values.map((sample) => ({ ...sample, labels: { ...sample.labels, ...labels } })),
  }));

/** Prometheus's text format. Samples with the same name and labels are added up. */
export async function formatMetrics(metrics: Metrics[]): Promise<{ type: string; text: string }> {
  const { client } = await load();
  const registry = client.AggregatorRegistry.aggregate(metrics);
  return { type: registry.contentType, text: await registry.metrics() };
}

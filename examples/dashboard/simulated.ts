import { bytes, PROCESS_COLUMNS, percent, type Reading, type Source } from "./source.js";

const GIB = 1024 ** 3;
const NAMES = "postgres node nginx redis-server dockerd sshd systemd cron rsyslogd haproxy chronyd bash".split(" ");

/** A made-up machine whose readings are the same in every run, for tests and pictures. */
export function simulated(): Source {
  let step = 0;
  const wave = (phase: number): number =>
    0.45 + 0.28 * Math.sin(step / 7 + phase) + 0.15 * Math.sin(step / 2.3 + phase * 3);

  const read = (): Reading => {
    step++;
    const busy = [0, 0.5, 1.1, 1.7, 2.2, 0.2, 0.8, 2.9].map(wave);
    const cpu = busy.reduce((sum, share) => sum + share) / busy.length;
    const used = (7 + 4 * wave(4)) * GIB;
    return {
      status: "simulated",
      headlines: [
        { label: "CPU", share: cpu, text: "8 cores" },
        { label: "Memory", share: used / (16 * GIB), text: bytes(used) },
        { label: "Load", share: wave(2.4) / 2, text: (wave(2.4) * 4).toFixed(2) },
      ],
      parts: busy.map((share, core) => ({ label: `cpu${core}`, share, text: percent(share) })),
      rows: NAMES.map((name, index) => [
        412 + index * 137,
        name,
        wave(index) / (index + 1),
        (2.4 * GIB) / 1.7 ** index,
      ]),
    };
  };

  return {
    past: Array.from({ length: 60 }, () => read().headlines),
    name: "example-host",
    partsTitle: "Cores",
    rowsTitle: "Processes",
    columns: PROCESS_COLUMNS,
    sortBy: 3,
    read,
  };
}

import { readdirSync, readFileSync } from "node:fs";
import os from "node:os";
import { bytes, PROCESS_COLUMNS, percent, type Reading, type Source } from "./source.js";

/** Linux reports process times in hundredths of a second. */
const MS_PER_TICK = 10;

interface Process {
  readonly name: string;
  readonly cpuMs: number;
  readonly memory: number;
}

/** Only Linux has /proc. Elsewhere this process is the only one listed. */
function processes(): Map<number, Process> {
  const found = new Map<number, Process>();
  for (const pid of process.platform === "linux" ? readdirSync("/proc").filter((name) => /^\d+$/.test(name)) : []) {
    try {
      const [, name = "", rest = ""] = /\((.*)\) (.*)/s.exec(readFileSync(`/proc/${pid}/stat`, "utf8")) ?? [];
      const [user = 0, system = 0] = rest.split(" ").slice(11, 13).map(Number);
      const memory = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) * 1024;
      if (memory > 0) found.set(Number(pid), { name, cpuMs: (user + system) * MS_PER_TICK, memory });
    } catch {
      // It ended after it was listed.
    }
  }
  const { user, system } = process.cpuUsage();
  const own = { name: process.title, cpuMs: (user + system) / 1000, memory: process.memoryUsage.rss() };
  return found.size > 0 ? found : found.set(process.pid, own);
}

const coreTimes = (): { idle: number; all: number }[] =>
  os.cpus().map(({ times }) => ({ idle: times.idle, all: Object.values(times).reduce((sum, time) => sum + time) }));

function uptime(): string {
  const minutes = Math.floor(os.uptime() / 60);
  const days = Math.floor(minutes / 1440);
  return `up ${days > 0 ? `${days}d ` : ""}${Math.floor(minutes / 60) % 24}h ${minutes % 60}m`;
}

/** This machine's processors, memory and load. Each reading covers the time since the last, and the first since boot. */
export function machine(): Source {
  let before = { at: 0, cores: [] as ReturnType<typeof coreTimes>, processes: new Map<number, Process>() };

  const read = (): Reading => {
    const now = { at: performance.now(), cores: coreTimes(), processes: processes() };
    const busy = now.cores.map(({ idle, all }, core) => {
      const last = before.cores[core] ?? { idle: 0, all: 0 };
      return 1 - (idle - last.idle) / (all - last.all) || 0;
    });
    const rows = [...now.processes].map(([pid, { name, cpuMs, memory }]) => {
      const used = cpuMs - (before.processes.get(pid)?.cpuMs ?? cpuMs);
      return [pid, name, used / (now.at - before.at), memory];
    });
    before = now;

    const cpu = busy.reduce((sum, share) => sum + share, 0) / busy.length || 0;
    const used = os.totalmem() - os.freemem();
    const [load = 0] = os.loadavg();
    return {
      status: uptime(),
      headlines: [
        { label: "CPU", share: cpu, text: `${busy.length} cores` },
        { label: "Memory", share: used / os.totalmem(), text: bytes(used) },
        { label: "Load", share: load / busy.length || 0, text: load.toFixed(2) },
      ],
      parts: busy.map((share, core) => ({ label: `cpu${core}`, share, text: percent(share) })),
      rows,
    };
  };

  return {
    name: os.hostname(),
    partsTitle: "Cores",
    rowsTitle: "Processes",
    columns: PROCESS_COLUMNS,
    sortBy: 3,
    read,
  };
}

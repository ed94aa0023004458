import type { Limits } from "../serve/limits.js";
import type { Flag } from "./command.js";

const LIMITS: Record<keyof Limits, string> = {
  connections: "Apps running at once, 1000",
  connectionsPerAddress: "Apps running at once for one address, 100",
  pendingLogins: "Sockets that have no app yet, 512",
  loginMs: "The time to log in, 60000",
  loginAttempts: "Keys and passwords on one SSH connection, 20",
  loginFailuresPerMinute: "Wrong passwords or tokens from one address, 30",
  idleMs: "How long an app runs without input, none",
  heartbeatMs: "How often a silent client is asked whether it is there, 30000",
  resumeMs: "How long an app waits for its page to reconnect, 60000",
  columns: "The widest screen, 1000",
  rows: "The tallest screen, 500",
  messageBytes: "One message from a browser, 8388608",
  pasteBytes: "One paste, 4194304",
  dropBytes: "The files of one drop on a page, 67108864",
  inputBytesPerSecond: "How fast a client is read, 1048576",
  drainMs: "How long apps run on after SIGTERM, 20000",
  closeMs: "How long a client has to take its last bytes, 2000",
};

export const LIMIT_NAMES = Object.keys(LIMITS) as (keyof Limits)[];

/** The flag for an option of `serve`, without its dashes: `loginMs` is `login-ms`. */
export const flagOf = (option: string): string => option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

const LIMIT_FLAGS: Record<never, Flag> = Object.fromEntries(
  LIMIT_NAMES.map((name) => [flagOf(name), { value: "N|none", about: `${LIMITS[name]} by default` }]),
);

export const SERVE_FLAGS = {
  ssh: { about: "Serve over SSH" },
  web: { about: "Serve to browsers" },
  host: { value: "ADDRESS", about: "Listen here instead of on 127.0.0.1" },
  "ssh-port": { value: "N", needs: "ssh", about: "The port for SSH, 2222 by default" },
  "web-port": { value: "N", needs: "web", about: "The port for browsers, 8080 by default" },
  port: { value: "N", about: "The port, when serving only one way" },
  workers: { value: "N", about: "Run this many processes on the same ports, to use several cores" },
  "authorized-keys": {
    value: "FILE",
    needs: "ssh",
    about: "Who may log in over SSH. Without it, the token is the password",
  },
  "host-key": { value: "FILE", needs: "ssh", about: "The SSH host key, which is made if it is missing" },
  token: { value: "SECRET", about: "What lets a user in. Without it, TRIPTYCH_TOKEN or else a random one" },
  "no-auth": { about: "Let in everybody who can reach the port" },
  title: { value: "TEXT", needs: "web", about: "The page's title, the file's name by default" },
  origins: {
    value: "LIST",
    list: true,
    needs: "web",
    about: "The origins whose pages may connect, separated by commas",
  },
  "forwarded-for": {
    value: "LIST",
    list: true,
    needs: "web",
    about: "Believe X-Forwarded-For from these addresses or ranges, or from any",
  },
  "proxy-protocol": {
    value: "LIST",
    list: true,
    about: "Require a PROXY header, from these addresses or ranges, or from any",
  },
  "status-port": { value: "N", about: "A port for /healthz, /readyz and /metrics" },
  "status-host": { value: "ADDRESS", needs: "status-port", about: "Where that port listens, 127.0.0.1 by default" },
  metrics: { about: "Serve Prometheus metrics at /metrics" },
  "max-fps": { value: "N", about: "The most frames a second for each client, 30 by default" },
  ...LIMIT_FLAGS,
} as const;

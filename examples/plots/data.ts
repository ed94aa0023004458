/** The same numbers in every run, from 0 to 1. */
function randomFrom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 16807) % 2147483647;
    return state / 2147483647;
  };
}

const random = randomFrom(2024);
/** Close to a normal distribution about 0. */
const noise = (): number => random() + random() + random() + random() - 2;
const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));
const busyness = (hour: number): number => 0.55 - 0.4 * Math.cos(((hour - 3) / 12) * Math.PI);

export const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
export const HOURS = times(24, String);

export const moments = times(97, (quarter) => Date.UTC(2025, 5, 2, 0, quarter * 15));
export const requests = times(97, (quarter) => Math.round(busyness(quarter / 4) * 42_000 + noise() * 1500));
export const cached = requests.map((count, quarter) => Math.round(count * (0.45 + 0.15 * Math.sin(quarter / 9))));

/** Two hundred thousand samples, with an outage and a few spikes that are one sample wide. */
export const latency = Float64Array.from({ length: 200_000 }, (_, index) => {
  if (index > 90_000 && index < 101_000) return Number.NaN;
  if (index % 52_111 === 30_000) return 300 + index / 400;
  return 30 * Math.exp(Math.sin(index / 21_000) * 0.7 + noise() * 0.06);
});

export const deploys = { passed: [12, 18, 15, 21, 9, 2, 3], failed: [2, 3, 6, 2, 4, 0, 1] };
export const sizes = times(4000, () => 48 + noise() * 20);
export const load = times(7, (day) =>
  times(24, (hour) => Math.round(busyness(hour) * (day < 5 ? 95 : 50) + noise() * 6 + 4)),
);
export const clusters = times(3, (group) => ({
  name: ["API", "Jobs", "Web"][group],
  x: times(50, () => 25 + group * 22 + noise() * 12),
  values: times(50, () => 30 + ((group * 2) % 3) * 20 + noise() * 14),
}));

export interface Planet {
  readonly name: string;
  /** In kilometres. */
  readonly radius: number;
  /** In Earth days. */
  readonly year: number;
  /** The largest few. */
  readonly moons: readonly string[];
}

export const PLANETS: readonly Planet[] = [
  { name: "Mercury", radius: 2440, year: 88, moons: [] },
  { name: "Venus", radius: 6052, year: 225, moons: [] },
  { name: "Earth", radius: 6371, year: 365, moons: ["Moon"] },
  { name: "Mars", radius: 3390, year: 687, moons: ["Phobos", "Deimos"] },
  { name: "Jupiter", radius: 69_911, year: 4333, moons: ["Ganymede", "Callisto", "Io", "Europa"] },
  { name: "Saturn", radius: 58_232, year: 10_759, moons: ["Titan", "Rhea", "Iapetus"] },
  { name: "Uranus", radius: 25_362, year: 30_687, moons: ["Titania", "Oberon"] },
  { name: "Neptune", radius: 24_622, year: 60_190, moons: ["Triton"] },
];

import { type Path, valueAt } from "./paths.js";

/** The texts in a value, at any depth, whose paths are those of secrets. */
export function secretsIn(value: unknown, isSecret: (path: Path) => boolean, path: Path = []): string[] {
  if (typeof value === "string") return value !== "" && isSecret(path) ? [value] : [];
  if (typeof value !== "object" || value === null || path.length > 64) return [];
  return Object.keys(value).flatMap((key) => secretsIn(valueAt(value, [key]), isSecret, [...path, key]));
}

/** Some validators quote the value that they refuse. Only a quotation is masked, or the gaps would spell the secret. */
export function masked(message: string, secrets: readonly string[]): string {
  const quotes = secrets.flatMap((secret) => [JSON.stringify(secret), `"${secret}"`, `'${secret}'`, `\`${secret}\``]);
  return quotes.reduce((text, quote) => text.replaceAll(quote, "•••"), message);
}

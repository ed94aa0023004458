export const tooLarge = (maxBytes: number): Error => new RangeError(`it is larger than ${maxBytes / 2 ** 20} MiB`);

/** The body of a URL. It stops reading at the limit, whatever the headers say. */
export async function fetchBytes(url: string, maxBytes: number, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal }).catch((error: Error) => {
    // Node says only "fetch failed", and keeps the reason in the cause.
    throw error.cause instanceof Error && error.cause.message ? error.cause : error;
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  }
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  let length = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    length += part.value.length;
    if (length > maxBytes) {
      await reader?.cancel();
      throw tooLarge(maxBytes);
    }
    chunks.push(part.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

import type { PageFile } from "../../../backends/webgl/input/drop.js";
import type { FilePart, OfferedFile, ReadRequest } from "../protocol.js";

/** The browser keeps a handle for each file, so the oldest are forgotten past this many. */
const MOST_KEPT = 10_000;

function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** The files that the user has dropped on the page. The server can ask for these, and for nothing else. */
export class OfferedFiles {
  private readonly blobs = new Map<number, Blob>();
  private count = 0;

  offer({ name, type = "", blob }: PageFile): OfferedFile {
    const id = this.count++;
    this.blobs.set(id, blob);
    this.blobs.delete(id - MOST_KEPT);
    return { id, name, type, size: blob.size };
  }

  async answer({ request, file, start, end }: ReadRequest): Promise<FilePart> {
    const part = this.blobs.get(file)?.slice(start, end);
    return { type: "part", request, data: part && (await base64Of(part).catch(() => undefined)) };
  }
}

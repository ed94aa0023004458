import { imagePixels } from "../../../contract/common.js";
import { type Bitmap, Rect } from "../../../core.js";
import { builtin } from "../../../platform/builtin.js";
import { cellPixels, type Piece, type Protocol } from "./piece.js";

/** The protocol's limit on the payload of one sequence. */
const CHUNK = 4096;
/** An image of more pixels than this is sent in the pieces that show, rather than once and whole. */
const LARGEST_WHOLE = 4_000_000;

/** `q=2` keeps the terminal from answering. */
const command = (keys: string, payload = ""): string => `\x1b_G${keys},q=2${payload && ";"}${payload}\x1b\\`;

function transmit(id: number, { width, height, data }: Bitmap): string {
  const payload = builtin("zlib").deflateSync(data, { level: 1 }).toString("base64");
  let text = "";
  for (let at = 0; at < payload.length; at += CHUNK) {
    const keys = at === 0 ? `a=t,i=${id},f=32,o=z,s=${width},v=${height},` : "";
    text += command(`${keys}m=${at + CHUNK < payload.length ? 1 : 0}`, payload.slice(at, at + CHUNK));
  }
  return text;
}

interface Stored {
  readonly id: number;
  placements: number;
}

/** The kitty graphics protocol. The terminal keeps each image, so one that scrolls or is covered is only placed again. */
export function kitty(): Protocol {
  const stored = new Map<string, Stored>();
  // Ids are shared with every program that has used this terminal.
  let lastId = 1 + Math.floor(Math.random() * 2 ** 30);
  return {
    scales: true,
    inCells: false,
    draw(piece: Piece, cell) {
      const whole = Rect.roundOut(piece.op.rect);
      const pixels = cellPixels(piece.op, cell);
      const fits = whole.width * whole.height * pixels.width * pixels.height <= LARGEST_WHOLE;
      const sheet = fits ? whole : piece.cells;
      const { x, y, width, height } = piece.op.rect;
      const key = [piece.imageId, x - sheet.x, y - sheet.y, width, height, sheet.width, sheet.height].join();
      const known = stored.get(key);
      const image = known ?? { id: ++lastId, placements: 0 };
      stored.set(key, image);
      image.placements++;
      const placement = ++lastId;
      const crop = Rect.scale(Rect.translate(piece.cells, -sheet.x, -sheet.y), pixels.width, pixels.height);
      const source = `x=${crop.x},y=${crop.y},w=${crop.width},h=${crop.height}`;
      return {
        text:
          (known ? "" : transmit(image.id, imagePixels(piece.op, sheet, pixels))) +
          command(`a=p,i=${image.id},p=${placement},${source},c=${piece.cells.width},r=${piece.cells.height},C=1`),
        remove() {
          if (--image.placements > 0) return command(`a=d,d=i,i=${image.id},p=${placement}`);
          stored.delete(key);
          return command(`a=d,d=I,i=${image.id}`);
        },
      };
    },
  };
}

import { createHash } from "node:crypto";
import type { Bitmap } from "../../../core.js";
import { encodePng } from "../../../platform/media/png.js";
import { SvgPath, short } from "./path.js";

type Attributes = Record<string, string | number | false | undefined>;

/** No value is ever an app's text, so none needs escaping. */
function element(name: string, attributes: Attributes, content = ""): string {
  const given = Object.entries(attributes).filter(([, value]) => value || value === 0);
  const list = given.map(([key, value]) => ` ${key}="${typeof value === "number" ? short(value) : value}"`).join("");
  return content ? `<${name}${list}>${content}</${name}>` : `<${name}${list}/>`;
}

/** The shapes that a document refers to, each once. */
export class Definitions {
  private readonly ids = new Map<string, string>();
  readonly elements: string[] = [];

  /** An id follows from its content, so that several documents can be put in one page. */
  add(name: string, attributes: Attributes, content: string): string {
    const key = element(name, attributes, content);
    let id = this.ids.get(key);
    if (!id) {
      id = `t${createHash("sha256").update(key).digest("base64url").slice(0, 7)}`;
      this.ids.set(key, id);
      this.elements.push(element(name, { id, ...attributes }, content));
    }
    return `#${id}`;
  }
}

class SvgGradient {
  stops = "";

  constructor(
    readonly name: string,
    readonly shape: Attributes,
  ) {}

  addColorStop(offset: number, color: string): void {
    this.stops += element("stop", { offset: offset.toFixed(4), "stop-color": color });
  }
}

/** As much of a 2D context as the raster uses, writing SVG elements. A layer holds either one glyph or pixels. */
export class SvgContext extends SvgPath {
  readonly elements: string[] = [];
  fillStyle: string | SvgGradient = "#000";
  strokeStyle = "#000";
  globalAlpha = 1;
  lineWidth = 1;
  lineJoin = "";
  lineCap = "";
  private dashes = "";
  private clipPath = "";
  /** How many groups are open. A transform, or a clip inside another, opens one that lasts until `restore`. */
  private groups = 0;
  private isTurned = false;
  private pixels: Bitmap | undefined;
  private readonly saved: object[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly definitions: Definitions,
  ) {
    super();
  }

  get canvas(): SvgContext {
    return this;
  }

  save(): void {
    const { fillStyle, strokeStyle, globalAlpha, lineWidth, lineJoin, lineCap, dashes, clipPath, origin } = this;
    const pen = { fillStyle, strokeStyle, globalAlpha, lineWidth, lineJoin, lineCap, dashes };
    this.saved.push({ ...pen, clipPath, origin, groups: this.groups, isTurned: this.isTurned });
  }

  restore(): void {
    const { groups } = this;
    Object.assign(this, this.saved.pop());
    if (groups > this.groups) this.elements.push("</g>".repeat(groups - this.groups));
  }

  transform(...matrix: number[]): void {
    const numbers = matrix.map((value) => Number(value.toPrecision(7))).join(" ");
    if (numbers === "1 0 0 1 0 0") return;
    this.groupClip();
    this.openGroup(`transform="matrix(${numbers})"`);
    this.isTurned ||= matrix[1] !== 0 || matrix[2] !== 0;
  }

  clip(): void {
    this.groupClip();
    this.clipPath = `url(${this.definitions.add("clipPath", {}, element("path", { d: this.data }))})`;
  }

  setLineDash(dashes: number[]): void {
    this.dashes = dashes.join(" ");
  }

  createLinearGradient(x1: number, y1: number, x2: number, y2: number): SvgGradient {
    return new SvgGradient("linearGradient", { gradientUnits: "userSpaceOnUse", x1, y1, x2, y2 });
  }

  /** The first circle is always the centre of the second. */
  createRadialGradient(_x: number, _y: number, _radius: number, cx: number, cy: number, r: number): SvgGradient {
    return new SvgGradient("radialGradient", { gradientUnits: "userSpaceOnUse", cx, cy, r });
  }

  fill(rule?: "evenodd"): void {
    if (this.data) this.add("path", { d: this.data, fill: this.paint(), "fill-rule": rule });
  }

  /** Crisp edges keep seams from showing between neighbours, at whatever size the document is shown. */
  fillRect(x: number, y: number, width: number, height: number): void {
    const place = { x: x + this.origin.x, y: y + this.origin.y, width, height };
    this.add("rect", { ...place, fill: this.paint(), "shape-rendering": !this.isTurned && "crispEdges" });
  }

  stroke(): void {
    this.add("path", {
      d: this.data,
      fill: "none",
      stroke: this.strokeStyle,
      "stroke-width": this.lineWidth,
      "stroke-linejoin": this.lineJoin,
      "stroke-linecap": this.lineCap,
      "stroke-dasharray": this.dashes,
    });
  }

  createImageData(width: number, height: number): Bitmap {
    return { width, height, data: new Uint8ClampedArray(width * height * 4) };
  }

  putImageData(pixels: Bitmap): void {
    this.pixels = pixels;
  }

  drawImage(layer: SvgContext, x: number, y: number, width = layer.width, height = layer.height): void {
    if (layer.pixels) {
      const href = `data:image/png;base64,${encodePng(layer.pixels).toString("base64")}`;
      this.add("image", { x, y, width, height, preserveAspectRatio: "none", href });
      return;
    }
    const color = layer.fillStyle as string;
    const shape = layer.elements.join("").replaceAll(`"${color}"`, '"currentColor"');
    const use = { href: this.definitions.add("g", {}, shape), x, y, color };
    // A clip on the `use` itself would be moved by its `x` and `y`.
    if (this.clipPath) this.add("g", {}, element("use", use));
    else this.add("use", use);
  }

  /** An element has only one clip, so the present one moves to a group around what follows. */
  private groupClip(): void {
    if (this.clipPath) this.openGroup(`clip-path="${this.clipPath}"`);
    this.clipPath = "";
  }

  private openGroup(attribute: string): void {
    this.elements.push(`<g ${attribute}>`);
    this.groups++;
  }

  private paint(): string {
    const { fillStyle: style } = this;
    return typeof style === "string" ? style : `url(${this.definitions.add(style.name, style.shape, style.stops)})`;
  }

  private add(name: string, attributes: Attributes, content = ""): void {
    const opacity = this.globalAlpha < 1 && this.globalAlpha;
    this.elements.push(element(name, { ...attributes, opacity, "clip-path": this.clipPath }, content));
  }
}

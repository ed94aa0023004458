/** A number with no more digits than can be seen. */
export const short = (value: number): string => String(Math.round(value * 100) / 100);

/** The path methods of a 2D context that the raster uses, writing SVG path data. */
export class SvgPath {
  protected data = "";
  /** How far the origin has been moved. */
  protected origin = { x: 0, y: 0 };
  private pen = { x: 0, y: 0 };

  beginPath(): void {
    this.data = "";
  }

  closePath(): void {
    this.data += "Z";
  }

  moveTo(x: number, y: number): void {
    this.data += `M${this.reach(x, y)}`;
  }

  lineTo(x: number, y: number): void {
    this.data += `${this.data ? "L" : "M"}${this.reach(x, y)}`;
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.data += `Q${this.reach(controlX, controlY)} ${this.reach(x, y)}`;
  }

  bezierCurveTo(firstX: number, firstY: number, secondX: number, secondY: number, x: number, y: number): void {
    this.data += `C${this.reach(firstX, firstY)} ${this.reach(secondX, secondY)} ${this.reach(x, y)}`;
  }

  /** It is drawn in halves, since one SVG arc cannot be a whole circle. */
  arc(x: number, y: number, radius: number, start: number, end: number, anticlockwise = false): void {
    const turn = anticlockwise ? end - start - Math.PI * 2 : end - start;
    const at = (share: number): [number, number] => [
      x + radius * Math.cos(start + turn * share),
      y + radius * Math.sin(start + turn * share),
    ];
    this.lineTo(...at(0));
    for (const share of [0.5, 1]) this.bend(radius, !anticlockwise, ...at(share));
  }

  /** Only right angles are rounded. */
  arcTo(cornerX: number, cornerY: number, x: number, y: number, radius: number): void {
    const [inX, inY] = [Math.sign(cornerX - this.pen.x), Math.sign(cornerY - this.pen.y)];
    const [outX, outY] = [Math.sign(x - cornerX), Math.sign(y - cornerY)];
    this.lineTo(cornerX - inX * radius, cornerY - inY * radius);
    this.bend(radius, inX * outY > inY * outX, cornerX + outX * radius, cornerY + outY * radius);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.data += `M${this.reach(x, y)}h${short(width)}v${short(height)}h${short(-width)}Z`;
  }

  roundRect(x: number, y: number, width: number, height: number, radii: number | readonly number[]): void {
    const radius = (corner: number): number => (typeof radii === "number" ? radii : (radii[corner] ?? 0));
    const [right, bottom] = [x + width, y + height];
    this.moveTo(x + width / 2, y);
    this.arcTo(right, y, right, bottom, radius(1));
    this.arcTo(right, bottom, x, bottom, radius(2));
    this.arcTo(x, bottom, x, y, radius(3));
    this.arcTo(x, y, right, y, radius(0));
    this.closePath();
  }

  translate(x: number, y: number): void {
    this.origin = { x: this.origin.x + x, y: this.origin.y + y };
  }

  private bend(radius: number, clockwise: boolean, x: number, y: number): void {
    this.data += `A${short(radius)} ${short(radius)} 0 0 ${clockwise ? 1 : 0} ${this.reach(x, y)}`;
  }

  private reach(x: number, y: number): string {
    this.pen = { x, y };
    return `${short(x + this.origin.x)} ${short(y + this.origin.y)}`;
  }
}

import type { Size } from "../../../core.js";
import type { Env } from "../capabilities.js";

export type ProtocolName = "kitty" | "iterm2" | "sixel";

/** The size of a cell and of the text area, in pixels. */
const SIZE_QUERIES = "\x1b[16t\x1b[14t";
/**
 * Asks for the sizes, then the terminal's name and attributes. Sizes come first, so that no image has to be sent again
 * once they are known.
 */
export const QUERIES = `${SIZE_QUERIES}\x1b[>q\x1b[c`;
/** The largest sixel picture. A terminal without sixel may take this for a scroll, so it waits for the attributes. */
const GEOMETRY_QUERY = "\x1b[?2;1;0S";
/** Unless it is configured otherwise, xterm gives the size of its text area for that, but no more than this each way. */
const GEOMETRY_LIMIT = 1000;
const KITTY_QUERY = "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\";
/** A cell that is said to be larger than this many pixels is a mistake. */
const LARGEST_CELL = 256;

/** Works out from a terminal's variables and replies how it can show pixels. */
export class Detector {
  /** In pixels. */
  cell: Size | undefined;
  private name = "";
  private answered = false;
  private kitty = false;
  private sixel = false;
  private asksGeometry = false;
  /** Whether the terminal has told its cell's size directly, which is exact where the rest is worked out. */
  private tellsCell = false;

  constructor(
    private readonly env: Env,
    private readonly screen: () => Size,
    private readonly write: (text: string) => void,
  ) {}

  /** Other terminals print the kitty query, and tmux takes it for a title, so it waits for a terminal to give its name. */
  reply(sequence: string): void {
    const name = /^\x1bP>\|([ -~]*)/.exec(sequence)?.[1];
    const attributes = /^\x1b\[\?([\d;]*)c$/.exec(sequence)?.[1];
    const [, report, height, width] = /^\x1b\[([46]);(\d+);(\d+)t$/.exec(sequence) ?? [];
    const [, across, down] = /^\x1b\[\?2;0;(\d+);(\d+)S$/.exec(sequence) ?? [];
    this.answered ||= name !== undefined || attributes !== undefined;
    if (name && this.name === "") {
      this.name = name;
      if (!this.multiplexed) this.write(KITTY_QUERY);
    } else if (attributes) this.readAttributes(attributes);
    else if (report === "6") this.tellsCell = this.setCellSize(Number(width), Number(height));
    else if (report && !this.tellsCell) this.readTextAreaSize(Number(width), Number(height));
    else if (across) this.readGeometry(Number(across), Number(down));
    else if (sequence.startsWith("\x1b_Gi=31;OK")) this.kitty = true;
  }

  /** What to ask when the window has changed. */
  get sizeQueries(): string {
    return this.asksGeometry ? GEOMETRY_QUERY : SIZE_QUERIES;
  }

  /** Whether the terminal has answered, and no size is still to come. */
  get concluded(): boolean {
    return this.answered && !this.asksGeometry;
  }

  /** The protocol that the user named. */
  get forced(): ProtocolName | undefined {
    const { TRIPTYCH_IMAGES: name } = this.env;
    return name === "kitty" || name === "iterm2" || name === "sixel" ? name : undefined;
  }

  get protocol(): ProtocolName | undefined {
    const { TRIPTYCH_IMAGES, TERM_PROGRAM = "", LC_TERMINAL = "" } = this.env;
    if (this.forced || TRIPTYCH_IMAGES === "blocks" || !this.answered) return this.forced;
    // Variables are inherited by terminals that are started from others, so the terminal's own word comes first.
    const program = this.name || TERM_PROGRAM || LC_TERMINAL;
    if (!this.multiplexed && /^(iterm|wezterm|mintty)/i.test(program)) return "iterm2";
    return this.kitty ? "kitty" : this.sixel ? "sixel" : undefined;
  }

  private readAttributes(attributes: string): void {
    this.sixel = attributes.split(";").slice(1).includes("4");
    // Stock xterm refuses the other ways of asking for a size.
    if (!this.sixel || this.cell || this.asksGeometry) return;
    this.asksGeometry = true;
    this.write(GEOMETRY_QUERY);
  }

  private setCellSize(width: number, height: number): boolean {
    const plausible = [width, height].every((side) => side >= 1 && side <= LARGEST_CELL);
    if (plausible) this.cell = { width: Math.floor(width), height: Math.floor(height) };
    return plausible;
  }

  private readTextAreaSize(width: number, height: number): void {
    this.setCellSize(width / this.screen().width, height / this.screen().height);
  }

  /** A side at the limit is guessed from the other. The guess is low, since a picture that is too large covers text. */
  private readGeometry(width: number, height: number): void {
    const { width: columns, height: rows } = this.screen();
    if (Math.max(width, height) > GEOMETRY_LIMIT && (width % columns !== 0 || height % rows !== 0)) return;
    const [across, down] = [width / columns, height / rows];
    this.setCellSize(
      width === GEOMETRY_LIMIT ? Math.max(across, Math.round(down * 0.46)) : across,
      height === GEOMETRY_LIMIT ? Math.max(down, across * 1.85) : down,
    );
  }

  private get multiplexed(): boolean {
    return this.name ? /^(tmux|screen|zellij)/i.test(this.name) : /^(tmux|screen)/.test(this.env.TERM ?? "");
  }
}

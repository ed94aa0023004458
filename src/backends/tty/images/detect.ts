import type { Size } from "../../../geometry/size.js";
import type { Env } from "../capabilities.js";

export type ProtocolName = "kitty" | "iterm2" | "sixel";

/** The size of a cell and of the text area, in pixels. */
export const SIZE_QUERIES = "\x1b[16t\x1b[14t";
/** Then its name and its attributes. Sizes go first, so that no picture is sent twice for want of them. */
export const QUERIES = `${SIZE_QUERIES}\x1b[>q\x1b[c`;
const KITTY_QUERY = "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\";
/** A cell that is said to be larger than this many pixels is a mistake. */
const LARGEST_CELL = 256;

/** Works out from a terminal's variables and replies how it can show pixels. */
export class Detector {
  private name = "";
  private answered = false;
  private kitty = false;
  private sixel = false;
  private cell: Size | undefined;
  private area: Size | undefined;

  constructor(
    private readonly env: Env,
    private readonly write: (text: string) => void,
  ) {}

  /** Other terminals print the kitty query, and tmux takes it for a title, so it waits for a terminal to give its name. */
  reply(sequence: string): void {
    const name = /^\x1bP>\|([ -~]*)/.exec(sequence)?.[1];
    const attributes = /^\x1b\[\?([\d;]*)c$/.exec(sequence)?.[1];
    const [, report, height, width] = /^\x1b\[([46]);(\d+);(\d+)t$/.exec(sequence) ?? [];
    this.answered ||= name !== undefined || attributes !== undefined;
    if (name && this.name === "") {
      this.name = name;
      if (!this.multiplexed) this.write(KITTY_QUERY);
    } else if (attributes) this.sixel = attributes.split(";").slice(1).includes("4");
    else if (report) this[report === "6" ? "cell" : "area"] = { width: Number(width), height: Number(height) };
    else if (sequence.startsWith("\x1b_Gi=31;OK")) this.kitty = true;
  }

  get protocol(): ProtocolName | undefined {
    const { TRIPTYCH_IMAGES: forced, TERM_PROGRAM = "", LC_TERMINAL = "" } = this.env;
    if (forced === "kitty" || forced === "iterm2" || forced === "sixel") return forced;
    if (forced === "blocks" || !this.answered) return undefined;
    // Variables are inherited by terminals that are started from others, so the terminal's own word comes first.
    const program = this.name || TERM_PROGRAM || LC_TERMINAL;
    if (!this.multiplexed && /^(iterm|wezterm|mintty)/i.test(program)) return "iterm2";
    return this.kitty ? "kitty" : this.sixel ? "sixel" : undefined;
  }

  /** In pixels, on a screen of some cells. */
  cellSize(screen: Size): Size | undefined {
    const { area } = this;
    const share = area && {
      width: Math.floor(area.width / screen.width),
      height: Math.floor(area.height / screen.height),
    };
    return [this.cell, share].find(
      (size) => size && [size.width, size.height].every((side) => side > 0 && side <= LARGEST_CELL),
    );
  }

  private get multiplexed(): boolean {
    return this.name ? /^(tmux|screen|zellij)/i.test(this.name) : /^(tmux|screen)/.test(this.env.TERM ?? "");
  }
}

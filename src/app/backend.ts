import type { DropInput, KeyInput, PasteInput, PointerInput, WheelInput } from "../events/input.js";
import type { Size } from "../geometry/size.js";
import type { Fit } from "../layout/layout.js";
import type { Clock } from "../motion/clock.js";
import type { Frame, Renderer } from "../paint/display-list.js";
import type { ColorScheme } from "../style/color.js";
import type { MediaService } from "./media.js";
import type { MountedApp } from "./mount.js";

/** What an app can know about where it runs. A backend may learn it late, and it may change. */
export interface Environment {
  readonly scheme: ColorScheme;
  /** False where no colour shows, so that a highlight needs inverse or an underline. */
  readonly color: boolean;
  /** True in a terminal that shows only ASCII, where any other character gets a stand-in of the same width. */
  readonly ascii?: boolean;
  /** Whether the app's window has the keyboard. */
  readonly focused: boolean;
  readonly reducedMotion: boolean;
  /** Whether chords that old terminals cannot tell apart, such as shift+enter and enter, are distinct. */
  readonly extendedKeys: boolean;
  /** In a browser, whose shortcuts the user expects: Apple's, or those of Windows and Linux. A terminal has none. */
  readonly keymap?: "mac" | "pc";
  /**
   * With `"rich"`, frames carry the transforms of views that are turned, scaled or clipped at their corners, and the
   * pointer follows them. A backend says so only if its renderer draws them.
   */
  readonly look?: "rich" | "terminal";
  /** False where the output is a pipe, a file or a string, and nobody will press a key. */
  readonly interactive: boolean;
}

export const DEFAULT_ENVIRONMENT: Environment = {
  scheme: "dark",
  color: true,
  focused: true,
  reducedMotion: false,
  extendedKeys: false,
  interactive: true,
};

/** What a platform may do for an app. One that it cannot do is absent. */
export interface Services {
  /** Puts text on the user's clipboard. */
  copy?(text: string): void;
  /** Sets the title of the window or tab. */
  setTitle?(title: string): void;
  bell?(): void;
  /** Opens a link for the user. */
  openLink?(href: string): void;
  /** Gives the terminal to another program, such as an editor, until `work` settles. */
  suspend?<T>(work: () => T | Promise<T>): Promise<T>;
  /** Reads the files and URLs of images and videos. */
  media?: MediaService;
  /**
   * True where the user sits at the machine that runs the app. Only then may it sound, or read the paths that are
   * dropped on it.
   */
  isLocal?: boolean;
  /** Holds back output that is drawn only once, such as that of `renderToString`, until `work` settles. */
  waitFor?(work: Promise<unknown>): void;
  /**
   * True where no frame is ever drawn in the rich look, so that what only pixels show need not be prepared.
   * @internal
   */
  readonly drawsOnlyCells?: boolean;
}

/** Everything that a backend can tell an app. */
export type Input =
  | KeyInput
  | PasteInput
  | DropInput
  | PointerInput
  | WheelInput
  /** Assistive technology moved focus to the view with this `SemanticNode` key, or took it off. */
  | { readonly type: "focus"; readonly key: number | undefined }
  | ({ readonly type: "resize" } & Size)
  | ({ readonly type: "environment" } & Partial<Environment>);

/** What `mount` needs of a platform. */
export interface Backend {
  renderer: Renderer;
  /** Of the screen. */
  size: Size;
  /** With `"content"`, frames are as tall as the app's content, whatever the screen's height. */
  fit?: Fit;
  clock?: Clock;
  /** The most frames a second. Defaults to 60. A key is answered at once regardless. */
  maxFps?: number;
  environment?: Partial<Environment>;
  services?: Services;
  /** Gets what the app prints, as a whole frame that is as wide as the screen. */
  print?(frame: Frame): void;
  /**
   * Called in place of `print` for a view that is still loading, such as an image, so that the backend can keep its
   * position in the output. The function that it returns is called once, with the frame to print there.
   */
  holdPrint?(draft: Frame): (frame: Frame) => void;
  /** The app is a part of something larger, such as a page: Ctrl+C does not end it, and Tab can leave it. */
  embedded?: boolean;
  /** Marks the colours of theme roles in frames, so that a `legiblePalette` can tell them from those that the app named. */
  legibleColors?: boolean;
  /** Gets the app before its first frame, for a renderer that needs it while `mount` is still running. */
  onStart?(app: MountedApp): void;
  /** Called for a Ctrl+C that no handler took. The app then ends, unless this returns true. */
  onInterrupt?(): boolean;
  /** Gets the input that was sent after the app had begun to end, which may be meant for the next app. */
  onUnusedInput?(inputs: readonly Input[]): void;
}

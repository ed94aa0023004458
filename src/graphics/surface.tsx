import {
  Box,
  type Child,
  type Defaults,
  Drawing,
  type DrawingProps,
  type Painter,
  type Reactive,
  read,
  type Size,
  type ViewProps,
} from "../core.js";

interface SurfaceProps {
  /** The user's props, for the root. */
  view: ViewProps;
  defaults: Defaults;
  /** The size that it takes where nothing else decides. It grows and shrinks from there. */
  natural: Reactive<Size>;
  draw(painter: Painter): void;
  /** A view that covers the content box, so that its `local` points are the painter's. It may draw on top. */
  cover?: Partial<DrawingProps>;
  children?: Child;
}

const drawNothing = (): void => {};

/** The root of every graphic: a drawing that has a size of its own. */
export function Surface({ view, defaults, natural, draw, cover, children }: SurfaceProps): Child {
  return (
    <Drawing {...view} draw={draw} defaults={{ minWidth: 0, minHeight: 0, ...defaults, ...view.defaults }}>
      <Drawing draw={drawNothing} {...cover} flexGrow={1} flexShrink={1} minHeight={0} overflow="hidden">
        <Box width={() => read(natural).width} height={() => read(natural).height} />
        {children}
      </Drawing>
    </Drawing>
  );
}

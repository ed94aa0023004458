import {
  type Bitmap,
  Box,
  type Child,
  clamp,
  computed,
  Image,
  KeyHints,
  Markdown,
  Row,
  ScrollView,
  signal,
  Text,
  textWidth,
  useApp,
  useCommands,
} from "triptych-ui";
import { texMath } from "triptych-ui/tex";
import { type Figure, type Slide, stepsOf } from "./deck.js";
import { Morph, Plot } from "./figures.js";

export interface SlidesProps {
  deck: readonly Slide[];
  /** What the address of an image stands for. */
  imageAt: (src: string) => string | Bitmap;
}

const MATH = texMath({ inlineOutlines: true, size: 1.4 });
/** In a narrower window, figures go under the text. */
const TWO_COLUMNS = 70;

function Page({ slide, step, imageAt }: { slide: Slide; step: () => number } & Pick<SlidesProps, "imageAt">): Child {
  const { size } = useApp();
  const { title, isCover, markdown, figures } = slide;
  const isBeside = (): boolean => size.value.width >= TWO_COLUMNS && figures.some(({ kind }) => kind !== "morph");
  const isShared = (): boolean => isCover && isBeside();
  /** The largest scale at which the title fits on one line, or that of a cover in a few. */
  const scale = (): number => {
    const room = (size.value.width - 8) / (isShared() ? 2 : 1);
    const needed = Math.max(...(isCover ? title.split(" ") : [title]).map(textWidth));
    return clamp(Math.floor(Math.min(room / needed, size.value.height / (isCover ? 6 : 8))), 1, isCover ? 5 : 3);
  };
  const heading = title && (
    <Text role="heading" textScale={scale} bold color="accent" flexShrink={0} children={title} />
  );
  const figureView = (figure: Figure): Child => {
    if (figure.kind === "image") return <Image flex={1} src={imageAt(figure.src)} alt={figure.alt || undefined} />;
    return figure.kind === "morph" ? <Morph lines={figure.lines} step={step} /> : <Plot lines={figure.lines} />;
  };

  return (
    <Box flex={1} minHeight={0} paddingX={3} paddingY={1} rowGap={1}>
      {!isCover && heading}
      <Box flex={1} minHeight={0} flexDirection={() => (isBeside() ? "row" : "column")} columnGap={2} rowGap={1}>
        {(markdown || isCover) && (
          <Box
            flex={() => (isBeside() ? (isCover ? 3 : 2) : figures.length === 0 ? 1 : undefined)}
            minWidth={0}
            minHeight={0}
            rowGap={1}
            justifyContent={isCover ? "center" : "start"}
          >
            {isCover && heading}
            <ScrollView flexShrink={1} minHeight={0}>
              <Markdown math={MATH}>{markdown}</Markdown>
            </ScrollView>
          </Box>
        )}
        {figures.length > 0 && (
          <Box flex={3} minWidth={0} minHeight={0} rowGap={1} children={figures.map(figureView)} />
        )}
      </Box>
    </Box>
  );
}

/** Presents a deck, one step at a time. */
export function Slides({ deck, imageAt }: SlidesProps): Child {
  const app = useApp();
  const steps = deck.flatMap((slide, index) => Array.from({ length: stepsOf(slide) }, (_, step) => ({ index, step })));
  const position = signal(0);
  const index = computed(() => steps[position.value]?.index ?? 0);
  const move = (by: number): void => {
    position.value = clamp(position.value + by, 0, steps.length - 1);
  };
  useCommands([
    { label: "Next", keys: "right space pagedown l", run: () => move(1) },
    { label: "Back", keys: "left backspace pageup h", run: () => move(-1) },
    { label: "First", keys: "home", hint: false, run: () => move(-Infinity) },
    { label: "Last", keys: "end", hint: false, run: () => move(Infinity) },
    { label: "Quit", keys: "q", run: () => app.exit() },
  ]);

  return (
    <Box height="100%" onClick={() => move(1)}>
      {() => {
        const slide = deck[index.value];
        return slide && <Page slide={slide} step={() => steps[position.value]?.step ?? 0} imageAt={imageAt} />;
      }}
      <Row paddingX={3} columnGap={2}>
        <KeyHints flex={1} />
        <Text color="muted">{() => `${index.value + 1} / ${deck.length}`}</Text>
      </Row>
      <Box
        width={() => `${((position.value + 1) / steps.length) * 100}%` as const}
        borderTop="heavy"
        borderColor="accent"
      />
    </Box>
  );
}

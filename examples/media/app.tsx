import { Box, type Child, Image, Row, Text, useApp, useKeys, Video, type VideoProps } from "triptych-ui";
import { journey, scenery } from "./scenery.js";

export interface MediaProps {
  /** Paths or URLs. Pictures are made up where these are left out. */
  image?: string;
  video?: string;
}

const FITS = ["contain", "cover", "fill"] as const;

export default function Media({ image, video }: MediaProps): Child {
  const app = useApp();
  const picture = image ?? scenery(400, 400);
  const film: VideoProps["src"] = video ?? journey;
  useKeys({ "q escape": () => app.exit() });

  return (
    <Box height="100%">
      <Row flex={1}>
        <Video flex={2} border="round" title="Video" src={film} fit="cover" label="A video" loop controls autoFocus />
        <Box flex={1}>
          {FITS.map((fit) => (
            <Image flex={1} border="round" title={fit} src={picture} fit={fit} label={`An image, fitted by ${fit}`} />
          ))}
        </Box>
      </Row>
      <Text paddingX={1} color="muted" ellipsis>
        space play or pause · ← → seek · q quit
      </Text>
    </Box>
  );
}

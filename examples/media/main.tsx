import { run } from "triptych-ui/tty";
import Media from "./app.js";

// npm run example media -- photo.jpg clip.mp4
const sources = process.argv.slice(2);
const isImage = (source: string): boolean => /\.(png|jpe?g|gif)([?#].*)?$/i.test(source);

await run(() => <Media image={sources.find(isImage)} video={sources.find((source) => !isImage(source))} />);

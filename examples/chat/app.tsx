import type { Child } from "triptych-ui";
import { Chat } from "./chat.js";
import { sample } from "./sample.js";

export default function SampleChat(): Child {
  return <Chat respond={sample} name="the recording" />;
}

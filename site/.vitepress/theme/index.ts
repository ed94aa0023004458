import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { LiveSampleView } from "./live-sample.js";
import "./style.css";

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component("LiveSample", LiveSampleView),
} satisfies Theme;

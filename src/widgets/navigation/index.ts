export { createNavigator, type NavigatorParts, type NavigatorProps, type Route } from "./navigator.js";
export type { Destination, Navigation } from "./route-stack.js";
export { Split, type SplitProps } from "./split.js";
export { type Tab, Tabs, type TabsProps } from "./tabs.js";

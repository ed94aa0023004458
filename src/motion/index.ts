export { type Clock, useClock, useInterval, useTimeout } from "./clock.js";

import type { Component } from "../core.js";

/**
 * Marks a component as a part of a widget, for parts that hold the app's own views. Errors name the nearest component
 * that has a name, so taking the name away leaves them pointing at the app's code.
 */
export function part<Part extends Component<never>>(component: Part): Part {
  return ((props: never) => component(props)) as Part;
}

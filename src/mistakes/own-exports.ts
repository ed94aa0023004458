// A bundler makes a namespace object in the module that is imported whole, and that object keeps every export alive.
// The checks import this module whole, so that the object stays out of the chunks which apps load and bundle.
export * from "../index.js";

#!/usr/bin/env node
import { enableCompileCache } from "./load/cache.js";

// Node compiles all of a module's static imports before any of them runs, so the rest must be imported after this.
enableCompileCache();
void import(new URL("./cli-dispatch.js", import.meta.url).href);

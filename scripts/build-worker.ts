import type { Plugin } from "esbuild";
import { workerScript } from "../src/graphics/media/worker/script.js";

/** Builds the script of the thread that decodes images, and puts it in the package as a string. */
export const prebuiltWorker = (): Plugin => ({
  name: "prebuilt-worker",
  setup(build) {
    build.onLoad({ filter: /[\\/]media[\\/]worker[\\/]script\.ts$/ }, async () => ({
      contents: `export const workerScript = async () => ${JSON.stringify(await workerScript())};`,
      loader: "js",
    }));
  },
});

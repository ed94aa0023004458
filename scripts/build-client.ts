import type { Plugin } from "esbuild";
import { clientScript } from "../src/serve/web/client-script.js";

/**
 * Builds the script of the page that `triptych-ui/web` serves, and puts it in the package as a string. Users then need
 * no esbuild, and there is no file beside the code for their own bundler to leave behind.
 */
export const prebuiltClient = (): Plugin => ({
  name: "prebuilt-client",
  setup(build) {
    build.onLoad({ filter: /[\\/]serve[\\/]web[\\/]client-script\.ts$/ }, async () => ({
      contents: `export const clientScript = async () => ${JSON.stringify(await clientScript())};`,
      loader: "js",
    }));
  },
});

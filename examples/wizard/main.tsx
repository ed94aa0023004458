import * as prompts from "triptych-ui/prompts";
import { wizard } from "./app.js";

await wizard(prompts);

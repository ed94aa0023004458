import { z } from "zod";

// Loose objects keep the keys that this version does not know, so saving a file loses nothing.
export const schema = z.looseObject({
  profile: z
    .looseObject({
      name: z.string().trim().min(1, "Enter a name").default("Guest"),
      email: z
        .email("Not an email address")
        .optional()
        .meta({ examples: ["you@example.com"] }),
    })
    .prefault({}),
  appearance: z
    .looseObject({
      theme: z.enum(["terminal", "dark", "light", "highContrast"]).default("terminal").describe("Shown as you choose"),
      accent: z
        .string()
        .regex(/^#[\da-f]{6}$/i, "Write it as #rrggbb")
        .optional()
        .meta({ format: "color", description: "Empty for the theme's own" }),
      fontSize: z.int().min(8).max(32).default(14).meta({ control: "slider" }),
    })
    .prefault({}),
  editor: z
    .looseObject({
      indentWith: z.enum(["spaces", "tabs"]).default("spaces"),
      tabWidth: z.int("Enter a whole number").min(1, "At least 1").max(16, "At most 16").default(4),
      wrapLines: z.boolean().default(true),
      checkSpelling: z.array(z.enum(["English", "French", "German", "Spanish"])).default(["English"]),
    })
    .prefault({}),
  updates: z
    .looseObject({
      pauseUntil: z.iso.date("Write it as YYYY-MM-DD").optional(),
      mirrors: z.array(z.url("Not a URL")).max(4).default([]),
    })
    .prefault({}),
});

export type Settings = z.output<typeof schema>;

export const defaults: Settings = schema.parse({});

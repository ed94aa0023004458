import { type Child, Form, ScrollView, useToast } from "triptych-ui";
import { z } from "zod";

const schema = z.object({
  email: z.email("Not an email address"),
  password: z.string().min(8, "Too short").describe("8 characters or more"),
  plan: z.enum(["free", "team"]).default("free"),
  seats: z.int().min(1).max(50).default(1),
});

const STEPS = [
  { title: "Account", fields: ["email", "password"] },
  { title: "Plan", fields: ["plan", "seats"] },
];

export function SignUp(): Child {
  const toast = useToast();
  return (
    <ScrollView flex={1} paddingX={2} paddingTop={1}>
      <Form
        schema={schema}
        steps={STEPS}
        submitLabel="Sign up"
        onSubmit={({ email }) => toast(`Welcome, ${email}`, { variant: "success" })}
      />
    </ScrollView>
  );
}

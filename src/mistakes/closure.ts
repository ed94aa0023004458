import type { Runtime, Session } from "node:inspector";
import { builtin } from "../platform/builtin.js";

const SLOT = "triptych.closure";

/** A session in this thread answers before `post` returns. It opens no port. */
function ask<Answer>(session: Session, method: string, parameters: object): Answer {
  let answer: unknown;
  session.post(method, parameters, (_, result) => {
    answer = result;
  });
  return answer as Answer;
}

/**
 * The value of a variable that a function uses from outside itself, such as one of its module. The language has no way
 * to ask, so this asks Node's inspector. Where there is none, it gives undefined.
 */
export function closureVariable(user: object, name: string): unknown {
  const exchange: { user: object; found?: unknown } = { user };
  const shared = `globalThis[Symbol.for("${SLOT}")]`;
  let session: Session | undefined;
  Reflect.set(globalThis, Symbol.for(SLOT), exchange);
  try {
    const opened = new (builtin("inspector").Session)();
    session = opened;
    opened.connect();
    const inside = (object: Runtime.RemoteObject | undefined): Runtime.GetPropertiesReturnType =>
      ask(opened, "Runtime.getProperties", { objectId: object?.objectId, ownProperties: true });
    const { result } = ask<Runtime.EvaluateReturnType>(opened, "Runtime.evaluate", { expression: `${shared}.user` });
    const scopes = inside(result).internalProperties?.find((property) => property.name === "[[Scopes]]");
    for (const { value: scope } of inside(scopes?.value).result) {
      if (!scope?.objectId || scope.description === "Global") continue;
      const variable = inside(scope).result.find((property) => property.name === name);
      if (!variable) continue;
      const functionDeclaration = `function () { ${shared}.found = this; }`;
      const objectId = variable.value?.objectId;
      if (objectId) ask(opened, "Runtime.callFunctionOn", { objectId, functionDeclaration });
      break;
    }
  } catch {
    // Other runtimes lack the inspector, or a part of it.
  } finally {
    session?.disconnect();
    Reflect.deleteProperty(globalThis, Symbol.for(SLOT));
  }
  return exchange.found;
}

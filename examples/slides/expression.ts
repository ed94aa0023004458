// A deck may come from anyone, so its expressions are parsed here and never run as code.

export type Expression = (x: number, y: number) => number;

const { sin, cos, tan, atan, tanh, exp, log, sqrt, abs, floor } = Math;
const FUNCTIONS = new Map(Object.entries({ sin, cos, tan, atan, tanh, exp, ln: log, log, sqrt, abs, floor }));
const NAMES = new Map<string, Expression>([
  ["x", (x) => x],
  ["y", (_, y) => y],
  ["e", () => Math.E],
  ["pi", () => Math.PI],
  ["π", () => Math.PI],
]);
const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

const apply =
  (operator: string, left: Expression, right: Expression): Expression =>
  (x, y) =>
    OPERATORS[operator]?.(left(x, y), right(x, y)) ?? Number.NaN;

/** Reads arithmetic in x and y, such as `2x^2 - sin(pi y)`. */
export function parseExpression(source: string): Expression {
  const tokens: string[] = source.replace(/[−–]/g, "-").match(/\d*\.?\d+|[a-z]+|\S/gi) ?? [];
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0] ?? "") ? tokens.shift() : undefined;
  const fail = (token = "the end"): never => {
    throw new Error(`Cannot read "${source.trim()}" at ${token}.`);
  };

  function bracketed(): Expression {
    if (!take("(")) fail(tokens[0]);
    const inside = sum();
    return take(")") ? inside : fail(tokens[0]);
  }
  function atom(): Expression {
    if (tokens[0] === "(") return bracketed();
    const token = tokens.shift() ?? fail();
    const [value, call] = [Number(token), FUNCTIONS.get(token)];
    if (!call) return Number.isFinite(value) ? () => value : (NAMES.get(token) ?? fail(token));
    const argument = bracketed();
    return (x, y) => call(argument(x, y));
  }
  function power(): Expression {
    if (take("-")) return apply("-", () => 0, power());
    const base = atom();
    return take("^") ? apply("^", base, power()) : base;
  }
  function product(): Expression {
    let left = power();
    // A name or a bracket that follows at once is a factor too.
    while (/^[*/(a-zπ]/i.test(tokens[0] ?? "")) left = apply(take("*", "/") ?? "*", left, power());
    return left;
  }
  function sum(): Expression {
    let left = product();
    for (let sign = take("+", "-"); sign; sign = take("+", "-")) left = apply(sign, left, product());
    return left;
  }

  const whole = sum();
  return tokens.length > 0 ? fail(tokens[0]) : whole;
}

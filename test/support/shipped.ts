// Repeats each call that a test makes in the built functions.js, which must give the same to the last digit and letter.
// The build shortens names and drops data, so this is what shows that the shipped script is the tested one.
import { readFileSync } from "node:fs";
import { join } from "node:path";

function startWorker() {
  let reply: { result?: unknown[][] } = {};
  const self = { name: "rheo-solver", postMessage: (message: object) => (reply = message), onmessage: (event: unknown) => event };
  new Function("self", readFileSync(join(__dirname, "../../dist/functions.js"), "utf8"))(self);
  return (name: string, args: unknown[]) => {
    self.onmessage({ data: { name, args } });
    return reply.result;
  };
}

let mockWorker: ReturnType<typeof startWorker> | undefined;

function mockCompare(name: string, args: unknown[], result: unknown[][]) {
  mockWorker ??= startWorker();
  const [shipped, source] = [mockWorker(name, args), result].map((cells) => JSON.stringify(cells));
  if (shipped !== source)
    throw new Error(`${name} gives ${shipped.slice(0, 600)} in functions.js, but ${source.slice(0, 600)} in the source.`);
}

jest.mock("../../src/functions/invoke", () => {
  const actual = jest.requireActual("../../src/functions/invoke");
  const invoke = (declaration: { name: string }, args: unknown[], working?: unknown) => {
    const result = actual.invoke(declaration, args, working);
    const isShipped = jest.requireActual("../../src/functions/registry").FUNCTIONS.includes(declaration);
    if (isShipped && !working) mockCompare(declaration.name, args, result);
    return result;
  };
  return { ...actual, invoke };
});

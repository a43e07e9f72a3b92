import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { evaluate, FUNCTIONS } from "../../src/functions/registry";
import { TABLES } from "../../src/model/read/tables";
import { QUANTITIES } from "../../src/model/results/quantities";
import { nodesOf, parse } from "../../src/tools/shrink/syntax.cjs";

const read = (file: string) => readFileSync(join(__dirname, "../../dist", file));
const script = read("functions.js");

test("with nothing but CustomFunctions, it registers just what functions.json lists", () => {
  const registered: string[] = [];
  runInNewContext(script.toString(), { CustomFunctions: { associate: (id: string) => registered.push(id) } });
  const { functions } = JSON.parse(read("functions.json").toString());
  expect(registered).toContain("RESPONSE");
  expect(registered).toEqual(functions.map(({ id }: { id: string }) => id));
});

const replies: { result?: unknown }[] = [];
const self = { name: "rheo-solver", postMessage: replies.push.bind(replies), onmessage: (event: unknown) => event };
runInNewContext(script.toString(), { self });

test("started as the worker, it says that it is ready", () => expect(replies[0]).toEqual({ ready: true }));

test("it has no way to reach the network, which a page's security policy would not stop in a worker", () => {
  expect(script.toString()).not.toMatch(/\b(fetch|XMLHttpRequest|WebSocket|EventSource|sendBeacon|importScripts)\b/);
});

test("it is within 300 kB", () => expect(script.length).toBeLessThanOrEqual(300_000));

// The build shortens names and drops help. test/support/shipped.ts repeats the calculation suites' calls in the bundle too.
const nodes = nodesOf(parse(script.toString()));
const fieldSets = [
  ...FUNCTIONS.map(({ parameters }) => parameters),
  ...FUNCTIONS.flatMap(({ parameters }) => Object.values(parameters)).flatMap((parameter) => {
    const holds = parameter.type === "range" ? parameter.holds : undefined;
    if (holds?.form === "record") return holds.kinds.map(({ fields }) => fields);
    return holds?.form === "options" ? [holds.fields] : holds?.form === "table" ? [holds.columns] : [];
  }),
  ...TABLES.flatMap((table) => [table, ...(table.kinds ?? [])]).map(({ fields }) => fields),
  ...QUANTITIES.map(({ fields }) => fields),
];

test("every name that a user can type is still a key in it", () => {
  const keys = new Set(nodes.map((node) => node.name?.text));
  const names = new Set(fieldSets.flatMap(Object.keys));
  expect(names.size).toBeGreaterThan(200);
  expect([...names].filter((name) => !keys.has(name))).toEqual([]);
});

test("it keeps the help that an error quotes, and drops the functions' own", () => {
  const texts = new Set(nodes.map((node) => node.text));
  const required = fieldSets.flatMap(Object.values).filter(({ required, type }) => required && type !== "range");
  expect(required.length).toBeGreaterThan(50);
  expect(required.map(({ help }) => help).filter((help) => !texts.has(help))).toEqual([]);
  expect(texts).not.toContain(FUNCTIONS[0].help);
});

test.each(FUNCTIONS.map((declaration) => [declaration.name, declaration] as const))(
  "%s gives what the source gives",
  (name, { example }) => {
    self.onmessage({ data: { name, args: example.map((arg) => (arg === null || Array.isArray(arg) ? arg : [[arg]])) } });
    expect(replies.at(-1)?.result).toEqual(evaluate(name, ...example));
  },
);

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { privateNames } from "../../src/tools/shrink/privateNames.cjs";
import { shareConstants } from "../../src/tools/shrink/sharedConstants.cjs";
import { dropUnreadData, spareHelpIn } from "../../src/tools/shrink/unreadData.cjs";

describe("a property's name", () => {
  const ESCAPES = {
    indexed: `declare const key: "indexed"; ({ indexed: 1 })[key];`,
    templated: `declare const start: "templ"; ({ templated: 1 })[\`\${start}ated\`];`,
    tested: `"tested" in { tested: 1 };`,
    listed: `Object.keys({ listed: 1 });`,
    looped: `for (const each in { looped: 1 }) each;`,
    nestedInJson: `JSON.stringify([{ outer: { nestedInJson: 1 } }]);`,
    posted: `declare const port: { postMessage(message: { posted: number }): void }; port.postMessage({ posted: 1 });`,
    parsed: `const made = { parsed: 1 }; (JSON.parse("") as typeof made).parsed;`,
    inDictionary: `const dictionary: Record<string, number> = { inDictionary: 1 };`,
    deepInDictionary: `const plain = [{ inner: { deepInDictionary: 1 } }]; const typed: { inner: Record<string, number> }[] = plain;`,
    fromDictionary: `const model = { fromDictionary: 1 }; declare const bag: Record<string, number>; (bag as typeof model).fromDictionary;`,
    constrained: `function kind<F extends Record<string, number>>(given: { fields: F }) {} kind({ fields: { constrained: 1 } });`,
    returned: `const maker = () => ({ returned: 1 }); const loose: () => Record<string, number> = maker;`,
    untyped: `function inspect(anything: object) {} inspect({ untyped: 1 });`,
    maximumFractionDigits: `const digits = { maximumFractionDigits: 1 }; (1).toLocaleString("en", digits);`,
    baseURI: `const mine = { baseURI: 1 }; document.baseURI;`,
    toFixed: `const shadow = { toFixed: 1 };`,
  };
  let names: Set<string>;
  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), "rheo-"));
    const inside = `class Beam { constructor(readonly span: number) {} stiffen() {} } new Map([[new Beam(1), { inertia: 2 }]]);`;
    writeFileSync(join(folder, "entry.ts"), ["export {};", inside, ...Object.values(ESCAPES)].join("\n"));
    names = privateNames(join(folder, "entry.ts"));
    rmSync(folder, { recursive: true });
  });

  test.each(["span", "stiffen", "inertia"])("is private if only our code uses it: %s", (name) => expect(names).toContain(name));
  test.each(Object.keys(ESCAPES))("is kept if it escapes: %s", (name) => expect(names).not.toContain(name));
});

test("only unread private data and spare help are dropped", () => {
  const script = `let calls = 0; function field(unit, help) { return { unit, help }; }
    const a = { example: [1, -2], counted: ++calls, open: 1, used: 2, label: "Depth", help: "Depth" };
    JSON.stringify([a, a.used, calls, field("Depth", "Depth"), field("mm", "Width")]);`;
  const lean = dropUnreadData(script, new Set(["example", "counted", "used"]), new Set(["Depth"]));
  expect(JSON.parse(runInNewContext(lean))).toEqual([
    { counted: 1, open: 1, used: 2, label: "Depth" },
    2,
    1,
    { unit: "Depth", help: "" },
    { unit: "mm", help: "Width" },
  ]);
});

test("help is spare unless some required field has the same text", () => {
  const fields = { b: { help: "Width", required: true }, bw: { help: "Width" }, h: { help: "Depth" } };
  expect([...spareHelpIn([{ help: "A shape", fields }])]).toEqual(["A shape", "Depth"]);
});

test("sharing constants changes no value, key or directive", () => {
  const script = `(() => { "use strict"; const o = { "long key": "long key", Number: Number("2") }; const { "long key": v } = o;
    return JSON.stringify([o, v, "long key", "long key", Math.sqrt(4), Math.sqrt(9), o.Number, void 0, (function () { return this; })()]); })()`;
  const shared = shareConstants(script);
  expect(shared.match(/Math\.sqrt/g)).toHaveLength(1);
  expect(runInNewContext(shared)).toBe(runInNewContext(script));
});

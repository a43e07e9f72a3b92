// Gives each text and built-in that the script repeats one name, which the minifier then shortens.
const ts = require("typescript");
const { edit, nodesOf, parse } = require("./syntax.cjs");

const NAME_LENGTH = 2;
const GLOBALS = ["Array", "Float64Array", "Number", "Object", "String", "WeakMap"];

function isShareable(node) {
  if (ts.isPropertyAccessExpression(node)) return node.expression.text === "Math";
  if (ts.isVoidExpression(node)) return ts.isNumericLiteral(node.expression);
  if (ts.isIdentifier(node)) return GLOBALS.includes(node.text) && node.parent.name !== node;
  // Neither a key nor a directive such as "use strict" can be a variable.
  return (
    ts.isStringLiteral(node) && node.parent.name !== node && node.parent.propertyName !== node && !ts.isExpressionStatement(node.parent)
  );
}

function shareConstants(script) {
  const root = parse(script);
  const uses = new Map();
  for (const node of nodesOf(root).filter(isShareable)) uses.set(node.getText(), (uses.get(node.getText()) ?? 0) + 1);
  const pays = ([text, count]) => count * (Buffer.byteLength(text) - NAME_LENGTH) > Buffer.byteLength(text) + NAME_LENGTH + 2;
  const names = new Map([...uses].filter(pays).map(([text], i) => [text, `$shared${i}`]));
  const body = edit(root, (node) => (isShareable(node) && names.has(node.getText()) ? ` ${names.get(node.getText())} ` : undefined));
  return `{const ${[...names].map(([text, name]) => `${name}=${text}`).join()};${body}}`;
}

module.exports = { shareConstants };

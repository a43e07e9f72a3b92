// Declarations carry help and examples for functions.json, the pane and the docs. A calculation never reads them.
const ts = require("typescript");
const { edit, nodesOf, parse, propertyRead } = require("./syntax.cjs");

/** True if working out the value can have no effect. */
function isInert(node) {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
  if (ts.isPrefixUnaryExpression(node)) return ts.isNumericLiteral(node.operand);
  if (ts.isTemplateExpression(node)) return node.templateSpans.every(({ expression }) => isInert(expression));
  return ts.isLiteralExpression(node) || ts.isIdentifier(node) || ["true", "false", "null"].includes(node.getText());
}

/** Drops the private properties that the script never reads, and each of the `spareHelp` texts where it is given as `help`. */
function dropUnreadData(script, privateNames, spareHelp) {
  const root = parse(script);
  const nodes = nodesOf(root);
  const read = new Set(nodes.map(propertyRead));
  const helpPlaces = new Map(
    nodes
      .filter(ts.isFunctionDeclaration)
      .map(({ name, parameters }) => [name.text, parameters.findIndex(({ name }) => name.text === "help")]),
  );
  const isSpare = (node) => ts.isStringLiteralLike(node) && spareHelp.has(node.text);
  return edit(root, (node) => {
    if (ts.isPropertyAssignment(node)) {
      const name = node.name.text;
      const isUnread = privateNames.has(name) && !read.has(name) && isInert(node.initializer);
      return isUnread || (name === "help" && isSpare(node.initializer)) ? "" : undefined;
    }
    const call = node.parent;
    return isSpare(node) && ts.isCallExpression(call) && call.arguments[helpPlaces.get(call.expression.text)] === node ? '""' : undefined;
  });
}

/** The help texts of everything that can be reached from `values`, but for those that an error quotes when a required input is missing. */
function spareHelpIn(values) {
  const objects = new Set([values]);
  for (const object of objects) for (const value of Object.values(object)) if (value && typeof value === "object") objects.add(value);
  const helped = [...objects].filter(({ help }) => typeof help === "string");
  const quoted = new Set(helped.filter(({ required, type }) => required && type !== "range").map(({ help }) => help));
  return new Set(helped.map(({ help }) => help).filter((help) => !quoted.has(help)));
}

module.exports = { dropUnreadData, spareHelpIn };

// Reading and editing a script by its syntax tree.
const ts = require("typescript");

const parse = (text) => ts.createSourceFile("script.js", text, ts.ScriptTarget.Latest, true);

/** Every node under `root`, parents first. */
function nodesOf(root) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

/** The name of the property that a node reads, by `a.name` or `{ name } = a`. */
function propertyRead(node) {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) ? (node.propertyName ?? node.name).text : undefined;
}

/** The text with each node for which `replace` returns a string replaced by it. An item of an object takes its comma with it. */
function edit(root, replace) {
  let [result, copied] = ["", 0];
  const visit = (node) => {
    const replacement = replace(node);
    if (replacement === undefined) return ts.forEachChild(node, visit);
    result += root.text.slice(copied, node.getStart()) + replacement;
    const takesComma = !replacement && ts.isObjectLiteralExpression(node.parent) && root.text[node.end] === ",";
    copied = node.end + (takesComma ? 1 : 0);
  };
  visit(root);
  return result + root.text.slice(copied);
}

module.exports = { edit, nodesOf, parse, propertyRead };

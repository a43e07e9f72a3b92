// A webpack loader that drops the methods of ml-matrix that Rheo cannot reach. No minifier drops a method, and these would
// add about 40 kB to functions.js. A piece is kept if any code that is kept names it.
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { edit, nodesOf, parse, propertyRead } = require("./syntax.cjs");

/** Reached only to print a matrix, or for the eigenvalues of one that is not symmetric. Calling one would throw. */
const UNWANTED = ["inspectMatrix", "orthes", "hqr2"];

const readAll = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => readFileSync(path.join(folder, file), "utf8"));

const isMethod = (node) => ts.isMethodDeclaration(node) || ts.isGetAccessor(node);

/** The name that a node defines: as a function, a class, a method, or by `Matrix.prototype.name = …`. */
function nameOf(node) {
  if (ts.isExpressionStatement(node) && ts.isBinaryExpression(node.expression))
    return /^(?:Abstract)?Matrix(?:\.prototype)?\.(\w+)$/.exec(node.expression.left.getText())?.[1];
  return ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || isMethod(node) ? node.name?.text : undefined;
}

/** The method, function or class that a node may refer to. */
function nameUsed(node) {
  if (ts.isCallOrNewExpression(node) || ts.isExpressionWithTypeArguments(node)) return node.expression.text;
  return node.expression?.text === "Math" ? undefined : propertyRead(node);
}

/** The names that Rheo uses, and those that they use in turn. */
function reachedNames(project, library) {
  const users = readAll(project, /\.tsx?$/).filter((text) => text.includes('"ml-matrix"'));
  const reached = new Set(users.flatMap((text) => nodesOf(parse(text)).flatMap((node) => nameUsed(node) ?? [])));
  const uses = new Map();
  const visit = (node, owner) => {
    const [name, used] = [nameOf(node) ?? owner, nameUsed(node)];
    if (name && used && !UNWANTED.includes(used)) uses.set(name, (uses.get(name) ?? new Set()).add(used));
    ts.forEachChild(node, (child) => visit(child, name));
  };
  for (const text of readAll(library, /\.js$/)) visit(parse(text));
  for (const name of reached) for (const used of uses.get(name) ?? []) reached.add(used);
  return reached;
}

/** The loader runs for each of the package's files, and all share one answer. */
const reachedIn = new WeakMap();

module.exports = function leanMatrix(text) {
  const project = path.join(__dirname, "../../core");
  this.addContextDependency(project);
  const build = this._compilation;
  if (!reachedIn.has(build)) reachedIn.set(build, reachedNames(project, /^.*ml-matrix.src/.exec(this.resourcePath)[0]));
  const reached = reachedIn.get(build);
  return edit(parse(text), (node) => {
    if (UNWANTED.includes(node.text) && (ts.isCallExpression(node.parent) || ts.isBinaryExpression(node.parent))) return "undefined";
    const name = isMethod(node) || ts.isExpressionStatement(node) ? nameOf(node) : undefined;
    return name && !reached.has(name) ? "" : undefined;
  });
};

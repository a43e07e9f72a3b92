// The property names that nothing outside the script, and no text inside it, can refer to. Only these may be shortened or dropped.
// A name is private everywhere or nowhere, so two objects can never disagree about it.
const path = require("node:path");
const vm = require("node:vm");
const ts = require("typescript");
const { nodesOf, propertyRead } = require("./syntax.cjs");

const UNTYPED = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;
/** The built-in functions that turn an object's keys into text, and those that do so for all that it holds. */
const KEY_READERS = /^(Object\.(keys|entries|hasOwn|getOwn\w+)|Reflect\.\w+)$/;
const SERIALISERS = /^JSON\.stringify$|\.postMessage$/;

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
const isForeign = (symbol) => Boolean(symbol?.declarations?.some((node) => !isOurs(node)));
const membersOf = (type) => (type.isUnionOrIntersection() ? type.types.flatMap(membersOf) : [type]);
const isUntyped = (type) => membersOf(type).some(({ flags }) => flags & UNTYPED);
const uncast = (node) => (ts.isAsExpression(node) || ts.isParenthesizedExpression(node) ? uncast(node.expression) : node);

/** Collects the names that escape: into a dictionary, into text, or to code that is not ours. */
class Escapes {
  names = new Set();
  followed = new Map();

  constructor(checker) {
    this.checker = checker;
  }

  /** The objects that a value of this type may be. A type parameter stands for its constraint. */
  objectsOf(type) {
    return membersOf(type).flatMap((member) => {
      if (member.flags & ts.TypeFlags.Object) return [member];
      const constraint = member.flags & ts.TypeFlags.Instantiable && this.checker.getBaseConstraintOfType(member);
      return constraint && constraint !== member ? this.objectsOf(constraint) : [];
    });
  }

  /** What a built-in list, tuple or map holds. */
  contentsOf(type) {
    const isContainer = type.objectFlags & ts.ObjectFlags.Reference && (isForeign(type.symbol) || this.checker.isTupleType(type));
    return isContainer ? this.checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0) : undefined;
  }

  /** With `seen`, the keys of what it holds too. */
  keepKeys(type, seen) {
    for (const object of this.objectsOf(type).filter((each) => !seen?.has(each))) {
      const contents = this.contentsOf(object);
      const properties = contents ? [] : object.getProperties();
      for (const { name } of properties) this.names.add(name);
      if (!seen?.add(object)) continue;
      for (const held of contents ?? properties.map((property) => this.checker.getTypeOfSymbol(property))) this.keepKeys(held, seen);
    }
  }

  /** A value of type `from` is used as a `to`. */
  flow(from, to) {
    for (const source of this.objectsOf(from))
      for (const target of this.objectsOf(to)) {
        const seen = this.followed.get(source) ?? new Set();
        if (source === target || seen.has(target)) continue;
        this.followed.set(source, seen.add(target));
        this.flowBetween(source, target);
      }
  }

  flowBetween(source, target) {
    const typeOf = (symbol) => this.checker.getTypeOfSymbol(symbol);
    const [given, wanted] = [this.contentsOf(source), this.contentsOf(target)];
    if (given && wanted) {
      given.forEach((held, i) => (given.length === wanted.length ? [wanted[i]] : wanted).forEach((holder) => this.flow(held, holder)));
      return;
    }
    const entry = target.getStringIndexType();
    if (source.getStringIndexType()) this.keepKeys(target);
    for (const property of source.getProperties()) {
      const counterpart = target.getProperty(property.name);
      if (entry || (counterpart && (isForeign(counterpart) || isForeign(property)))) this.names.add(property.name);
      if (!given && (counterpart || entry)) this.flow(typeOf(property), counterpart ? typeOf(counterpart) : entry);
    }
    for (const actual of source.getCallSignatures())
      for (const expected of target.getCallSignatures()) {
        this.flow(actual.getReturnType(), expected.getReturnType());
        actual.parameters.forEach((parameter, i) => expected.parameters[i] && this.flow(typeOf(expected.parameters[i]), typeOf(parameter)));
      }
  }

  /** `object[key]` or `key in object`. */
  lookUp(object, key) {
    const type = this.checker.getTypeAtLocation(key);
    for (const member of membersOf(this.checker.getBaseConstraintOfType(type) ?? type))
      if (member.isStringLiteral()) this.names.add(member.value);
      else if (!(member.flags & ts.TypeFlags.NumberLike)) this.keepKeys(this.checker.getTypeAtLocation(uncast(object)));
  }

  read(name, owner) {
    const owners = membersOf(this.checker.getApparentType(this.checker.getTypeAtLocation(owner).getNonNullableType()));
    const symbols = owners.flatMap((each) => each.getProperty(name) ?? []);
    if (!symbols.length || symbols.some(isForeign)) this.names.add(name);
  }

  call(node) {
    const { checker } = this;
    const callee = checker.getResolvedSignature(node)?.declaration;
    node.arguments?.forEach((argument, i) => {
      const given = checker.getTypeAtLocation(argument);
      // As declared, since a generic function sees only its constraints.
      const declared = callee?.parameters[i] && checker.getTypeAtLocation(callee.parameters[i]);
      const name = node.expression.getText();
      if (SERIALISERS.test(name)) this.keepKeys(given, new Set());
      else if (KEY_READERS.test(name) || (declared && isOurs(callee) && isUntyped(declared))) this.keepKeys(given);
      else if (declared) this.flow(given, declared);
    });
  }

  cast(node) {
    const [from, to] = [uncast(node), node].map((each) => this.checker.getTypeAtLocation(each));
    if (isUntyped(from)) this.keepKeys(to);
    else this.flow(from, to);
  }

  visit(node) {
    const name = propertyRead(node);
    if (name) this.read(name, ts.isBindingElement(node) ? node.parent : node.expression);
    if (ts.isElementAccessExpression(node)) this.lookUp(node.expression, node.argumentExpression);
    if (ts.isComputedPropertyName(node)) this.lookUp(node.parent.parent, node.expression);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) this.lookUp(node.right, node.left);
    if (ts.isForInStatement(node)) this.keepKeys(this.checker.getTypeAtLocation(node.expression));
    if (ts.isCallOrNewExpression(node)) this.call(node);
    if (ts.isAsExpression(node)) this.cast(node);
    const wanted = ts.isExpression(node) && this.checker.getContextualType(node);
    if (wanted) this.flow(this.checker.getTypeAtLocation(node), wanted);
  }
}

/** The names that JavaScript itself calls or provides, which a bundled package may use without our types showing it. */
function languageNames() {
  const builtIns = vm.runInNewContext(
    "[Object.getPrototypeOf(Int8Array), ...Object.getOwnPropertyNames(globalThis).map((name) => globalThis[name])]",
  );
  const owners = builtIns.flatMap((builtIn) => [builtIn, builtIn?.prototype]).filter((owner) => owner === Object(owner));
  return new Set(["next", "done", "value", "return", "then", ...owners.flatMap(Object.getOwnPropertyNames)]);
}

/** `entry` is the script's first TypeScript file. */
function privateNames(entry) {
  const configFilePath = path.join(__dirname, "../../../tsconfig.json");
  const { compilerOptions } = ts.readConfigFile(configFilePath, ts.sys.readFile).config;
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, path.dirname(configFilePath));
  const program = ts.createProgram([entry], { ...options, configFilePath, types: ["custom-functions-runtime"] });
  const nodes = program.getSourceFiles().filter(isOurs).flatMap(nodesOf);
  const escapes = new Escapes(program.getTypeChecker());
  for (const node of nodes) escapes.visit(node);
  const isProperty = (node) =>
    ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
  const declared = nodes.filter((node) => isProperty(node) && node.name && ts.isIdentifier(node.name)).map(({ name }) => name.text);
  const builtIn = languageNames();
  return new Set(declared.filter((name) => !escapes.names.has(name) && !builtIn.has(name)));
}

module.exports = { privateNames };

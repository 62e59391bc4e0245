// Lets the kernels be written as small functions and short loops, and run as straight code.
// Decorators on functions are not TypeScript, and neither Binaryen nor V8 unrolls these loops.
import { Node, NodeKind, Token, CommonFlags, SourceKind } from 'assemblyscript';

/** Loops of the form `for (let k = 0; k < COUNT; k++)` over these constants are unrolled. */
const LARGEST_COUNT = {
  UNKNOWNS: 10,
  FLOW_UNKNOWNS: 10,
  SPECIES: 4,
  MATERIALS: 4,
  PAIRS: 5,
  QUADS: 3,
};

/** A long function that is called from many places ends its comment with this tag, and stays a call. */
const OUT_OF_LINE = /@outOfLine\s*\*\/\s*(export\s*)?$/;

function unrolled(loop) {
  const { condition, initializer, range } = loop;
  if (condition?.kind !== NodeKind.Binary || condition.operator !== Token.LessThan) return loop;
  const largest = LARGEST_COUNT[condition.right.text];
  const counter = initializer?.declarations?.[0];
  if (!largest || counter?.initializer?.range.toString() !== '0') return loop;

  const passes = Array.from({ length: largest }, (_, index) => {
    const literal = () => Node.createIntegerLiteralExpression(globalThis.i64_new(index), range);
    const flags = CommonFlags.Const;
    const value = Node.createVariableDeclaration(counter.name, null, flags, null, literal(), range);
    const body = [Node.createVariableStatement(null, [value], range), loop.body];
    const needed = Node.createBinaryExpression(Token.LessThan, literal(), condition.right, range);
    return Node.createIfStatement(needed, Node.createBlockStatement(body, range), null, range);
  });
  return Node.createBlockStatement(passes, range);
}

function unrollWithin(statement) {
  if (statement.statements) statement.statements = statement.statements.map(unrollWithin);
  for (const branch of ['body', 'ifTrue', 'ifFalse']) {
    if (statement[branch]) statement[branch] = unrollWithin(statement[branch]);
  }
  return statement.kind === NodeKind.For ? unrolled(statement) : statement;
}

function flattenFunction(declaration) {
  const { range } = declaration;
  const inline = Node.createDecorator(
    Node.createIdentifierExpression('inline', range),
    null,
    range,
  );
  const before = range.source.text.slice(0, range.start);
  if (!OUT_OF_LINE.test(before.slice(-80)))
    declaration.decorators = [...(declaration.decorators ?? []), inline];
  unrollWithin(declaration);
}

/** An `asc` transform that inlines every function and method of ours and unrolls the short loops. */
export const flatten = {
  afterParse(parser) {
    const ours = [SourceKind.User, SourceKind.UserEntry];
    const declarations = parser.sources
      .filter((source) => ours.includes(source.sourceKind))
      .flatMap((source) => source.statements)
      .flatMap((statement) => statement.members ?? statement);
    for (const declaration of declarations) {
      const isFunction = [NodeKind.FunctionDeclaration, NodeKind.MethodDeclaration];
      if (isFunction.includes(declaration.kind)) flattenFunction(declaration);
    }
  },
};

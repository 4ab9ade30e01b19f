// A TypeScript transformer for the build. It repeats the body of each `do` loop that follows the comment "@unroll".
// V8 checks an array's shape and length anew in each round of a loop, but not between the copies.
import ts from 'typescript';

const COPIES = 4;

export const unroll = (context) => (file) => {
  const { factory } = context;
  const isMarked = (loop) =>
    file.text.slice(ts.getOriginalNode(loop).pos).trimStart().startsWith('// @unroll');
  const visit = (node) => {
    if (!ts.isDoStatement(node) || !isMarked(node)) return ts.visitEachChild(node, visit, context);
    const { statement, expression } = node;
    const exit = factory.createIfStatement(
      factory.createLogicalNot(expression),
      factory.createBreakStatement(),
    );
    const repeats = Array.from({ length: COPIES - 1 }, () => [exit, statement]).flat();
    return factory.updateDoStatement(node, factory.createBlock([statement, ...repeats], true), expression);
  };
  return ts.visitNode(file, visit);
};

// A rollup plugin. A function that follows the comment "@inline a b c" gets the bodies of those functions in place
// of its calls to them, and of their calls to each other.
//
// V8 inlines only 920 bytes into a function, and what it leaves out varies from run to run. Each call that remains
// boxes its doubles. With the library's own steps written out, that budget is left for comparers and selectors.
//
// A call is replaced only where it is the first thing that its statement evaluates, so the order of effects holds.
import MagicString from 'magic-string';
import { readFileSync } from 'node:fs';
import { parseAst } from 'rollup/parseAst';

const MARKED = /^\/\/ @inline (.+)\nconst ([\w$]+) =/gm;

const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === 'string');

/** A node and all below it. */
function* within(node) {
  yield node;
  for (const child of childrenOf(node)) yield* within(child);
}

function namesIn(pattern) {
  if (pattern.type === 'Identifier') return [pattern.name];
  const target = { Property: pattern.value, AssignmentPattern: pattern.left }[pattern.type];
  return (target ? [target] : childrenOf(pattern)).flatMap(namesIn);
}

function localsOf(fn) {
  const declared = [...within(fn.body)].map((node) => node.id ?? node.param).filter(Boolean);
  return [...fn.params, ...declared].flatMap(namesIn);
}

/** The part of each kind of node that is evaluated before all its other parts. */
const FIRST_PART = {
  ExpressionStatement: (node) => node.expression,
  ReturnStatement: (node) => node.argument,
  IfStatement: (node) => node.test,
  VariableDeclaration: (node) => node.declarations[0].init,
  AssignmentExpression: (node) => node.operator === '=' && node.left.type === 'Identifier' && node.right,
  BinaryExpression: (node) => node.left,
  LogicalExpression: (node) => node.left,
  ConditionalExpression: (node) => node.test,
  UnaryExpression: (node) => node.argument,
  MemberExpression: (node) => node.object,
};

function leadingCall(node, names) {
  if (node.type === 'CallExpression') return names.includes(node.callee.name) ? node : null;
  const part = FIRST_PART[node.type]?.(node);
  return part ? leadingCall(part, names) : null;
}

/** The first statement of a function that starts with a call to one of `names`. */
function findSite(fn, names) {
  for (const parent of within(fn.body)) {
    const statements = parent.type === 'IfStatement' ? [parent.consequent, parent.alternate] : parent.body;
    for (const statement of [statements].flat()) {
      const call = statement && leadingCall(statement, names);
      if (call) return { statement, call };
    }
  }
  return null;
}

/** Statements that do what a call does, and leave its result in the variable `result`. */
function expansionOf(chunk, callee, args, result) {
  const text = (node) => chunk.slice(node.start, node.end);
  const nodes = [...within(callee.body)];
  const body = new MagicString(chunk).snip(callee.body.start, callee.body.end);
  for (const { type, start, end, argument } of nodes) {
    if (type !== 'ReturnStatement') continue;
    body.update(start, end, `{ ${argument ? `${result} = (${text(argument)}); ` : ''}break ${result}; }`);
  }
  const assigned = nodes
    .filter(({ type }) => type === 'AssignmentExpression' || type === 'UpdateExpression')
    .map((node) => node.left ?? node.argument)
    .flatMap((target) => (target.type === 'MemberExpression' ? [] : namesIn(target)));
  // A parameter that has its argument's name, and is only read, needs no variable of its own.
  const bindings = callee.params
    .map((parameter, i) => ({ name: text(parameter), value: args[i], passed: `${result}_${i}` }))
    .filter(({ name, value }) => name !== value || assigned.includes(name));
  return [
    `let ${result};`,
    `${result}: {`,
    ...bindings.map(({ value, passed }) => `const ${passed} = (${value});`),
    '{',
    ...bindings.map(({ name, passed }) => `let ${name} = ${passed};`),
    body.toString(),
    '}}',
  ].join('\n');
}

function expand(chunk, topLevel, hostName, names) {
  const refuse = (reason) => {
    throw new Error(`@inline in ${hostName}: ${reason}.`);
  };
  for (const name of [hostName, ...names]) {
    const fn = topLevel.get(name);
    if (fn?.body?.type !== 'BlockStatement') refuse(`${name} is not a function declared in this package`);
    if ([...within(fn.body)].some(({ type }) => type.includes('Function')))
      refuse(`${name} holds a function`);
    const hiding = localsOf(fn).find((local) => topLevel.has(local));
    if (hiding) refuse(`${hiding} in ${name} hides a top-level name; rename it`);
  }
  const unused = new Set(names);
  let code = chunk.slice(topLevel.get(hostName).start, topLevel.get(hostName).end);
  for (let count = 0; ; count++) {
    const site = findSite(parseAst(code).body[0].expression, names);
    if (site === null) break;
    const { statement, call } = site;
    const { name } = call.callee;
    const callee = topLevel.get(name);
    if (count > 50) refuse(`${name} seems to call itself`);
    const isPlain = (node) => !/^(Assignment|Update|Spread|Rest)/.test(node.type);
    const parts = [...callee.params, ...call.arguments.flatMap((argument) => [...within(argument)])];
    if (call.arguments.length !== callee.params.length || !parts.every(isPlain))
      refuse(`${name} needs one argument for each parameter, with no default, spread or assignment`);
    unused.delete(name);
    const result = `$${count}`;
    const args = call.arguments.map(({ start, end }) => code.slice(start, end));
    const rest = code.slice(statement.start, call.start) + result + code.slice(call.end, statement.end);
    const both = `${expansionOf(chunk, callee, args, result)}\n${rest}`;
    const replacement = statement.type === 'VariableDeclaration' ? both : `{\n${both}\n}`;
    code = code.slice(0, statement.start) + replacement + code.slice(statement.end);
  }
  if (unused.size > 0) refuse(`no statement starts with a call to ${[...unused].join(' or ')}`);
  return code;
}

/** Expands each marked function of a chunk, which must have `markCount` of them. */
export function inlineMarked(chunk, markCount) {
  const marks = [...chunk.matchAll(MARKED)];
  if (marks.length !== markCount) throw new Error('@inline must be on the line before a top-level function.');
  const declarations = parseAst(chunk).body.flatMap((statement) => statement.declarations ?? []);
  const topLevel = new Map(declarations.map(({ id, init }) => [id.name, init]));
  const output = new MagicString(chunk);
  for (const [, names, host] of marks) {
    const code = expand(chunk, topLevel, host, names.split(' '));
    output.update(topLevel.get(host).start, topLevel.get(host).end, code);
  }
  return output;
}

export const inline = {
  name: 'inline',
  renderChunk(chunk, { moduleIds }) {
    const sources = moduleIds.filter((id) => id.endsWith('.ts')).map((id) => readFileSync(id, 'utf8'));
    const output = inlineMarked(chunk, sources.join().split('// @inline').length - 1);
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
};

import type * as Syntax from 'acorn';
import { InputError } from '../errors';
import { BINARY } from './arithmetic';
import { Call } from './call';
import { declareKnob } from './declare-knob';
import { PatternError, type Span } from './error';
import { COST, LIMITS } from './limits';
import type { Operator } from './operator';
import { parsePattern, spanOf, TOO_NESTED } from './parse';
import type { Run } from './run';
import type { Knob } from './setting';
import { isGroup, isTrue, itemsOf, kindOf, numberOf, REST, type Value } from './value';
import { MEMBERS } from './vocabulary';
import { globalWord, memberWord, misuse } from './words';

/** An expression ready to run. `locals` holds the arguments of the functions around it. */
export type Program = (run: Run, locals: readonly Value[]) => Value;

interface Scope {
  readonly names: readonly string[];
  readonly depth: number;
  /** The whole pattern's, gathered on the way. */
  readonly knobs: Knob[];
}

export interface Translation {
  readonly program: Program;
  readonly span: Span;
  readonly knobs: readonly Knob[];
}

type Binder = (value: Value, run: Run, locals: Value[]) => void;

function refuse(message: string, node: Syntax.Node): never {
  throw new PatternError(message, spanOf(node));
}

/** Throws a `PatternError`. */
export function translatePattern(source: string): Translation {
  const syntax = parsePattern(source);
  const knobs: Knob[] = [];
  const program = translate(syntax, { names: [], depth: 0, knobs });
  return { program, span: spanOf(syntax), knobs };
}

/** Turns syntax into closures. Only the forms listed here exist, and no name reaches the host. */
function translate(node: Syntax.AnyNode, scope: Scope): Program {
  if (scope.depth >= LIMITS.nesting) refuse(TOO_NESTED, node);
  const program = form(node, { ...scope, depth: scope.depth + 1 });
  return (run, locals) => {
    run.budget.enter(1);
    const value = program(run, locals);
    run.budget.leave();
    return value;
  };
}

function form(node: Syntax.AnyNode, scope: Scope): Program {
  switch (node.type) {
    case 'ParenthesizedExpression':
      return translate(node.expression, scope);
    case 'Literal':
      return literal(node);
    case 'Identifier':
      return name(node, scope);
    case 'ArrayExpression': {
      const items = node.elements.map((item) =>
        translate(item ?? refuse('this list has a gap: write `rest` for silence', node), scope),
      );
      return (run, locals) => items.map((item) => item(run, locals));
    }
    case 'UnaryExpression':
      return unary(node, scope);
    case 'BinaryExpression':
      return binary(node, scope);
    case 'LogicalExpression': {
      if (node.operator === '??') refuse('patterns have no `??`', node);
      const [left, right] = [translate(node.left, scope), translate(node.right, scope)];
      const decisive = node.operator === '||';
      return (run, locals) => {
        const value = left(run, locals);
        return isTrue(value) === decisive ? value : right(run, locals);
      };
    }
    case 'ConditionalExpression': {
      const test = translate(node.test, scope);
      const [yes, no] = [translate(node.consequent, scope), translate(node.alternate, scope)];
      return (run, locals) => (isTrue(test(run, locals)) ? yes : no)(run, locals);
    }
    case 'ArrowFunctionExpression':
      return arrow(node, scope);
    case 'MemberExpression':
      return member(node, null, node, scope);
    case 'CallExpression':
      return call(node, scope);
    case 'AssignmentExpression':
      return refuse(
        'a pattern cannot assign: compare with `==`, or make a function with `=>`',
        node,
      );
    case 'SequenceExpression':
      return refuse('steps with commas between them go in square brackets: `[0, 2, 1]`', node);
    case 'SpreadElement':
      return refuse('patterns have no `...`: join sequences with `chain`', node);
    case 'BlockStatement':
      return refuse('write the result straight after `=>`, with no braces', node);
    default:
      return refuse('this is not part of the pattern language', node);
  }
}

function literal(node: Syntax.Literal): Program {
  // JavaScript would read `010` as octal.
  const value = /^0\d+$/.test(node.raw ?? '') ? Number(node.raw) : node.value;
  if (value === Infinity) refuse('this number is too large', node);
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean') {
    return () => value;
  }
  return refuse('this is not part of the pattern language', node);
}

function name(node: Syntax.Identifier, scope: Scope): Program {
  const place = scope.names.lastIndexOf(node.name);
  if (place >= 0) return (_, locals) => locals[place]!;
  return operator(globalWord(node, scope.names), spanOf(node), null, null);
}

function unary(node: Syntax.UnaryExpression, scope: Scope): Program {
  const sign = node.operator;
  if (sign !== '!' && sign !== '-' && sign !== '+') refuse(`patterns have no \`${sign}\``, node);
  const operand = translate(node.argument, scope);
  if (sign === '!') return (run, locals) => !isTrue(operand(run, locals));
  const [factor, user] = [sign === '-' ? -1 : 1, `\`${sign}\``];
  return placed(node, (run, locals) => factor * numberOf(operand(run, locals), user));
}

function binary(node: Syntax.BinaryExpression, scope: Scope): Program {
  const apply = BINARY.get(node.operator) ?? refuse(`patterns have no \`${node.operator}\``, node);
  const [left, right] = [translate(node.left, scope), translate(node.right, scope)];
  return placed(node, (run, locals) => apply(left(run, locals), right(run, locals), run.budget));
}

/** Lays the faults of a program on its piece of source. */
function placed(node: Syntax.Node, program: Program): Program {
  const span = spanOf(node);
  return (run, locals) => {
    const { spent } = run.budget;
    try {
      return program(run, locals);
    } catch (error) {
      throw run.budget.blame(error, span, spent);
    }
  };
}

/** Adds a function's argument to `names`, and gives what puts its value in the same place. */
function binder(node: Syntax.Pattern, names: string[], depth = 0): Binder {
  if (node.type === 'Identifier') {
    if (names.push(node.name) > LIMITS.names) refuse(`over ${LIMITS.names} names are in use`, node);
    return (value, _, locals) => locals.push(value);
  }
  if (node.type !== 'ArrayPattern' || depth >= LIMITS.listDepth) {
    return refuse('a function takes names, or a pair such as `([a, b])`', node);
  }
  const parts = node.elements.map((part) => part && binder(part, names, depth + 1));
  const span = spanOf(node);
  return (value, run, locals) => {
    if (!isGroup(value)) throw new PatternError(`this needs a pair, not ${kindOf(value)}`, span);
    run.budget.spend(parts.length);
    const items = itemsOf(value, run.budget, 0);
    parts.forEach((part, place) => part?.(items[place] ?? REST, run, locals));
  };
}

function arrow(node: Syntax.ArrowFunctionExpression, scope: Scope): Program {
  if (node.async) refuse('patterns have no `async`', node);
  const names = [...scope.names];
  const binders = node.params.map((param) => binder(param, names));
  const body = translate(node.body, { ...scope, names });
  const cost = COST.call + names.length;
  return (run, outer) =>
    (...values) => {
      run.budget.spend(cost);
      if (values.length < binders.length) {
        refuse(`this function takes ${binders.length} values but is given ${values.length}`, node);
      }
      const locals = [...outer];
      binders.forEach((bind, place) => bind(values[place]!, run, locals));
      return body(run, locals);
    };
}

function call(node: Syntax.CallExpression, scope: Scope): Program {
  const { callee } = node;
  if (callee.type === 'MemberExpression' && !callee.computed) {
    return member(callee, node.arguments, node, scope);
  }
  if (callee.type === 'Identifier' && !scope.names.includes(callee.name)) {
    const word = globalWord(callee, scope.names);
    const program = operator(word, spanOf(node), null, translateAll(node.arguments, scope));
    if (word.name === 'knob') declareKnob(node, scope.knobs);
    return program;
  }
  const [target, args] = [translate(callee, scope), translateAll(node.arguments, scope)];
  return placed(node, (run, locals) => {
    const lambda = target(run, locals);
    if (typeof lambda !== 'function') throw new InputError(`${kindOf(lambda)} is not a function`);
    return lambda(...args.map((arg) => arg(run, locals)));
  });
}

function translateAll(nodes: readonly Syntax.AnyNode[], scope: Scope): Program[] {
  return nodes.map((node) => translate(node, scope));
}

function member(
  { object, property }: Syntax.MemberExpression,
  args: readonly Syntax.AnyNode[] | null,
  whole: Syntax.MemberExpression | Syntax.CallExpression,
  scope: Scope,
): Program {
  const subject = translate(object, scope);
  if (whole.type === 'MemberExpression' && whole.computed) {
    const span = { from: object.end, to: whole.end };
    return operator(MEMBERS.get('nth')!, span, subject, [translate(property, scope)]);
  }
  if (property.type !== 'Identifier') refuse('this is not part of the pattern language', property);
  const span = { from: property.start, to: whole.end };
  return operator(memberWord(property), span, subject, args && translateAll(args, scope));
}

function operator(
  word: Operator,
  span: Span,
  subject: Program | null,
  args: readonly Program[] | null,
): Program {
  const problem = misuse(word, args && args.length);
  if (problem) throw new PatternError(problem, span);
  const cost = args ? COST.operator : COST.call;
  return (run, locals) => {
    const { budget } = run;
    const before = subject ? subject(run, locals) : REST;
    const values = args?.map((arg) => arg(run, locals)) ?? [];
    const { spent, readers } = budget;
    try {
      budget.spend(cost);
      const value = word.apply(new Call(run, word.name, span, before, values));
      // Whatever the operator began to read and left, as `nth` does, is garbage by now.
      budget.readers = readers;
      return value;
    } catch (error) {
      throw budget.blame(error, span, spent);
    }
  };
}

/** The syntax tree, and the builders that the grammars call. `at` is an offset into the source text. */

export interface Token {
  readonly type?: string;
  readonly text: string;
  /** The usual spelling of a connective that has several. */
  readonly value: string;
  readonly offset: number;
}

/** A word, quoted name or number as written, with any arguments. */
export interface Name<Argument = never> {
  readonly kind: 'name';
  readonly text: string;
  readonly args: readonly (Name<Argument> | Argument)[];
  readonly at: number;
}

export type TypeSyntax =
  | Name
  | { readonly kind: 'product'; readonly factors: readonly TypeSyntax[]; readonly at: number }
  | {
      readonly kind: 'arrow';
      readonly from: readonly TypeSyntax[];
      readonly to: TypeSyntax;
      readonly at: number;
    };

export interface Typed {
  readonly name: Name;
  readonly type?: TypeSyntax;
}

export interface Chain {
  readonly kind: 'chain';
  /** The reader uses these up, so that a large formula and its syntax are not in memory together. */
  readonly operands: Syntax[];
  readonly connectives: readonly string[];
  readonly at: number;
}

export interface Prefixed {
  readonly kind: 'prefixed';
  readonly operator: string;
  readonly index?: Name;
  readonly logic?: Name;
  readonly body: Syntax;
  readonly at: number;
}

export interface QuantifiedSyntax {
  readonly kind: 'quantified';
  readonly isUniversal: boolean;
  readonly variables: readonly Typed[];
  readonly body: Syntax;
  readonly at: number;
}

export interface Equation {
  readonly kind: 'equation';
  readonly isNegated: boolean;
  readonly sides: readonly [Name, Name];
  readonly at: number;
}

export type Syntax = Name | Chain | Prefixed | QuantifiedSyntax | Equation;

type Structured =
  | { readonly kind: 'items'; readonly items: readonly Setting[]; readonly at: number }
  | { readonly kind: 'assignment'; readonly key: Setting; readonly value: Setting; readonly at: number }
  | { readonly kind: 'modality'; readonly index?: Name; readonly at: number };

/** A part of a logic specification. */
export type Setting = Name<Structured> | Structured;

const NO_ARGUMENTS: readonly Name[] = [];

export function name(token: Token, args: readonly Name[] = NO_ARGUMENTS): Name {
  return { kind: 'name', text: token.value, args, at: token.offset };
}

/** A name without its quotes and escapes. */
export function unquoted(text: string): string {
  return text[0] === "'" || text[0] === '"' ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text;
}

/** A list from its end. It is never changed, because the parser also extends lists by items that it later drops. */
export interface Links<T> {
  readonly before?: Links<T>;
  /** The comma or connective in front of the item. */
  readonly joint?: string;
  readonly item: T;
}

export function list<T>([item]: [T]): Links<T> {
  return { before: undefined, joint: undefined, item };
}

export function append<T>([before, joint, item]: [Links<T>, Token, T]): Links<T> {
  return { before, joint: joint.value, item };
}

export function array<T>(last: Links<T>): T[] {
  if (!last.before) return [last.item];
  const found: T[] = [];
  for (let link: Links<T> | undefined = last; link; link = link.before) found.push(link.item);
  // A copy has no spare room, which matters in a large problem.
  return found.toReversed();
}

export function chain(last: Links<Syntax>): Syntax {
  if (!last.before) return last.item;
  const connectives: string[] = [];
  for (let link = last; link.before; link = link.before)
    connectives.push(link.joint === ',' ? '&' : (link.joint as string));
  const operands = array(last);
  return { kind: 'chain', operands, connectives: connectives.toReversed(), at: operands[0].at };
}

export function equation([left, sign, right]: [Name, Token, Name]): Syntax {
  return { kind: 'equation', isNegated: sign.value === '!=', sides: [left, right], at: sign.offset };
}

export function prefixed(operator: Token, body: Syntax, index?: Name, logic?: Name): Syntax {
  return { kind: 'prefixed', operator: operator.value, index, logic, body, at: operator.offset };
}

export function quantified(quantifier: Token, variables: readonly Typed[], body: Syntax): Syntax {
  const isUniversal = ['!', 'all', '∀'].includes(quantifier.value);
  return { kind: 'quantified', isUniversal, variables, body, at: quantifier.offset };
}

/** A quantifier and its variables in one token, as in `∀x,y`. */
export function bound(binder: Token, body: Syntax): Syntax {
  const names = binder.text.slice(1).split(',');
  const variables = names.map((text) => ({ name: name({ ...binder, value: text.trim() }) }));
  return quantified({ ...binder, value: binder.text[0] }, variables, body);
}

export function productType(factors: readonly TypeSyntax[]): TypeSyntax {
  return { kind: 'product', factors, at: factors[0].at };
}

export function arrowType(from: readonly TypeSyntax[], arrow: Token, to: TypeSyntax): TypeSyntax {
  const flat = from.flatMap((factor) => (factor.kind === 'product' ? factor.factors : [factor]));
  return { kind: 'arrow', from: flat, to, at: arrow.offset };
}

export function assignment([key, , value]: [Setting, Token, Setting]): Setting {
  return { kind: 'assignment', key, value, at: key.at };
}

export function items(open: Token, inner: readonly Setting[]): Setting {
  return { kind: 'items', items: inner, at: open.offset };
}

export function modality(operator: Token, index?: Name): Setting {
  return { kind: 'modality', index, at: operator.offset };
}

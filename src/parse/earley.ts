import nearley from 'nearley';
import { cached } from '../logic/collections.js';
import { type Expectation, syntaxError } from './diagnostics.js';
import type { Token } from './syntax.js';
import type { Tokens } from './tokens.js';

/** The part of nearley's chart that its typings leave out. */
interface Chart {
  readonly current: number;
  readonly table: readonly {
    readonly scannable: readonly { dot: number; rule: { symbols: Expectation[] } }[];
  }[];
}

/** Parses pieces of a token stream with one of the generated grammars. */
export class Earley {
  private readonly grammars = new Map<string, nearley.Grammar>();

  constructor(private readonly rules: { readonly ParserRules: readonly unknown[] }) {}

  /** Reads `start` from the tokens: up to the next full stop, or all of a typed formula. */
  parse<T>(start: string, tokens: Tokens): T {
    const grammar = cached(this.grammars, start, () =>
      nearley.Grammar.fromCompiled({
        ParserRules: this.rules.ParserRules as nearley.ParserRule[],
        ParserStart: start,
      }),
    );
    let hasEnded = false;
    const next = (): Token | undefined => {
      if (hasEnded) return undefined;
      const token = tokens.next();
      hasEnded = token?.text === '.' && tokens.dialect !== 'expression';
      return token;
    };
    const lexer = { next, reset() {}, save() {} } as unknown as nearley.Lexer;
    const parser = new nearley.Parser(grammar, { lexer });
    const fail = (found?: Token): never => {
      const { table, current } = parser as unknown as Chart;
      const expected = table[current].scannable.map(({ rule, dot }) => rule.symbols[dot]);
      throw syntaxError(tokens, found, expected);
    };
    // nearley's own reports list grammar internals and overflow the stack on deep input.
    Object.assign(parser, {
      reportError: fail,
      reportLexerError(error: unknown): never {
        throw error;
      },
    });
    parser.feed('');
    return parser.results.length > 0 ? parser.results[0] : fail();
  }
}

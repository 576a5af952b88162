import nearley from 'nearley';
import { syntaxError } from './diagnostics.js';
import { Lookahead, type Rule } from './lookahead.js';
import type { Token } from './syntax.js';
import type { Tokens } from './tokens.js';

/** The part of nearley's chart that its typings leave out. */
interface Chart {
  readonly current: number;
  readonly table: ({ readonly states: readonly { dot: number; rule: Rule }[] } | undefined)[];
}

/** Parses pieces of a token stream with one of the generated grammars. */
export class Earley {
  private readonly grammar: nearley.Grammar;
  private readonly lookahead: Lookahead;

  constructor({ ParserRules, ParserStart }: { ParserRules: readonly unknown[]; ParserStart: string }) {
    this.grammar = nearley.Grammar.fromCompiled({
      ParserRules: ParserRules as nearley.ParserRule[],
      ParserStart,
    });
    this.lookahead = new Lookahead(this.grammar.rules);
  }

  /** Reads `start` from the tokens: up to the next full stop, or all of a typed formula. */
  parse<T>(start: string, tokens: Tokens): T {
    const { grammar, lookahead } = this;
    const predictFor = (token: Token | undefined): void => {
      grammar.byName = lookahead.rulesBefore(token) as nearley.Grammar['byName'];
    };
    let hasEnded = false;
    const next = (): Token | undefined => {
      if (hasEnded) return undefined;
      const token = tokens.next();
      hasEnded = token?.text === '.' && tokens.dialect !== 'expression';
      predictFor(tokens.peek());
      if (chart.current > 0) chart.table[chart.current - 1] = undefined;
      return token;
    };
    const fail = (found?: Token): never => {
      const awaited =
        chart.table[chart.current]?.states.flatMap(({ rule, dot }) => rule.symbols[dot] ?? []) ?? [];
      throw syntaxError(
        tokens,
        found,
        (chart.current === 0 ? [start] : awaited).flatMap((symbol) => lookahead.firstOf(symbol)),
      );
    };
    grammar.start = start;
    predictFor(tokens.peek());
    // Without `keepHistory` nearley drops old columns with `delete`, which is far slower than the assignment above.
    const parser = new nearley.Parser(grammar, {
      lexer: { next, reset() {}, save() {} } as unknown as nearley.Lexer,
      keepHistory: true,
    });
    const chart = parser as unknown as Chart;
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

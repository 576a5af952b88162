import moo from 'moo';

export type Dialect = 'tptp' | 'expression' | 'mleancop';

const SKIPPED: moo.Rules = {
  // \s covers no-break spaces and a stray byte-order mark; U+200B comes with text pasted from the web.
  space: { match: /[\s\u200b]+|%[^\n]*|\/\*[\s\S]*?\*\//, lineBreaks: true },
};

const QUOTED = [/'[^'\\\n]*(?:\\.[^'\\\n]*)*'/, /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/];
const NUMBER = /[+-]?\d+(?:\/\d+|(?:\.\d+)?(?:[eE][+-]?\d+)?)/;
const WORD = /\${0,2}[A-Za-z]\w*/;
// Latin letters with accents, Greek and Cyrillic, without the signs for times and division.
const LETTER = 'A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u024f\\u0370-\\u04ff';
const TYPED_WORD = `[${LETTER}][${LETTER}\\w]*`;
// In ∀xP(x) the variable ends before the capital.
const TYPED_VARIABLE = `(?:[a-z]\\d*(?=[A-Z])|${TYPED_WORD})`;

const TPTP_BINARY = ['<=>', '<~>', '=>', '<=', '~|', '~&', '&', '|'];

/** Other spellings of the connectives, for formulas typed on the command line. */
const SPELLINGS = {
  binary: { '<=>': ['<->', '↔', '⇔', '≡'], '=>': ['->', '→', '⇒', '⊃'], '&': ['∧'], '|': ['∨'] },
  prefix: { '~': ['¬'], '[.]': ['[]', '□', '◻', '☐'], '<.>': ['<>', '◇', '◊', '⋄', '♢'] },
  equals: { '!=': ['≠'] },
  truth: { $true: ['⊤'], $false: ['⊥'] },
};

function spelled(spellings: Record<string, string[]>, plain: string[]): moo.Rule {
  const usual = new Map(
    Object.entries(spellings).flatMap(([to, all]) => all.map((from) => [from, to] as const)),
  );
  return { match: [...plain, ...usual.keys()], value: (text) => usual.get(text) ?? text };
}

const TPTP: moo.Rules = {
  ...SKIPPED,
  // Only higher-order and other extended languages use these.
  other: ['!>', '?*', '@+', '@-', '@=', '!!', '??', ':=', '-->', '<<', '^'],
  name: [WORD, NUMBER, ...QUOTED],
  binary: TPTP_BINARY,
  short: ['[.]', '<.>'],
  openIndex: ['[#', '<#'],
  // Rules are tried in order. The commonest operators come with their colon, which saves the parser a step.
  modal: { match: /#(?:box|dia) *:/, value: (text) => text.slice(0, 4), type: () => 'prefix' },
  operator: /#(?:box|dia)\b/,
  assign: '==',
  equals: ['!=', '='],
  prefix: '~',
  quantifier: ['!', '?'],
  punctuation: ['(', ')', '[', ']', '{', '}', ',', '.', ':', '-', '*', '>', '@', '#'],
  error: moo.error,
};

const RULES: Record<Dialect, () => moo.Rules> = {
  tptp: () => TPTP,
  expression: () => ({
    ...SKIPPED,
    binder: { match: new RegExp(`[∀∃] *${TYPED_VARIABLE}(?: *, *${TYPED_VARIABLE})*`) },
    truth: { ...spelled(SPELLINGS.truth, []), type: () => 'name' },
    name: [new RegExp(`\\$?${TYPED_WORD}`), /\d+/, ...QUOTED],
    binary: spelled(SPELLINGS.binary, TPTP_BINARY),
    short: TPTP.short,
    openIndex: TPTP.openIndex,
    operator: TPTP.operator,
    equals: spelled(SPELLINGS.equals, ['!=', '=']),
    prefix: spelled(SPELLINGS.prefix, ['~']),
    quantifier: TPTP.quantifier,
    punctuation: TPTP.punctuation,
    error: moo.error,
  }),
  mleancop: () => ({
    ...SKIPPED,
    quantifier: /(?:all|ex)(?=\s+[A-Z_])/,
    name: [/[A-Za-z_]\w*/, /\d+/, ...QUOTED],
    binary: spelled({ '|': [';'] }, ['<=>', '=>']),
    equals: '=',
    prefix: '~',
    operator: spelled({ '[.]': ['#'], '<.>': ['*'] }, []),
    punctuation: ['(', ')', ',', '.', ':', '^'],
    error: moo.error,
  }),
};

/** moo's typings leave these out. */
export type Lexer = moo.Lexer & { index: number; clone(): Lexer };

const compiled: Partial<Record<Dialect, Lexer>> = {};

export function lexerFor(dialect: Dialect, text: string): Lexer {
  compiled[dialect] ??= moo.compile(RULES[dialect]()) as Lexer;
  return compiled[dialect].clone().reset(text);
}

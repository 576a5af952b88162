import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { writeFof } from '../../src/translate/fof.ts';
import { prefixObstacle } from '../../src/translate/prefix.ts';
import { chooseMethod } from '../../src/translate/translate.ts';
import { askE, questionOf } from '../support/cross-check.js';
import { needProgram } from '../support/environment.js';
import { KNOWN } from '../support/known-problems.js';

const fof = (text, semantics, method = 'prefix') => writeFof(questionOf(text, semantics), method).text;
const translationsOf = (question) =>
  (prefixObstacle(question) ? ['relational'] : ['prefix', 'relational']).map(
    (method) => writeFof(question, method).text,
  );

test("S5 keeps a prefix's last character, and D gives each length a symbol", () => {
  expect(fof('∀x[]p(x) -> []∀y p(y)', { logic: 'S5' })).toBe(
    'fof(formula, conjecture, (! [X] : ! [V1] : p(X,pre(V1)) => ! [Y] : p(Y,pre(c_sko1)))).\n',
  );
  expect(fof('<>[]p | p', { logic: 'D' })).toBe(
    'fof(formula, conjecture, (? [V1] : p(pre2(V1,c_sko1(V1))) | p(pre0))).\n',
  );
});

test('names are kept, and made distinct where they clash', () => {
  expect(
    fof(
      "qmf('my law', axiom, 'a b'(p, 7)). qmf(7, axiom, p). qmf(7, axiom, q).",
      { logic: 'K' },
      'relational',
    ),
  ).toBe("fof('my law', axiom, 'a b'(p,n7,w0)).\nfof(7, axiom, p_2(w0)).\nfof('7_2', axiom, q(w0)).\n");
});

test.each([
  [{ logic: 'K' }, /successor/],
  [{ logic: 'S4' }, /only in D and S5/],
  [{ logic: 'D', assumptions: 'global' }, /global/],
])('the prefix translation is refused for %j', (semantics, reason) => {
  const question = questionOf('qmf(a, axiom, #box : p).', semantics);
  expect(() => chooseMethod(question, 'prefix')).toThrow(reason);
  expect(chooseMethod(question, 'auto')).toBe('relational');
});

test('E gives the known status on each translation', (context) => {
  needProgram(context, 'eprover');
  let open = 0;
  for (const [name, text, semantics, status] of KNOWN) {
    for (const translation of translationsOf(questionOf(text, semantics))) {
      const isSatisfiable = askE(translation);
      if (isSatisfiable === undefined) open++;
      else expect(isSatisfiable, name).toBe(['CounterSatisfiable', 'Satisfiable'].includes(status));
    }
  }
  expect(open).toBeLessThan(10);
});

test('many distinct objects take linear space and still differ', (context) => {
  needProgram(context, 'eprover');
  const objects = Array.from({ length: 25 }, (_, n) => `p("o${n}")`).join(' & ');
  const translation = fof(`${objects} -> (c = "o3" -> c != "o5")`, {});
  expect(translation.length).toBeLessThan(1500);
  expect(askE(translation)).toBe(false);
});

test.for([
  ['SPASS', ['-TPTP', '-Stdin', '-Loops=1'], /SPASS beiseite/],
  ['cvc5', ['--lang=tptp', '--parse-only'], /^$/],
])('%s reads each translation', ([program, args, accepted], context) => {
  needProgram(context, program);
  for (const [name, text, semantics] of KNOWN) {
    for (const input of translationsOf(questionOf(text, semantics))) {
      const { stdout, stderr } = spawnSync(program, args, { input, encoding: 'utf8' });
      expect(stdout + stderr, name).toMatch(accepted);
    }
  }
});

test('a wide junction keeps the variables that its Skolem terms depend on', () => {
  const conjuncts = Array.from({ length: 1200 }, (_, n) => `#dia : p${n}(X)`).join(' & ');
  const translation = fof(`qmf(a, axiom, (! [X] : (${conjuncts})) & ! [Y] : #dia : q(Y)).`, { logic: 'D' });
  expect(translation.match(/p\d+\(X,pre1\(c_sko\d+\(X\)\)\)/g)).toHaveLength(1200);
  expect(translation).toMatch(/q\(Y,pre1\(c_sko\d+\(Y\)\)\)/);
});

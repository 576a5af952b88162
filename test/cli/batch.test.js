import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { m2c, scratch, startM2c, until } from '../support/environment.js';

const PROBLEMS = {
  'in/t.p': 'qmf(c, conjecture, #box : p => p).',
  'in/deep/four.p': 'qmf(c, conjecture, #box : p => #box : #box : p).',
};
const linesOf = (path) => readFileSync(path, 'utf8').trim().split('\n').map(JSON.parse);
const batch = (path, ...args) => m2c(['batch', path('in'), '--engine', 'bundled', ...args]);

test('each cell is summed up, and a contradiction with the key fails the run', () => {
  const key =
    'problem\tlogic\tdomain\tstatus\nt\tT\tconstant\tTheorem\nfour\tT\tconstant\tTheorem\nfour\tS4\tconstant\tUnknown\n';
  const path = scratch({ ...PROBLEMS, 'key.tsv': key });
  const { code, stdout, stderr } = batch(path, '-l', 'T,S4', '--expect', path('key.tsv'));
  expect(code).toBe(1);
  expect(stderr).toContain('wrong verdict: four in T constant');
  expect(stdout).toMatch(/^T constant .* 2 +1 +1 +0 +0 +1 /m);
  expect(stdout).toMatch(/^S4 constant .* 2 +2 +0 +0 +0 +0 /m);
});

test('a bad file does not stop the rest', () => {
  const path = scratch({ ...PROBLEMS, 'in/bad.p': 'qmf(' });
  expect(batch(path, '-l', 'S4', '--out', path('r.jsonl'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('bad.p:1:5'),
  });
  expect(
    linesOf(path('r.jsonl'))
      .map(({ status }) => status)
      .sort(),
  ).toEqual(['SyntaxError', 'Theorem', 'Theorem']);
});

test('a killed run resumes with nothing lost or counted twice', async () => {
  const endless =
    'qmf(a, axiom, ! [X] : (r(X, s(X)) & ~ r(X, X)) & ! [X, Y, Z] : (r(X, Y) & r(Y, Z) => r(X, Z))).';
  const path = scratch(Object.fromEntries([...Array(8).keys()].map((n) => [`in/${n}.p`, endless])));
  const args = ['batch', path('in'), '--engine', 'models', '-t', '0.3', '-j', '1', '--out', path('r.jsonl')];
  const child = startM2c(args);
  await until(() => existsSync(path('r.jsonl')) && readFileSync(path('r.jsonl'), 'utf8').includes('\n'));
  child.kill('SIGKILL');
  await child.ended;
  const before = linesOf(path('r.jsonl'));
  appendFileSync(path('r.jsonl'), '{"version":1,"problem":"cut sho');
  expect(m2c(args).stderr).toContain(`${before.length} of 8 results were already`);
  const after = linesOf(path('r.jsonl'));
  expect(after.slice(0, before.length)).toEqual(before);
  expect(
    after
      .map(({ problem }) => problem)
      .sort()
      .join(''),
  ).toBe('01234567');
});

test('a changed file, include or option is run again, and the report counts the latest', () => {
  const path = scratch({
    ...PROBLEMS,
    'in/uses.p': "include('facts.ax'). qmf(c, conjecture, q).",
    'in/facts.ax': 'qmf(a, axiom, q).',
  });
  const run = (...args) => batch(path, '-l', 'S4', '--out', path('r.jsonl'), ...args);
  run();
  writeFileSync(path('in/t.p'), 'qmf(c, conjecture, p).');
  writeFileSync(path('in/facts.ax'), 'qmf(a, axiom, r).');
  expect(run().stderr).toContain('1 of 3 results');
  expect(m2c(['report', path('r.jsonl'), path('r.jsonl')]).stdout).toMatch(/ 3 +1 +2 +0 +0 /);
  expect(run('-t', '9').stderr).not.toContain('already');
});

test('a file that is not a result file is left alone', () => {
  const path = scratch({ ...PROBLEMS, 'notes.txt': 'my notes' });
  expect(batch(path, '--out', path('notes.txt')).code).toBe(2);
  expect(readFileSync(path('notes.txt'), 'utf8')).toBe('my notes');
});

test('shards cover every problem once, and merge into CSV and SVG', () => {
  const path = scratch({ ...PROBLEMS, 'in/=cmd,<b>.p': 'qmf(c, conjecture, p).' });
  for (const part of [1, 2]) batch(path, '-l', 'T', '--shard', `${part}/2`, '--out', path(`${part}.jsonl`));
  const report = (...args) => m2c(['report', path('1.jsonl'), path('2.jsonl'), ...args]).stdout;
  expect(
    report('--format', 'csv')
      .split('\n')
      .map((row) => row.split(',T,')[0])
      .slice(1, -1)
      .sort(),
  ).toEqual([`"'=cmd,<b>"`, 'four', 't']);
  expect(report('--format', 'svg')).toMatch(/^<svg[\s\S]*T constant: 3/);
  expect(batch(path, '--shard', '3/2').code).toBe(2);
});

test('--translate mirrors the folder, and will not replace its input', () => {
  const path = scratch(PROBLEMS);
  expect(m2c(['batch', path('in'), '-l', 'D,K', '-d', 'vary', '--translate', path('out')]).code).toBe(0);
  expect(readFileSync(path('out/K-varying/deep/four.p'), 'utf8')).toContain(
    'relational translation of four for K with varying',
  );
  expect(m2c(['batch', path('in'), '-l', 'D', '--translate', path('in')]).stderr).toContain('is an input');
});

test('--translate replaces only translations', () => {
  const path = scratch({ ...PROBLEMS, 'out/t.p': 'mine' });
  expect(m2c(['batch', path('in'), '-l', 'D', '--translate', path('out')])).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('1 of 2'),
  });
  expect(readFileSync(path('out/t.p'), 'utf8')).toBe('mine');
});

test("check verifies the certificates in a batch's results", () => {
  const path = scratch(PROBLEMS);
  batch(path, '-l', 'K,T', '--proof', '--model', '--out', path('r.jsonl'));
  const { code, stdout } = m2c(['check', path('in/t.p'), path('r.jsonl')]);
  expect([code, stdout.match(/Verified/g).length]).toEqual([0, 2]);
});

// Times whole m2c processes: start-up, the time limit, and the translation of large inputs.
// Usage: node scripts/process-timings.js [startup] [deadline] [large]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'm2c-'));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(args) {
  const start = performance.now();
  const { stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return { seconds: (performance.now() - start) / 1000, stderr };
}

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function startup() {
  const commands = {
    'node -e 0': ['-e', '0'],
    translate: ['dist/m2c.cjs', 'examples/barcan.p', '-l', 'S5'],
    prove: [
      'dist/m2c.cjs',
      'prove',
      'examples/barcan.p',
      '-l',
      'S4',
      '-d',
      'constant',
      '--engine',
      'connection',
    ],
    'prove, auto': ['dist/m2c.cjs', 'prove', 'examples/barcan.p', '-l', 'S4', '-d', 'constant'],
  };
  // In turns, so that noise falls on all alike.
  const rounds = Array.from({ length: 21 }, () => Object.values(commands).map((args) => timed(args).seconds));
  const medians = Object.keys(commands).map((_, column) => median(rounds.map((round) => round[column])));
  Object.keys(commands).forEach((name, column) => {
    console.log(
      `${name}: ${(1000 * medians[column]).toFixed(0)} ms, ${(medians[column] / medians[0]).toFixed(2)} times node`,
    );
  });
}

function deadline() {
  const formula = '(∀x∃y r(x,y) ∧ ∀x¬r(x,x) ∧ ∀x,y,z (r(x,y) ∧ r(y,z) → r(x,z))) → □∃x∀y (r(x,y) ∧ ¬r(y,x))';
  for (const engine of ['models,nonclausal', 'models,e']) {
    const args = ['dist/m2c.cjs', 'prove', '-e', formula, '-l', 'S4', '-t', '2', '--engine', engine];
    const overruns = Array.from({ length: 3 }, () => timed(args).seconds - 2);
    console.log(`${engine}: ends at most ${Math.max(...overruns).toFixed(2)} s after the limit`);
  }
}

function large() {
  const body = (n) =>
    `(#box : (! [X] : (holds${n % 997}(X, c${n % 101}) => (#dia : (? [Y] : (near(X, f(Y)) & ~ holds${n % 991}(Y, X)))))))`;
  const repeated = (bytes, make) =>
    Array.from({ length: bytes / make(500).length }, (_, n) => make(n)).join('');
  const inputs = {
    'many axioms': (bytes) => repeated(bytes, (n) => `qmf(a${n}, axiom, ${body(n)}).\n`),
    'one formula': (bytes) => `qmf(a, axiom, ${repeated(bytes, (n) => `${body(n)} &\n`)} p).\n`,
  };
  const probe = saved(
    'probe.cjs',
    "process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))",
  );
  for (const [name, make] of Object.entries(inputs)) {
    for (const logic of ['S5', 'S4']) {
      const [small, big] = [1e6, 1e7].map((bytes) =>
        timed(['-r', probe, 'dist/m2c.cjs', saved('in.p', make(bytes)), '-l', logic, '-d', 'varying']),
      );
      const megabytes = Number(/peak (\d+)/.exec(big.stderr)[1]) / 1024;
      const times = `1 MB in ${small.seconds.toFixed(2)} s, 10 MB in ${big.seconds.toFixed(2)} s`;
      console.log(
        `${name}, ${logic}: ${times} (${(big.seconds / small.seconds).toFixed(1)} times), ${megabytes.toFixed(0)} MB`,
      );
    }
  }
}

const parts = { startup, deadline, large };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) parts[name]();
rmSync(folder, { recursive: true });

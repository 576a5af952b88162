// For each family of the Logics Workbench benchmark, the largest instance solved in 10 s on one core, found by bisection.
// Usage: node scripts/lwb.js FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { parse, prove } from '../dist/index.js';

const [folder] = process.argv.slice(2);

async function solves(family, size, engine) {
  const { status } = await prove(parse(readFileSync(join(folder, family, `${size}.p`))), {
    engine,
    jobs: 1,
    timeLimit: 10,
  });
  const [right, wrong] = family.endsWith('_p')
    ? ['Theorem', 'CounterSatisfiable']
    : ['CounterSatisfiable', 'Theorem'];
  if (status === wrong) throw new Error(`${engine} is wrong on ${family}/${size}.p`);
  return status === right;
}

async function largest(family, engine) {
  if (await solves(family, 20, engine)) return 20;
  let [solved, failed] = [0, 20];
  while (failed - solved > 1) {
    const size = (solved + failed) >> 1;
    if (await solves(family, size, engine)) solved = size;
    else failed = size;
  }
  return solved;
}

const row = async (family) =>
  `| ${family} | ${await largest(family, 'bundled')} | ${await largest(family, 'e')} |`;
console.log((await pLimit(2).map(readdirSync(folder).sort(), row)).join('\n'));

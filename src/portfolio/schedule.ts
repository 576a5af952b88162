import type { Engine } from '../engines/engine.js';
import type { BundledName } from '../engines/names.js';
import { ENGINES, type StrategyOf } from '../engines/registry.js';
import { range } from '../logic/collections.js';
import type { Question } from '../logic/question.js';

/** An engine with a strategy, and its share of the time. */
export type Attempt = {
  [Name in BundledName]: { readonly engine: Name; readonly strategy: StrategyOf<Name>; readonly share: number };
}[BundledName];

export function schedule(question: Question, engines: readonly BundledName[], jobs: number): Attempt[] {
  const all: Attempt[] = [
    { engine: 'propositional', share: 8, strategy: {} },
    { engine: 'connection', share: 2, strategy: { worlds: 'prefix', form: 'multiplied', cut: 'inner', start: 'goal' } },
    { engine: 'models', share: 4, strategy: {} },
    { engine: 'nonclausal', share: 1, strategy: { worlds: 'prefix', cut: 'inner', start: 'goal' } },
    { engine: 'saturation', share: 2, strategy: { worlds: 'prefix', form: 'multiplied', selection: 'always', focus: 'goal' } },
    { engine: 'saturation', share: 1, strategy: { worlds: 'relational', form: 'multiplied', selection: 'always', focus: 'goal' } },
    { engine: 'connection', share: 1, strategy: { worlds: 'relational', form: 'multiplied', cut: 'none', start: 'goal' } },
    { engine: 'propositional', share: 1, strategy: { individuals: 1 } },
  ];
  return all.filter(({ engine, strategy }) => engines.includes(engine) && (ENGINES[engine] as Engine<Attempt['strategy']>).supports(question, strategy));
}

/** Deals the attempts out to at most `jobs` threads, so that their shares are about even. */
export function spread(attempts: readonly Attempt[], jobs: number): Attempt[][] {
  const lanes = range(Math.min(jobs, attempts.length)).map(() => ({ attempts: [] as Attempt[], load: 0 }));
  for (const attempt of attempts) {
    const lane = lanes.reduce((lightest, each) => (each.load < lightest.load ? each : lightest));
    lane.attempts.push(attempt);
    lane.load += attempt.share;
  }
  return lanes.map((lane) => lane.attempts);
}

export function describeStrategy({ strategy }: Attempt): string {
  const words = Object.entries(strategy).map(([key, value]) => `${key} ${typeof value === 'object' ? Object.values(value).join('/') : value}`);
  return words.join(', ') || 'default';
}

import { expect, test, vi } from 'vitest';
import { BUNDLED_ENGINES } from '../../src/engines/names.ts';
import { ENGINES } from '../../src/engines/registry.ts';
import { Lane } from '../../src/portfolio/lane.ts';
import { Race } from '../../src/portfolio/race.ts';
import { schedule, spread } from '../../src/portfolio/schedule.ts';
import { questionOf } from '../support/cross-check.js';

const wishes = { proof: false, model: false };

test.each([1, 2, 7, 40])('the schedule fills exactly %i cores', (jobs) => {
  const question = questionOf('∀x[]p(x) -> []p(c)', { logic: 'S4' });
  expect(
    spread(schedule(question, BUNDLED_ENGINES, jobs), jobs).filter((lane) => lane.length > 0),
  ).toHaveLength(jobs);
});

test('a certificate that fails its check never becomes a verdict', () => {
  const question = questionOf('p -> p');
  const lie = {
    isSatisfiable: true,
    model: {
      worlds: 1,
      relations: [],
      sorts: [],
      functions: [],
      predicates: [{ name: 'p', argumentSorts: [], holds: [] }],
    },
  };
  vi.spyOn(ENGINES.models, 'search').mockReturnValueOnce({ next: () => ({ done: true, value: lie }) });
  const lane = new Lane(question, schedule(question, ['models', 'connection'], 1), wishes, 2 ** 20);
  while (!lane.isOver) lane.runSlice();
  expect(lane.ending()).toMatchObject({
    finding: { isSatisfiable: false },
    warnings: [expect.stringContaining('the checker rejects')],
  });
});

test('a worker that runs out of memory loses only the attempt that it was running', async () => {
  const question = questionOf('p -> p');
  const given = [];
  const pool = {
    heapMegabytes: 100,
    async run({ request }, _stop, control) {
      given.push(request.attempts);
      control.attempt = 1;
      return given.length === 1 ? { death: { code: 'ERR_WORKER_OUT_OF_MEMORY' } } : { reply: {} };
    },
  };
  const engines = { bundled: BUNDLED_ENGINES, external: [] };
  const race = await new Race(question, {
    engines,
    jobs: 1,
    deadline: Infinity,
    wishes,
    pool,
    hasHeadStart: false,
  }).run();
  expect(race.ranOutOfMemory).toBe(true);
  expect(given[1]).toEqual(given[0].toSpliced(1, 1));
});

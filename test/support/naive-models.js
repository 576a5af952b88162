// An oracle that shares no code with the product: it tries small Kripke models one by one.
import { formulaText } from './random-problems.js';

const upTo = (count) => [...Array(count).keys()];

const CONDITIONS = {
  D: (sees, worlds) => worlds.every((u) => worlds.some((v) => sees(u, v))),
  T: (sees, worlds) => worlds.every((u) => sees(u, u)),
  B: (sees, worlds) => worlds.every((u) => worlds.every((v) => !sees(u, v) || sees(v, u))),
  4: (sees, worlds) =>
    worlds.every((u) => worlds.every((v) => worlds.every((w) => !sees(u, v) || !sees(v, w) || sees(u, w)))),
  5: (sees, worlds) =>
    worlds.every((u) => worlds.every((v) => worlds.every((w) => !sees(u, v) || !sees(u, w) || sees(v, w)))),
};
const DEFINING_AXIOMS = { B: 'TB', S4: 'T4', S5: 'T5' };

const frames = new Map();

/** Every relation on so many worlds that suits the logic. */
export function relationsFor(logic, count) {
  const key = `${logic} ${count}`;
  if (!frames.has(key)) {
    const axioms = [...(DEFINING_AXIOMS[logic] ?? logic.replace('K', ''))];
    const all = upTo(2 ** (count * count)).map((bits) => (u, v) => ((bits >> (u * count + v)) & 1) === 1);
    frames.set(
      key,
      all.filter((sees) => axioms.every((axiom) => CONDITIONS[axiom](sees, upTo(count)))),
    );
  }
  return frames.get(key);
}

/** Thrown by a table that is asked for a cell that has no value yet. */
class Undecided {
  constructor(key, choices) {
    Object.assign(this, { key, choices });
  }
}

function isTrue([operator, ...parts], world, bound, model) {
  const value = (term) => {
    if (typeof term === 'number' && bound.length > 0) return bound[bound.length - 1 - (term % bound.length)];
    const [name, ...args] = typeof term === 'number' ? ['c'] : term;
    return model.apply(name, args.map(value), world);
  };
  const here = (part) => isTrue(part, world, bound, model);
  if (operator === '~') return !here(parts[0]);
  if (operator === '&') return here(parts[0]) && here(parts[1]);
  if (operator === '|') return here(parts[0]) || here(parts[1]);
  if (operator === '=>') return !here(parts[0]) || here(parts[1]);
  if (operator === '<=>') return here(parts[0]) === here(parts[1]);
  const test = operator === '#box' || operator === '!' ? 'every' : 'some';
  if (operator.startsWith('#'))
    return model.successors(parts[0], world)[test]((next) => isTrue(parts[1], next, bound, model));
  if (operator === '!' || operator === '?')
    return model.domain(world)[test]((each) => isTrue(parts[0], world, [...bound, each], model));
  return operator === '=' && model.hasIdentity
    ? value(parts[0]) === value(parts[1])
    : model.holds(operator, parts.map(value), world);
}

/** Whether some model with these numbers of worlds and individuals refutes the problem. Gives up after `budget` tries. */
export function hasSmallCountermodel(
  { axioms, conjecture, semantics },
  worldCount,
  individualCount,
  budget = 3000,
) {
  const text = [conjecture, ...axioms.map(({ formula }) => formula)]
    .map((formula) => formulaText(formula))
    .join(' ');
  const indices = ['', 'i', 'j'].filter((index) =>
    new RegExp(`#(box|dia)${index ? `\\(${index}\\)` : ' '}`).test(text),
  );
  const logicOf = (index) => semantics.modalities[index] ?? semantics.logic;
  const isOneS5 = indices.length <= 1 && logicOf(indices[0]) === 'S5';
  const kind = isOneS5 && semantics.domain !== 'varying' ? 'constant' : semantics.domain;
  const [worlds, individuals] = [upTo(worldCount), upTo(individualCount)];
  const cells = new Map();
  const cell = (key, choices) => {
    if (!cells.has(key)) throw new Undecided(key, choices);
    return cells.get(key);
  };
  const model = {
    hasIdentity: semantics.equality === 'identity',
    successors(index, world) {
      const relations = relationsFor(logicOf(index), worldCount);
      return worlds.filter((next) => relations[cell(`relation ${index}`, relations.length)](world, next));
    },
    domain: (world) =>
      kind === 'constant'
        ? individuals
        : individuals.filter((each) => ((cell(`domain ${world}`, 2 ** individualCount - 1) + 1) >> each) & 1),
    apply: (name, args, world) =>
      cell(`${name} ${args} ${semantics.designation === 'flexible' ? world : ''}`, individualCount),
    holds: (name, args, world) => cell(`${name} ${args} in ${world}`, 2) === 1,
  };
  const isLawful = (world) => {
    const here = model.domain(world);
    const keepsDomains = indices
      .flatMap((index) => model.successors(index, world))
      .every((next) => {
        const [smaller, larger] =
          kind === 'decreasing' ? [model.domain(next), here] : [here, model.domain(next)];
        return kind === 'varying' || smaller.every((each) => larger.includes(each));
      });
    const values = () => [
      ...['c', 'd']
        .filter((name) => new RegExp(`\\b${name}\\b`).test(text))
        .map((name) => model.apply(name, [], world)),
      ...(text.includes('f(') ? here.map((each) => model.apply('f', [each], world)) : []),
    ];
    return keepsDomains && (semantics.terms === 'global' || values().every((value) => here.includes(value)));
  };
  const refutes = () =>
    !isTrue(conjecture, 0, [], model) &&
    axioms.every(({ formula, isGlobal }) =>
      (isGlobal ? worlds : [0]).every((world) => isTrue(formula, world, [], model)),
    ) &&
    worlds.every(isLawful);
  let tries = 0;
  const search = () => {
    if (++tries > budget) return false;
    try {
      return refutes();
    } catch (undecided) {
      if (!(undecided instanceof Undecided)) throw undecided;
      const isFound = upTo(undecided.choices).some((choice) => cells.set(undecided.key, choice) && search());
      cells.delete(undecided.key);
      return isFound;
    }
  };
  return search();
}

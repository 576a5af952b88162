// An oracle that shares no code with the product: it tries small Kripke models one by one.
import { DISTINCT_OBJECTS, FUNCTIONS, resolveVariable, symbolsOf, THING, TOOL } from './problem-text.js';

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
    const resolved = Array.isArray(term) ? term : resolveVariable(term, bound);
    if (!Array.isArray(resolved)) return resolved.individual;
    const [name, ...args] = resolved;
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
    return model
      .domain(parts[0], world)
      [test]((individual) => isTrue(parts[1], world, [...bound, { sort: parts[0], individual }], model));
  return operator === '=' && model.hasIdentity
    ? value(parts[0]) === value(parts[1])
    : model.holds(operator, parts.map(value), world);
}

/** Whether some model with these numbers of worlds and individuals refutes the problem. Gives up after `budget` tries. */
export function hasSmallCountermodel(problem, worldCount, individualCount, budget = 3000) {
  const { axioms, conjecture, semantics, isTyped } = problem;
  const symbols = symbolsOf(problem);
  const indices = ['', 'i', 'j'].filter((index) =>
    ['#box', '#dia'].some((operator) => symbols.has(index ? `${operator}(${index})` : operator)),
  );
  const objects = DISTINCT_OBJECTS.filter((name) => symbols.has(name));
  if (objects.length > individualCount) return false;
  const functions = [...Object.keys(FUNCTIONS).filter((name) => symbols.has(name)), ...objects];
  const signatureOf = (name) => FUNCTIONS[name] ?? [THING];
  const logicOf = (index) => semantics.modalities[index] ?? semantics.logic;
  const isOneS5 = indices.length <= 1 && logicOf(indices[0]) === 'S5';
  const kind = isOneS5 && semantics.domain !== 'varying' ? 'constant' : semantics.domain;
  const worlds = upTo(worldCount);
  const cells = new Map();
  const cell = (key, choices) => {
    if (!cells.has(key)) throw new Undecided(key, choices);
    return cells.get(key);
  };
  const sizeOf = (sort) => (sort === TOOL ? cell('tools', individualCount) + 1 : individualCount);
  const model = {
    hasIdentity: semantics.equality === 'identity',
    successors(index, world) {
      const relations = relationsFor(logicOf(index), worldCount);
      return worlds.filter((next) => relations[cell(`relation ${index}`, relations.length)](world, next));
    },
    domain(sort, world) {
      const size = sizeOf(sort);
      const exists = (each) => ((cell(`domain ${sort} ${world}`, 2 ** size - 1) + 1) >> each) & 1;
      return kind === 'constant' ? upTo(size) : upTo(size).filter(exists);
    },
    apply(name, args, world) {
      if (objects.includes(name)) return objects.indexOf(name);
      const key = `${name} ${args} ${semantics.designation === 'flexible' ? world : ''}`;
      return cell(key, sizeOf(signatureOf(name).at(-1)));
    },
    holds: (name, args, world) => cell(`${name} ${args} in ${world}`, 2) === 1,
  };
  const keepsDomains = (sort, world) =>
    indices
      .flatMap((index) => model.successors(index, world))
      .every((next) => {
        const [smaller, larger] = kind === 'decreasing' ? [next, world] : [world, next];
        return model.domain(sort, smaller).every((each) => model.domain(sort, larger).includes(each));
      });
  const isLocal = (name, world) => {
    const sorts = signatureOf(name);
    const argumentLists = sorts.length > 1 ? model.domain(sorts[0], world).map((each) => [each]) : [[]];
    return argumentLists.every((args) =>
      model.domain(sorts.at(-1), world).includes(model.apply(name, args, world)),
    );
  };
  const isLawful = (world) =>
    (kind === 'varying' || (isTyped ? [THING, TOOL] : [THING]).every((sort) => keepsDomains(sort, world))) &&
    (semantics.terms === 'global' || functions.every((name) => isLocal(name, world)));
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

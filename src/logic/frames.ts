/** The modal axioms that name a frame condition. */
export type FrameAxiom = 'D' | 'T' | 'B' | '4' | '5';

/** Each logic of the modal cube with every axiom that holds in it. Weaker logics come first. */
const AXIOMS = {
  K: '',
  KB: 'B',
  K4: '4',
  K5: '5',
  K45: '45',
  KB5: 'B45',
  D: 'D',
  DB: 'DB',
  D4: 'D4',
  D5: 'D5',
  D45: 'D45',
  T: 'DT',
  B: 'DTB',
  S4: 'DT4',
  S5: 'DTB45',
} as const;

export type Logic = keyof typeof AXIOMS;
export const LOGICS = Object.keys(AXIOMS) as readonly Logic[];

export function has(logic: Logic, axiom: FrameAxiom): boolean {
  return AXIOMS[logic].includes(axiom);
}

/** Whether every theorem of `weaker` is one of `stronger`. */
export function isSublogic(weaker: Logic, stronger: Logic): boolean {
  return [...AXIOMS[weaker]].every((axiom) => AXIOMS[stronger].includes(axiom));
}

/** The weakest logic with all the given axioms. M is another name for T. */
export function logicWithAxioms(axioms: string): Logic {
  const wanted = [...axioms.replaceAll('K', '').replaceAll('M', 'T')];
  return LOGICS.find((logic) => wanted.every((axiom) => AXIOMS[logic].includes(axiom))) as Logic;
}

/** Reads a logic's name, or a spelling by axioms such as KD45. */
export function logicNamed(name: string): Logic | undefined {
  const upper = name.toUpperCase();
  if (Object.hasOwn(AXIOMS, upper)) return upper as Logic;
  return /^[KDTM][DTMB45]*$/.test(upper) ? logicWithAxioms(upper) : undefined;
}

export type Edge = readonly [from: number, to: number];

/** A frame condition as a rule over worlds 0, 1, 2: where the premises are edges, so is the conclusion. */
export interface FrameRule {
  readonly name: string;
  readonly worlds: number;
  readonly premises: readonly Edge[];
  readonly conclusion: Edge;
}

// biome-ignore format: a table reads best with one row a line
const RULES: readonly (FrameRule & { axiom: FrameAxiom })[] = [
  { axiom: 'T', name: 'reflexive', worlds: 1, premises: [], conclusion: [0, 0] },
  { axiom: 'B', name: 'symmetric', worlds: 2, premises: [[0, 1]], conclusion: [1, 0] },
  { axiom: '4', name: 'transitive', worlds: 3, premises: [[0, 1], [1, 2]], conclusion: [0, 2] },
  { axiom: '5', name: 'euclidean', worlds: 3, premises: [[0, 1], [0, 2]], conclusion: [1, 2] },
];

/** The conditions of a logic other than seriality, which is no such rule. */
export function frameRules(logic: Logic): FrameRule[] {
  // Symmetry and transitivity make a relation euclidean.
  return RULES.filter(({ axiom }) => has(logic, axiom) && !(axiom === '5' && has(logic, 'B')));
}

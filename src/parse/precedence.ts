import { and, type Formula, not, or } from '../logic/formula.js';

/** The binary connectives from the loosest to the tightest. All group to the right. */
const LEVELS: readonly (readonly string[])[] = [
  ['<=>', '<~>'],
  ['=>', '<='],
  ['|', '~|'],
  ['&', '~&'],
];

const BUILDERS: Record<string, (left: Formula, right: Formula) => Formula> = {
  '<=>': (left, right) => ({ kind: 'iff', left, right }),
  '<~>': (left, right) => not({ kind: 'iff', left, right }),
  '=>': (left, right) => ({ kind: 'implies', left, right }),
  '<=': (left, right) => ({ kind: 'implies', left: right, right: left }),
  '|': (left, right) => or([left, right]),
  '~|': (left, right) => not(or([left, right])),
  '&': (left, right) => and([left, right]),
  '~&': (left, right) => not(and([left, right])),
};

export function isAssociative(connective: string): boolean {
  return connective === '&' || connective === '|';
}

/** Groups operands that are joined by connectives without brackets. */
export function groupByPrecedence(operands: readonly Formula[], connectives: readonly string[]): Formula {
  const groupRange = (first: number, last: number, level: number): Formula => {
    if (first === last) return operands[first];
    const parts: Formula[] = [];
    const joints: string[] = [];
    let start = first;
    for (let position = first; position <= last; position++) {
      if (position < last && !LEVELS[level].includes(connectives[position])) continue;
      parts.push(groupRange(start, position, level + 1));
      if (position < last) joints.push(connectives[position]);
      start = position + 1;
    }
    return join(parts, joints);
  };
  return operands.length === 2
    ? BUILDERS[connectives[0]](operands[0], operands[1])
    : groupRange(0, connectives.length, 0);
}

/** Folds from the right, keeping each run of `&` or `|` flat. */
function join(parts: readonly Formula[], joints: readonly string[]): Formula {
  let result = parts[joints.length];
  for (let end = joints.length; end > 0; ) {
    const joint = joints[end - 1];
    let start = end - 1;
    while (isAssociative(joint) && start > 0 && joints[start - 1] === joint) start--;
    if (isAssociative(joint)) result = (joint === '&' ? and : or)([...parts.slice(start, end), result]);
    else result = BUILDERS[joint](parts[start], result);
    end = start;
  }
  return result;
}

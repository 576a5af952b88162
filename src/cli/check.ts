import { UsageError } from '../logic/errors.js';
import { oneLine } from '../logic/names.js';
import type { Result } from '../logic/result.js';
import { describeSemantics } from '../logic/semantics.js';
import { readText } from '../parse/files.js';
import { fileError } from '../parse/source.js';
import { asResult, recheck } from '../portfolio/recheck.js';
import { readProblem } from './input.js';
import { EXIT, print } from './terminal.js';

export async function run(files: readonly string[], { expression }: { expression?: string }): Promise<void> {
  if (files.length !== (expression === undefined ? 2 : 1)) {
    throw new UsageError('check takes a problem (a file, or a formula with -e) and then one result file');
  }
  const problem = await readProblem({ file: files.at(-2), expression });
  const result = readResult(files.at(-1) as string);
  const outcome = await recheck(problem, result);
  process.exitCode = outcome.accepted ? EXIT.answered : EXIT.noAnswer;
  if (!outcome.accepted) return print(`% Rejected: ${outcome.reason}.\n`);
  const claim = `${problem.name} is ${result.status} in ${describeSemantics(result)}`;
  print(`% Verified: the ${result.model ? 'model' : 'proof'} shows that ${oneLine(claim)}.\n`);
}

function readResult(path: string): Result {
  try {
    return asResult(JSON.parse(readText(path)), path);
  } catch (error) {
    throw error instanceof SyntaxError
      ? fileError(path, `this is not one JSON object (${error.message})`)
      : error;
  }
}

import { pose } from '../logic/question.js';
import { readSemantics, type SemanticsOptions } from '../logic/semantics.js';
import { translationDocument } from '../translate/document.js';
import { readProblem } from './input.js';
import { deliver, protectInputs } from './output.js';
import { warn } from './terminal.js';

interface Options extends SemanticsOptions {
  readonly expression?: string;
  readonly translation?: string;
  readonly output?: string;
}

export async function run(file: string | undefined, options: Options): Promise<void> {
  const overrides = readSemantics(options);
  protectInputs([options.output], [file]);
  const problem = await readProblem({ file, expression: options.expression });
  const posed = pose(problem, overrides);
  for (const warning of posed.warnings) warn(warning);
  deliver(options.output, translationDocument(problem.name, posed, options.translation));
}

import { oneLine } from '../logic/names.js';
import type { Posed } from '../logic/question.js';
import { describeSemantics } from '../logic/semantics.js';
import { choose } from '../logic/suggest.js';
import { writeFof } from './fof.js';
import { chooseMethod, TRANSLATIONS } from './translate.js';

/** How every translation starts. */
export const DOCUMENT_MARK = '% m2c:';

/** A translation as users get it: FOF under a comment that names the semantics. */
export function translationDocument(name: string, posed: Posed, wish = 'auto'): string {
  const method = chooseMethod(posed.question, choose('translation', wish, TRANSLATIONS));
  const heading = oneLine(
    `${DOCUMENT_MARK} the ${method} translation of ${name} for ${describeSemantics(posed.semantics)}`,
  );
  return `${heading}\n${writeFof(posed.question, method).text}`;
}

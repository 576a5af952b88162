# MleanCoP's Prolog syntax: one fact f(Formula), with # for box and * for diamond.
@preprocessor module
@{%
import * as syntax from '../syntax.js';
const tokens = { has: () => true };
%}
@lexer tokens
@include "terms.ne"

fact -> %name "(" chain ")" "."               {% ([, , formula]) => syntax.chain(formula) %}

# A comma is the conjunction, except between the arguments of a term.
chain -> chain "," unit                       {% syntax.append %}

unit -> %quantifier %name ":" unit            {% ([quantifier, name, , body]) => syntax.quantified(quantifier, [{ name: syntax.name(name) }], body) %}
      | %operator unit                        {% ([operator, body]) => syntax.prefixed(operator, body) %}
      | %operator term ":" unit               {% ([operator, index, , body]) => syntax.prefixed(operator, body, index) %}
      | %operator term "^" %name ":" unit     {% ([operator, index, , logic, , body]) => syntax.prefixed(operator, body, index, syntax.name(logic)) %}

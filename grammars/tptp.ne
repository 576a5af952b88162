# The TPTP family: qmf, fof, cnf and tff with NX0's modal operators, and formulas typed on the command line.
# The reader picks a start symbol for each statement from its first words.
@preprocessor module
@{%
import * as syntax from '../syntax.js';
const tokens = { has: () => true };
%}
@lexer tokens
@include "terms.ne"

formulaStatement -> head chain annotations ")" "."        {% ([, formula]) => syntax.chain(formula) %}
typeStatement    -> head declaration annotations ")" "."  {% ([, declaration]) => declaration %}
logicStatement   -> head setting annotations ")" "."      {% ([, setting]) => setting %}
tpiStatement     -> head value annotations ")" "."        {% ([, value]) => value %}
includeStatement -> %name "(" %name ")" "."               {% ([, , path]) => ({ path }) %}
                  | %name "(" %name "," value ")" "."     {% ([, , path, , selection]) => ({ path, selection }) %}
expression       -> chain                                 {% id %}
                  | chain "."                             {% id %}

head -> %name "(" %name "," %name ","
      | %name "(" %name "," %name "-" %name ","

unit -> %quantifier "[" variables "]" ":" unit  {% ([quantifier, , variables, , , body]) => syntax.quantified(quantifier, syntax.array(variables), body) %}
      | %operator operand                       {% ([operator, { index, body }]) => syntax.prefixed(operator, body, index) %}
      | %openIndex term closeIndex applied      {% ([operator, index, , body]) => syntax.prefixed(operator, body, index) %}
      | "{" connective "}" applied              {% ([, { operator, index }, , body]) => syntax.prefixed(operator, body, index) %}
      | %short applied                          {% ([operator, body]) => syntax.prefixed(operator, body) %}
      | %binder scope                           {% ([binder, body]) => syntax.bound(binder, body) %}

operand    -> ":" unit                    {% ([, body]) => ({ body }) %}
            | "(" term ")" ":" unit       {% ([, index, , , body]) => ({ index, body }) %}
closeIndex -> "]" | ">"
connective -> %name                       {% ([operator]) => ({ operator }) %}
            | %name "(" "#" term ")"      {% ([operator, , , index]) => ({ operator, index }) %}
applied    -> unit                        {% id %}
            | "@" unit                    {% ([, body]) => body %}
scope      -> unit                        {% id %}
            | ("." | ":") unit            {% ([, body]) => body %}

variables -> variable                     {% syntax.list %}
           | variables "," variable       {% syntax.append %}
variable  -> %name                        {% ([name]) => ({ name: syntax.name(name) }) %}
           | %name ":" type               {% ([name, , type]) => ({ name: syntax.name(name), type }) %}

declaration -> %name ":" type             {% ([name, , type]) => ({ name: syntax.name(name), type }) %}
             | "(" declaration ")"        {% ([, declaration]) => declaration %}
type        -> factor                     {% id %}
             | factors ">" type           {% ([from, arrow, to]) => syntax.arrowType(syntax.array(from), arrow, to) %}
factors     -> factor                     {% syntax.list %}
             | factors "*" factor         {% syntax.append %}
factor      -> term                       {% id %}
             | "(" type ")"               {% ([, type]) => type %}
             | "(" factors "*" factor ")" {% ([, factors, , last]) => syntax.productType([...syntax.array(factors), last]) %}

# The values in a logic specification.
setting  -> value                         {% id %}
          | value "==" value              {% syntax.assignment %}
settings -> setting                       {% syntax.list %}
          | settings "," setting          {% syntax.append %}
value    -> %name                         {% ([name]) => syntax.name(name) %}
          | %name "(" settings ")"        {% ([name, , args]) => syntax.name(name, syntax.array(args)) %}
          | "[" "]"                       {% ([open]) => syntax.items(open, []) %}
          | "[" settings "]"              {% ([open, items]) => syntax.items(open, syntax.array(items)) %}
          | "(" settings ")"              {% ([open, items]) => (items.before ? syntax.items(open, syntax.array(items)) : items.item) %}
          | %openIndex term closeIndex    {% ([operator, index]) => syntax.modality(operator, index) %}
          | "{" connective "}"            {% ([, { operator, index }]) => syntax.modality(operator, index) %}
          | %short                        {% ([operator]) => syntax.modality(operator) %}

# Sources and useful information mean nothing to m2c: any tokens will do while their brackets balance.
annotations -> null | "," balanced
balanced    -> piece | balanced piece     {% () => null %}
piece       -> %name | %binary | %equals | %prefix | %quantifier | %operator | %short | %other
             | "," | ":" | "-" | "*" | ">" | "@" | "#" | "==" | "{" | "}"
             | "(" balanced ")" | "[" "]" | "[" balanced "]" | %openIndex term closeIndex

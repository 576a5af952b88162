# Terms, which every input format writes alike. Lists are left-recursive, which Earley parsing reads in linear time.
@lexer tokens

term  -> %name                  {% ([name]) => syntax.name(name) %}
       | %name "(" terms ")"    {% ([name, , args]) => syntax.name(name, syntax.array(args)) %}
terms -> term                   {% syntax.list %}
       | terms "," term         {% syntax.append %}

# Binary connectives are collected flat; src/parse/precedence.ts groups them.
chain -> unit                   {% syntax.list %}
       | chain %binary unit     {% syntax.append %}

unit  -> term                   {% id %}
       | term %equals term      {% syntax.equation %}
       | "(" chain ")"          {% ([, inner]) => syntax.chain(inner) %}
       | %prefix unit           {% ([operator, body]) => syntax.prefixed(operator, body) %}

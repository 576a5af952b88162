/** Clauses over the solver's literals, in the format that CaDiCaL reads. */
export function dimacs(variables, clauses) {
  const lines = clauses.map((clause) =>
    [...clause.map((literal) => (literal & 1 ? -1 : 1) * ((literal >> 1) + 1)), 0].join(' '),
  );
  return `p cnf ${variables} ${clauses.length}\n${lines.join('\n')}\n`;
}

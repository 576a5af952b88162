// Problems whose status follows from the definitions. Each aims at one way in which a prover can go wrong.
const qmf = (conjecture, ...axioms) =>
  [
    ...axioms.map((axiom, at) => `qmf(a${at}, axiom, ${axiom}).`),
    ...(conjecture ? [`qmf(goal, conjecture, ${conjecture}).`] : []),
  ].join('\n');
const sorts = `tff(s, type, coin: $tType). tff(t, type, key: $tType). tff(h, type, heads: coin).
  tff(k1, type, k1: key). tff(k2, type, k2: key). tff(o, type, opens: key > coin).`;
const nested = (depth) => (depth === 0 ? '[]s0' : `([]s${depth} <-> ${nested(depth - 1)})`);
const congruence = [
  '! [X] : same(X,X)',
  '! [X,Y] : (same(X,Y) => same(Y,X))',
  '! [X,Y,Z] : (same(X,Y) & same(Y,Z) => same(X,Z))',
];

const [T, C] = ['Theorem', 'CounterSatisfiable'];

// biome-ignore format: a table reads best with one row a line
export const KNOWN = [
  ['D is not reflexive', '[]rain -> rain', { logic: 'D' }, C],
  ['S5 is reflexive at the empty prefix', '[]rain -> rain', { logic: 'S5' }, T],
  ['K has dead ends', '<>(rain | ~rain)', { logic: 'K' }, C],
  ['prefixes of several lengths', '([][]a & []b & c) -> <>(b & <>a)', { logic: 'D' }, T],
  ['a successor depends on the individual', '∀x<>wins(x) -> <>∀x wins(x)', { logic: 'D' }, C],
  ['a witness depends on the world', '[]∃x wins(x) -> ∃x[]wins(x)', { logic: 'S5' }, C],
  ['each side of an equivalence has both signs', '<>a <-> []a', { logic: 'D' }, C],
  ['nested equivalences stay small', `[](${[...Array(31).keys()].map((n) => `s${n}`).join(' & ')}) -> ${nested(30)}`, { logic: 'D' }, T],
  ['constants exist everywhere', '[]∀x red(x) -> []red(lid(jar))', { logic: 'K', domain: 'varying' }, T],
  ['global terms need not exist', '∀x red(x) -> red(jar)', { logic: 'T', domain: 'varying', terms: 'global' }, C],
  ['a value exists only where its argument does', '∀x([]∀y red(y) -> []red(lid(x)))', { logic: 'S4', domain: 'varying' }, C],
  ['worlds need share no individual', '[]∀x red(x) -> ∃x<>red(x)', { logic: 'D', domain: 'varying' }, C],
  ['a constant is shared by all worlds', '(big(jar) & []∀x red(x)) -> ∃x<>red(x)', { logic: 'D', domain: 'varying' }, T],
  ['equal individuals exist together', '∀x[](∃y x = y & ∀z red(z) -> red(x))', { logic: 'S4', domain: 'varying' }, T],
  ['identity is necessary', 'clark != bruce -> []clark != bruce', { logic: 'K' }, T],
  ['flexible identity is not', 'star = planet -> []star = planet', { logic: 'S5', designation: 'flexible' }, C],
  ['uninterpreted equality is not reflexive', 'a = a', { equality: 'uninterpreted' }, C],
  ['one individual leaves many worlds', '∀x,y x = y -> (<>a -> a)', { logic: 'S5' }, C],
  ['one individual leaves many successors', '∀x,y x = y -> (<>a -> []a)', { logic: 'D' }, C],
  ['one sort may be smaller than another', `${sorts} tff(a, axiom, ! [C: coin] : C = heads). tff(g, conjecture, k1 = k2).`, {}, C],
  ['equality carries across sorts', `${sorts} tff(a, axiom, ! [K: key] : K = k1). tff(g, conjecture, opens(k2) = opens(k1)).`, {}, T],
  ['distinct objects differ', '"x" != "y"', {}, T],
  ['distinct objects count when simplified away', '"x" != "y" -> ∃u,v u != v', {}, T],
  ['distinct objects count under a pure predicate', '[](p("x") & p("y")) -> []∃u,v u != v', { logic: 'S4' }, T],
  ['an object may equal a constant', '"x" != x', {}, C],
  ['qmf axioms are local', qmf('#box : sun', 'sun'), { logic: 'T' }, C],
  ['unless a flag makes them global', qmf('#box : #box : sun', 'sun'), { logic: 'K', assumptions: 'global' }, T],
  ['NX0 axioms are global', 'tff(a, axiom, sun). tff(g, conjecture, [.] sun).', { logic: 'K' }, T],
  ['NX0 hypotheses are local', 'tff(a, hypothesis, sun). tff(g, conjecture, [.] sun).', { logic: 'K' }, C],
  ['all conjectures must hold', 'qmf(c1, conjecture, moon). qmf(c2, conjecture, sun | ~ sun).', {}, C],
  ['no conjecture asks for a model', qmf('', '#box : sun', '~ sun'), { logic: 'D' }, 'Satisfiable'],
  ['no conjecture and no model', qmf('', '#box : sun', '#box : ~ sun'), { logic: 'D' }, 'Unsatisfiable'],
  ['a name at several arities', qmf('#dia : n(n(n), n)', '#box : (n & ! [X] : n(n(X), X))'), { logic: 'D' }, T],
  ['numerals are constants', qmf('? [X] : #box : age(X)', '#box : age(42)'), { logic: 'D' }, T],
  ['numerals may be equal', qmf('1 != 2'), {}, C],
  ['quotes do not make a new symbol', qmf("'sun'('a b')", "sun('a b')"), {}, T],
  ["names like the translation's own", qmf('acc(w0, w0) | exists_in(w0, pre0) | #box : pre(c_sko1)', '#dia : pre(c_sko1)'), { logic: 'T' }, C],
  ['a variable that hides another', qmf('! [X] : #dia : ! [X] : p(X)', '! [X] : #dia : p(X)'), { logic: 'S5' }, C],
  ['spelled-out equality', qmf('p(b)', ...congruence, '! [X,Y] : (same(X,Y) & p(X) => p(Y))', 'same(b,a) & p(a)'), {}, T],
  ['an equivalence that is no congruence', qmf('p(b)', ...congruence, 'same(b,a) & p(a)'), {}, C],
  ['modalities are independent', '#box(i) : #box(j) : a -> #box(j) : #box(i) : a', { logic: 'S5' }, C],
  ['each modality has its own logic', 'f( (# 1^s5: # 2^d: a) => * 2^d: a ).', {}, T],
  ['S5 beside another modality', 'f( (* 1^s5: # 1^s5: # 2^s4: all X: p(X)) => # 1^s5: # 2^s4: # 2^s4: p(c) ).', { domain: 'varying' }, T],
];

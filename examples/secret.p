% Two agents, one who knows (S5) and one who believes (D45). Bob believes that Ann knows the code,
% but it does not follow that she does.
tpi(logic, set_logic, modal([constant, rigid, local], [(ann, s5), (bob, d45)])).

qmf(bob_trusts_ann, axiom, #box(bob) : #box(ann) : code).
qmf(the_code_is_right, axiom, code).
qmf(ann_knows, conjecture, #box(ann) : code).

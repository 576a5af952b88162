% Deontic logic, in TPTP's NX0 format. Promises ought to be kept, and Ada has promised to pay.
tff(semantics, logic, $deontic_modal == [
    $domains == $constant, $designation == $rigid, $terms == $local, $modalities == $modal_system_D ]).

tff(person_type, type, person: $tType).
tff(ada_type, type, ada: person).
tff(promises_type, type, promises: person > $o).
tff(pays_type, type, pays: person > $o).

tff(keep_promises, axiom, ! [P: person] : (promises(P) => {$obligatory} @ (pays(P)))).
tff(ada_promised, hypothesis, promises(ada)).
tff(ada_may_pay, conjecture, {$permissible} @ (pays(ada))).

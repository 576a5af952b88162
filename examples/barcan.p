% The Barcan formula: if everything is necessarily mortal, then necessarily everything is mortal.
% It holds where no new individuals appear in accessible worlds.
qmf(barcan, conjecture, (! [X] : #box : mortal(X)) => #box : (! [X] : mortal(X))).

% The converse Barcan formula, in MleanCoP's syntax. It holds where no individual disappears.
f( (# all X: mortal(X)) => all X: # mortal(X) ).

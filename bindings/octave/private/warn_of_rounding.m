function warn_of_rounding(name, role, x)
% Warns, for the function NAME, of its argument ROLE, which has the class of X.

warning('isprime_fast:inexact', '%s: %s is so large a %s that it may have been rounded. Give it as a uint64.', ...
        name, role, class(x));
end

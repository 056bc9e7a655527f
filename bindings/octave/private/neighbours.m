function p = neighbours(way, x)
% The work of nextprime_fast and prevprime_fast. WAY is 'next' or 'prev'.

name = [way, 'prime_fast'];
if ~isnumeric(x) || ~isreal(x)
    error('isprime_fast:usage', '%s: X must be real and numeric.', name);
end
x = full(x);
bad = find(~isfinite(x) | fix(x) ~= x, 1);
if ~isempty(bad)
    error('isprime_fast:usage', '%s: X(%d) is not an integer.', name, bad);
end

p = isprime_fast_primes(way, uint64(x));
bad = find(p == 0 | p > largest_in(class(x)), 1);
if isempty(bad)
    p = reshape(cast(p, class(x)), size(x));
elseif p(bad) == 0
    error('isprime_fast:overflow', '%s: X(%d) has no such prime from 2 to 2^64.', name, bad);
else
    error('isprime_fast:overflow', '%s: the prime for X(%d), %u, does not fit in %s. Give X as uint64.', ...
          name, bad, p(bad), class(x));
end
end

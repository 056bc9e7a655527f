% Times isprime_fast beside Octave's isprime on the paper's arrays. Run by scripts/bench.
1;

function x = semiprimes ()
  start = bitshift (uint64 (1), 53);
  p = uint64 (primes (sqrt (2^53 + 2e4)));
  p = p(p > 2e7);
  q = (start - mod (start, p)) ./ p + 1;
  near = p .* q <= start + 2e4;
  [p, q] = deal (p(near), q(near));
  x = sort (p(isprime_fast (q)) .* q(isprime_fast (q)))(1:100);
end

function x = first_primes (candidates, count)
  x = candidates(isprime_fast (candidates))(1:count);
end

function [seconds, answers] = best_time (test, x)
  seconds = Inf;
  start = tic ();
  do
    call_start = tic ();
    answers = test (x);
    seconds = min (seconds, toc (call_start));
  until toc (start) > 1
end

rand ("state", 1);
randn ("state", 1);
warning ("off", "isprime_fast:inexact");
normal = @(mean, deviation, count) max (0, round (mean + deviation * randn (1, count)));
top = intmax ("uint64");
arrays = {
  "1..10^7, double", @() [1:1e7]
  "the Unix seconds of 2021, double", @() [1609477200:1641013200]
  "200 primes, int16", @() first_primes (randi ([2^14, 2^15 - 1], 1, 1e4, "int16"), 200)
  "10^6 random, int32", @() randi (2^31 - 1, 1, 1e6, "int32")
  "10^6 primes near 2^16, double", @() first_primes (normal (2^16, 2^13, 1.3e7), 1e6)
  "10^5 odd near 2^32, double", @() 2 * normal (2^31, 2^29, 1e5) + 1
  "1,000 near 2^53, double", @() normal (2^53, 2^51, 1000)
  "one 52-bit prime 1,000 times, double", @() repmat (2^52 - 47, 1, 1000)
  "100 semiprimes above 2^53, uint64", @() semiprimes ()
  "the 100 largest primes, uint64", @() first_primes (top - uint64 (0:9999), 100)
  "the 5,000 largest odd, uint64", @() top - uint64 (0:2:9999)
};

for row = 1:rows (arrays)
  x = arrays{row, 2} ();
  [ours, answers] = best_time (@isprime_fast, x);
  [theirs, expected] = best_time (@isprime, x);
  assert (isequal (answers, expected));
  speed_ups(row) = theirs / ours;
end
least = min (speed_ups);
two_digits = @(x) str2double (sprintf ("%.2g", x));
printf ("On the paper's arrays, `isprime_fast` is from %g to %g times as fast as Octave's `isprime`.\n", two_digits (least), two_digits (max (speed_ups)));

x = randi ([2^47, 2^48], 1, 1e4);
few = x(1:100);
each = @(f) @(x) arrayfun (f, x, "UniformOutput", false);
[theirs, expected] = best_time (each (@factor), few);
[singly, answers] = best_time (each (@factor_fast), few);
assert (isequal (answers, expected));
together = best_time (@(x) nthargout (1:2, @factor_fast, x), x) / 100;
printf ("On random 48-bit values, `factor_fast` is %g times as fast as `factor` one at a time, and %g times as an array.\n", ...
        two_digits (theirs / singly), two_digits (theirs / together));

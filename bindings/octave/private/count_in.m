function count = count_in(range)
% The number of primes in a range from read_range, or in an empty one.

count = 0;
most = 2^20;
while ~isempty(range)
    start = tic;
    [found, range] = isprime_fast_primes('count', range, most);
    count = count + found;
    most = next_slice(most, toc(start));
end
end

function result = in_steps(job, name, role, x)
% The work of nthprime_fast (JOB is 'nth') and primepi_fast ('pi'). Ctrl-C takes effect between the steps.

bits = round(log2(double(largest_in(class(x)))));
values = uint64(floor(x));
state = [];
done = false;
while ~done
    [state, done, fits] = isprime_fast_primes(job, values, bits, state);
    if ~fits
        [~, bad] = max(x(:));
        if bits == 64
            error('isprime_fast:overflow', '%s: %s(%d) is more than the number of primes below 2^64.', name, role, bad);
        end
        error('isprime_fast:overflow', '%s: the result for %s(%d) does not fit in %s. Give %s as uint64.', ...
              name, role, bad, class(x), role);
    end
end
result = reshape(cast(state, class(x)), size(x));
end

function p = nextprime_fast(x)
% NEXTPRIME_FAST  The least prime that is at least each entry.
%
%   P = nextprime_fast(X) has the size and class of X, whose entries are integers.
%   A prime is its own neighbour. Where there is no such prime, or the class of X
%   cannot hold it, isprime_fast:overflow is raised.
%
%   See also PREVPRIME_FAST, ISPRIME_FAST.

p = neighbours('next', x);
end

function [range, kind] = read_range(name, varargin)
% Checks the arguments ([FIRST,] LAST[, STEP]) of the function NAME. RANGE is uint64([first, last,
% step]) for the terms that are not negative, and KIND is the class for a list of them.

if nargin < 2 || nargin > 4
    error('isprime_fast:usage', '%s: Invalid call. Usage: %s([FIRST,] LAST[, STEP])', name, name);
end
defaults = {[{0}, varargin, {1}], [varargin, {1}], varargin};
given = defaults{nargin - 1};
first = checked(name, 'FIRST', given{1});
last = checked(name, 'LAST', given{2});
step = checked(name, 'STEP', given{3});
if fix(first) ~= first
    error('isprime_fast:usage', '%s: FIRST must be an integer.', name);
elseif fix(step) ~= step || step < 1
    error('isprime_fast:usage', '%s: STEP must be a positive integer.', name);
end

if isinteger(last)
    kind = class(last);
else
    kind = class(first + last);
end

step = uint64(step);
if first < 0
    % In two parts, as the least integer of a class has no opposite.
    magnitude = uint64(-(first + isinteger(first))) + uint64(isinteger(first));
    first = mod(step - mod(magnitude, step), step);
end
range = [uint64(first), uint64(floor(last)), step];
end

function x = checked(name, role, x)
if ~isnumeric(x) || ~isscalar(x) || ~isreal(x) || ~isfinite(x)
    error('isprime_fast:usage', '%s: %s must be a real, finite number.', name, role);
end
x = full(x);
if isfloat(x) && abs(x) >= 2^64
    error('isprime_fast:overflow', '%s: %s is past 2^64 - 1.', name, role);
elseif isfloat(x) && abs(x) > flintmax(class(x))
    warning('isprime_fast:inexact', '%s: %s is so large a %s that it may have been rounded. Give it as a uint64.', ...
            name, role, class(x));
end
end

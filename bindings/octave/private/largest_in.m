function largest = largest_in(kind)
% A class holds every integer up to this uint64, and no larger prime.

if any(strcmp(kind, {'double', 'single'}))
    largest = uint64(flintmax(kind));
else
    largest = uint64(intmax(kind));
end
end

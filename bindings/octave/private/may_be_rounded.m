function tf = may_be_rounded(x)
% True where X is a float so large that its class cannot tell it from the next integer.

if isfloat(x)
    tf = x >= flintmax(class(x));
else
    tf = false;
end
end

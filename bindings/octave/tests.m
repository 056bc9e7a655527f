% Run by scripts/test-bindings, with isprime_fast on the path. Octave's isprime is the oracle.

%!function message = refusal (x)
%!  message = "accepted";
%!  try
%!    isprime_fast (x);
%!  catch failure
%!    assert (failure.identifier, "MATLAB:isprime:InputNotPosInt");
%!    message = regexprep (failure.message, '.*, but ', "");
%!  end
%!endfunction

%!test  # every class, up to its largest value
%! rand ("seed", 1);
%! for name = {"int8", "int16", "int32", "uint8", "uint16", "uint32", "single", "double"}
%!   switch (name{1})
%!     case "single", top = 2^24 - 1;
%!     case "double", top = 2^40;
%!     otherwise, top = double (intmax (name{1}));
%!   end
%!   x = cast ([0:127, top - (0:100), floor(rand (1, 2000) * top)], name{1});
%!   assert (isprime_fast (x), isprime (x));
%! end

%!test  # 64-bit values are not rounded
%! assert (find (isprime_fast (intmax ("uint64") - uint64 (0:100))) - 1, [58, 82, 94]);
%! assert (find (isprime_fast (intmax ("int64") - int64 (0:100))) - 1, 24);
%! x = bitshift (uint64 (1), 61) - uint64 (0:40);
%! assert (isprime_fast (x), isprime (x));

%!test  # shapes, and the forms that Octave stores compactly
%! for x = {7, reshape(1:120, 2, 3, 4, 5), (1:9)', 2:3:50, 50:-1:0, 7 * eye(40), 3 * eye(2, 5), ...
%!          eye(4)(:, [2, 1, 4, 3]), find([0, 1, 1, 1]), diag(single ([2, 4, 5])), -0}
%!   assert (isprime_fast (x{1}), isprime (full (x{1})));
%! end
%!assert (nnz (isprime_fast (1:1e7)), 664579)

%!test  # empty arrays of any class
%! for x = {[], zeros(0, 3), int8(ones (2, 0, 4)), "", {}, struct([]), false(0, 2), sparse(0, 4), 1:0}
%!   assert (isprime_fast (x{1}), false (size (x{1})));
%! end

%!test  # sparse, and far too large to be made full
%! x = sparse ([1, 5, 1e6, 3], [1, 1, 1e6, 70], [7, 9, 11, 2], 1e6, 1e6);
%! prime = isprime_fast (x);
%! [rows, columns] = find (prime);
%! assert (issparse (prime) && islogical (prime) && isequal (size (prime), size (x)));
%! assert ([rows, columns], [1, 1; 3, 70; 1e6, 1e6]);
%! assert (full (isprime_fast (sparse (magic (9) - 1))), isprime (magic (9) - 1));
%! assert (nnz (isprime_fast (sparse (3, 3))), 0);

%!assert (refusal ([2, -3, 0.5]), "X(2) is negative.")
%!assert (refusal (int8 ([2, 3; -128, 5])), "X(2) is negative.")
%!assert (refusal (single ([2, 3, 0.5])), "X(3) is not an integer.")
%!assert (refusal ([2^60, NaN]), "X(2) is not finite (NaN or Inf).")
%!assert (refusal (-Inf), "X(1) is not finite (NaN or Inf).")
%!assert (refusal (sparse ([1, 2], [1, 3], [5, -1])), "X(2,3) is negative.")
%!assert (refusal ([2, 3 + 2i]), "X(2) is complex.")
%!assert (refusal (single ([2, 3, 1i])), "X(3) is complex.")
%!assert (refusal (complex (7, 0)), "X(1) is complex.")
%!assert (refusal (sparse ([0, 2, 1i])), "X(1,3) is complex.")
%!test
%! for x = {"7", true, {7}, struct("a", 7), sparse(true), @sin}
%!   assert (refusal (x{1}), ["X(1) is not numeric: its class is ", class(x{1}), "."]);
%! end

%!error id=isprime_fast:usage isprime_fast ()
%!error id=isprime_fast:usage isprime_fast (2, 3)
%!error id=isprime_fast:usage [a, b] = isprime_fast (2)

%!warning id=isprime_fast:inexact isprime_fast (single (2^24));
%!test  # one warning a call, which can be switched off
%! call = "prime = isprime_fast ([7, 2^61 - 1, 1e300, 2^53 - 111]);";
%! printed = evalc (call);
%! assert (prime, [true, false, false, true]);
%! assert (numel (regexp (printed, 'may have been rounded')), 1);
%! assert (! isempty (regexp (printed, 'X\(2\) is a double .* uint64')));
%! assert (evalc ("isprime_fast (2^53 - 1);"), "");
%! warning ("off", "isprime_fast:inexact", "local");
%! assert (evalc (call), "");

%!assert (! isempty (strfind (evalc ("help isprime_fast"), "Gaussian")))

function edge_cases (file)
  % Runs the table of edge cases in FILE. Called by scripts/test, with isprime_fast on the path.
  classes = struct ("f32", "single", "f64", "double");
  lines = regexp (fileread (file), '^[a-z][^\n]*', "match", "lineanchors");
  assert (! isempty (lines));
  for line = lines
    words = strsplit (line{1});
    [name, type, traits] = words{1:3};
    if (isfield (classes, type))
      kind = classes.(type);
    else
      kind = regexprep (type, {'^i', '^u'}, {"int", "uint"});
    end
    if (strcmp (name, "mask"))
      continue  # Octave has no such function
    end
    given = cellfun (@(text) parse (kind, text), words(4:6), "UniformOutput", false);
    answer = cellfun (@(text) parse ("uint64", text), words(8:end));
    [error_of, warns] = custom (name, @(trait) any (strfind (traits, trait)), given);

    lastwarn ("", "");
    failure = struct ("identifier", "");
    try
      evalc ("found = call (name, given);");
    catch failure
    end
    [~, warned] = lastwarn ();
    if (! strcmp (failure.identifier, error_of))
      error ("%s: raised '%s'", line{1}, failure.identifier);
    elseif (isempty (error_of))
      wanted = merge (strcmp (name, "isprime"), "logical", merge (strcmp (name, "count"), "double", kind));
      assert (isa (found, wanted) && isequal (uint64 (found(:)), uint64 (answer(:))), line{1});
      assert (strcmp (warned, "isprime_fast:inexact") == warns, line{1});
    end
  end
end

% Octave's custom: isprime_fast rejects what MATLAB's isprime does, LAST may be a fraction as in a colon,
% and an inexact float draws a warning.
function [error_of, warns] = custom (name, has, given)
  warns = has ("inexact");
  error_of = "";
  is_range = any (strcmp (name, {"count", "list"}));
  if (strcmp (name, "isprime"))
    if (has ("negative") || has ("fraction") || has ("nonfinite"))
      error_of = "MATLAB:isprime:InputNotPosInt";
    end
  elseif (strcmp (name, "factor") && has ("inexact"))
    error_of = "isprime_fast:inexact";
  elseif (strcmp (name, "factor") && has ("negative"))
    error_of = "isprime_fast:usage";
  elseif (strcmp (name, "nth") && (has ("negative") || has ("zeroth")))
    error_of = "isprime_fast:usage";
  elseif (has ("nonfinite") || has ("zerostep")
          || (has ("fraction") && ! strcmp (name, "pi") && ! (is_range && mod (given{2}, 1))))
    error_of = "isprime_fast:usage";
  elseif (has ("beyond") || has ("none") || has ("unfit"))
    error_of = "isprime_fast:overflow";
  end
end

function found = call (name, given)
  switch (name)
    case "isprime", found = isprime_fast (given{1});
    case "pi", found = primepi_fast (given{1});
    case {"next", "prev", "nth"}, found = feval ([name, "prime_fast"], given{1});
    case "factor"
      [p, e] = factor_fast (given{1});
      found = factor_fast (given{1})(1:sum (e));
      assert (unique (found)(:), p(e > 0)(:));
    case "count", found = countprimes_fast (given{:});
    case "list", found = primes_fast (given{:});
  end
end

% Digit by digit for an integer class, since a double would round it.
function x = parse (kind, text)
  if (any (strcmp (kind, {"single", "double"})))
    x = cast (str2double (text), kind);
  else
    x = zeros (1, kind);
    for digit = text(text != "-") - "0"
      x = 10 * x + merge (text(1) == "-", -digit, digit);
    end
  end
end

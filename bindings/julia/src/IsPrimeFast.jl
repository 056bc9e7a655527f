"""
Exact primality of integers up to 2^64 - 1, one at a time or by the array, from the C library
isprime_fast. See [`isprime_fast`](@ref).
"""
module IsPrimeFast

export isprime_fast, isprime_fast!, nextprime_fast, prevprime_fast

include("library.jl")

"The value as the library takes it: 0 for one that is valid but cannot be prime."
function natural(x::Number)::UInt64
    isreal(x) && isinteger(real(x)) || throw(DomainError(x, "only integers can be tested for primality."))
    n = real(x)
    n < 0 && return 0
    n <= typemax(UInt64) && return UInt64(n)
    # So large a machine float is even.
    n isa Union{Float32,Float64} && return 0
    throw(DomainError(x, "isprime_fast takes integers up to 2^64 - 1."))
end

"""
    isprime_fast(x::Number) -> Bool
    isprime_fast(x::AbstractArray) -> array of Bool

Whether `x`, or each element of it, is prime. An array call is several times as fast as
broadcasting, and an integer range is sieved without being collected.

Negative integers are not prime. A fraction, `NaN`, an infinity, or an integer type's value past
2^64 - 1 throws a `DomainError`.

```julia
isprime_fast(2^61 - 1)      # true
count(isprime_fast(1:10^7)) # 664579
```
"""
isprime_fast(x::Number)::Bool = c_isprime(natural(x))
isprime_fast(x::AbstractArray) = isprime_fast!(similar(Array{Bool}, axes(x)), x)

"""
    isprime_fast!(out::AbstractArray{Bool}, x::AbstractArray) -> out

As [`isprime_fast`](@ref), into `out`, which has the axes of `x`.
"""
function isprime_fast!(out::AbstractArray{Bool}, x::AbstractArray)
    axes(out) == axes(x) || throw(DimensionMismatch("out has axes $(axes(out)), but x has $(axes(x))"))
    isempty(x) && return out
    if is_contiguous(out) && !Base.mightalias(out, x)
        answer!(out, x)
    else
        answers = Array{Bool}(undef, size(x))
        answer!(answers, x)
        copyto!(out, answers)
    end
    return out
end

"Whether the elements lie in memory one after another, in the order of their indices."
is_contiguous(::AbstractArray)::Bool = false
is_contiguous(x::StridedArray)::Bool = strides(x) == cumprod((1, size(x)...))[1:end-1]

answer!(out::AbstractArray{Bool}, x::AbstractArray)::Nothing = answer_values!(out, x)

answer_values!(out::AbstractArray{Bool}, x::AbstractArray)::Nothing =
    answer_values!(out, UInt64[natural(value) for value in x])

function answer_values!(out::AbstractArray{Bool}, x::AbstractArray{T})::Nothing where {T<:Element}
    values = is_contiguous(x) ? x : collect(x)
    if !c_array!(out, values, T <: Integer)
        # The library refuses -7.0 along with -7.5, but here only the second is an error.
        foreach(natural, values)
        c_array!(out, values, true)
    end
    return nothing
end

function answer!(out::AbstractArray{Bool}, x::AbstractRange{<:Integer})::Nothing
    least, greatest = minmax(first(x), last(x))
    natural(greatest)
    # The library's ranges rise from zero or above. BigInt, as a step or a span may overflow.
    stride = abs(big(step(x)))
    negatives = greatest < 0 ? length(out) : least < 0 ? Int(cld(-big(least), stride)) : 0
    terms = length(out) - negatives
    fill!(view(out, 1:negatives), false)
    if terms > 0
        start = UInt64(least + negatives * stride)
        c_range!(view(out, negatives+1:length(out)), start, UInt64(terms > 1 ? stride : 0))
    end
    step(x) < 0 && reverse!(out)
    return nothing
end

"""
    nextprime_fast(n::Integer)

The least prime that is at least `n`, in the type of `n`. Throws an `OverflowError` if there is
none in that type, or none below 2^64.
"""
function nextprime_fast(n::T)::T where {T<:Integer}
    prime = c_next_prime(natural(n))
    fits = prime != 0 && (T === BigInt || prime <= typemax(T))
    return fits ? prime : throw(OverflowError("no prime from $n on fits in $T and in 64 bits"))
end

"""
    prevprime_fast(n::Integer)

The greatest prime that is at most `n`, in the type of `n`. Throws a `DomainError` if `n` is below 2.
"""
function prevprime_fast(n::T)::T where {T<:Integer}
    prime = c_prev_prime(natural(n))
    return prime != 0 ? prime : throw(DomainError(n, "there is no prime below 2."))
end

end

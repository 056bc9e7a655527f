# Counts and lists. Ctrl-C is heeded only between calls of the library, so a long one is cut up.

const SLICE_SECONDS = 0.4

"The size of the next slice, if one of this `size` took these `seconds`. Lets an interrupt in."
function next_slice(size::Int64, seconds::Float64)::Int64
    # Julia raises it only where it may collect garbage, and these loops make none.
    GC.safepoint()
    yield()
    return ceil(Int64, size * min(8, SLICE_SECONDS / seconds))
end

"The terms that are not negative, as the library takes them: rising. Empty if `first > last`."
struct Terms
    first::UInt64
    last::UInt64
    step::UInt64
end

function rising_terms(least::Integer, greatest::Integer, stride::Integer)::Terms
    start = least < 0 ? mod(big(least), stride) : least
    return start > greatest ? Terms(1, 0, 1) : Terms(natural(start), natural(greatest), min(stride, typemax(UInt64)))
end

integer(n::Integer)::Integer = n
integer(x) = throw(ArgumentError("an integer is needed, such as 10^6, not the $(typeof(x)) $(repr(x))"))

"The step of a range that is certain to be a progression, however long; else `nothing` or 0."
true_step(x::AbstractRange) = exact_step(x)
true_step(x::Union{Base.OneTo{T},UnitRange{T},StepRange{T,<:BaseInteger}}) where {T<:BaseInteger} =
    isempty(x) ? nothing : big(step(x))

"""
    countprimes_fast([lo,] hi) -> Int64
    countprimes_fast(r::AbstractRange) -> Int64

How many primes there are from `lo` to `hi`, or among the terms of `r`. The time follows their number.
"""
countprimes_fast(hi)::Int64 = countprimes_fast(0, hi)
countprimes_fast(lo, hi)::Int64 = count_terms(rising_terms(integer(lo), integer(hi), 1))
function countprimes_fast(r::AbstractRange)::Int64
    stride = something(true_step(r), 0)
    return stride == 0 ? count(isprime_fast(r)) : count_terms(rising_terms(minmax(first(r), last(r))..., abs(stride)))
end

function count_terms(terms::Terms)::Int64
    total, start, size = Int64(0), terms.first, Int64(2)^20
    while start <= terms.last
        is_last = (terms.last - start) ÷ terms.step < size || c_capacity(start, terms.last, terms.step) < 2^10
        stop = is_last ? terms.last : start + (size - 1) * terms.step
        seconds = @elapsed total += Int64(c_count(start, stop, terms.step))
        is_last && break
        start, size = stop + terms.step, next_slice(size, seconds)
    end
    return total
end

"""
    primes_fast([lo,] hi) -> Vector
    primes_fast(r::AbstractRange) -> Vector

The primes from `lo` to `hi`, in the type that those promote to; or those among the terms of `r`, in
its order. A list that cannot fit in memory throws an `OutOfMemoryError` at once.
"""
primes_fast(hi) = primes_fast(zero(integer(hi)), hi)
primes_fast(lo, hi) = list_terms(promote_type(typeof(lo), typeof(hi)), rising_terms(integer(lo), integer(hi), 1))
function primes_fast(r::AbstractRange{T})::Vector{T} where {T}
    stride = something(true_step(r), 0)
    stride == 0 && return collect(r)[collect(isprime_fast(r))]
    primes = list_terms(T, rising_terms(minmax(first(r), last(r))..., abs(stride)))
    return stride < 0 ? reverse!(primes) : primes
end

function list_terms(::Type{T}, terms::Terms)::Vector{T} where {T<:Integer}
    primes, done, start, size = T[], 0, terms.first, Int64(2)^16
    while true
        if done == length(primes)
            capacity = c_capacity(start, terms.last, terms.step)
            capacity < Sys.total_memory() ÷ Base.elsize(primes) || throw(OutOfMemoryError())
            primes = copyto!(Vector{T}(undef, done + Int(capacity)), primes)
        end
        room = view(primes, done+1:min(done + size, length(primes)))
        seconds = @elapsed written, start = list_into!(room, Terms(start, terms.last, terms.step))
        done, size = done + written, next_slice(Int64(max(written, 1)), seconds)
        start == 0 && return resize!(primes, done)
    end
end

list_into!(room::AbstractVector{<:Union{Int64,UInt64}}, terms::Terms)::Tuple{Int,UInt64} =
    c_list!(room, terms.first, terms.last, terms.step)

function list_into!(room::AbstractVector, terms::Terms)::Tuple{Int,UInt64}
    wide = Vector{UInt64}(undef, min(length(room), 2^19))
    written, resume = list_into!(wide, terms)
    copyto!(room, 1, wide, 1, written)
    return written, resume
end

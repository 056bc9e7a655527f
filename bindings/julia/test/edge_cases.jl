# Runs the project's table of edge cases, from the file named in ARGS.

using IsPrimeFast
using Test

const TYPES = Dict("u8" => UInt8, "u16" => UInt16, "u32" => UInt32, "u64" => UInt64, "i8" => Int8, "i16" => Int16,
                   "i32" => Int32, "i64" => Int64, "f32" => Float32, "f64" => Float64)

"""
In Julia a negative integer is not prime, and neither is an inexact float. A float is rejected as a bound, as the `n`
of an nth prime, and for its factors and its next and previous primes. But a range may have floats for elements.
"""
function expected_error(name, T, has)
    name == "isprime" && return has("fraction") || has("nonfinite") ? DomainError : nothing
    name in ("next", "prev", "nth", "factor") && T <: AbstractFloat && return ArgumentError
    name == "nth" && (has("negative") || has("zeroth")) && return DomainError
    name == "factor" && return has("negative") ? DomainError : nothing
    name == "pi" && return has("nonfinite") || has("beyond") ? DomainError : nothing
    name == "prev" && has("none") && return DomainError
    name == "mask" && return has("beyond") ? DomainError : nothing
    return has("none") || has("unfit") && !has("inexact") ? OverflowError : has("inexact") ? DomainError : nothing
end

repeated(factors) = [p for (p, e) in factors for _ in 1:e]

"The ways to make the call: none where Base cannot make the range, or would leave a fraction out of it."
function calls(name, T, has, a, b, c)
    name == "isprime" && return [() -> [isprime_fast(a)], () -> isprime_fast([a])]
    name == "next" && return [() -> T[nextprime_fast(a)::T], () -> nextprime_fast([a])::Vector{T}]
    name == "prev" && return [() -> T[prevprime_fast(a)::T], () -> prevprime_fast([a])::Vector{T}]
    name == "nth" && return [() -> T[nthprime_fast(a)::T], () -> nthprime_fast([a])::Vector{T}]
    name == "pi" && return [() -> [primepi_fast(a)], () -> primepi_fast([a])::Vector{T <: Integer ? T : Int64}]
    name == "factor" && return [() -> repeated(factor_fast(a)), () -> repeated(factor_fast([a])[1])]
    name == "mask" && return [() -> isprime_fast(StepRangeLen(Int128(a), Int128(c), Int(b)))]
    any(has, ("zerostep", "nonfinite", "fraction", "beyond")) && return []
    call = name == "count" ? (x...) -> [countprimes_fast(x...)] : (x...) -> primes_fast(x...)::Vector{T}
    T <: Integer && return [() -> call(a:c:b); c == 1 ? [() -> call(a, b)] : []]
    @test_throws ArgumentError call(a, b)
    # An inexact bound or step is seen only if it is an element.
    return has("inexact") && maximum(abs, (first(a:c:b), last(a:c:b))) < maxintfloat(T) ? [] : [() -> call(a:c:b)]
end

@testset "the table of edge cases" begin
    rows = [split(line) for line in eachline(ARGS[1]) if !startswith(line, "#")]
    @test !isempty(rows)
    @testset "$(join(row, ' '))" for row in rows
        name, T, has = row[1], TYPES[row[2]], trait -> occursin(trait, row[3])
        answer, failure = parse.(UInt64, row[8:end]), expected_error(name, T, has)
        for call in calls(name, T, has, parse.(T, row[4:6])...)
            failure === nothing ? (@test call() == answer) : (@test_throws failure call())
        end
    end
end

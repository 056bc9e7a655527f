using IsPrimeFast
using Test

by_division(n) = n > 1 && all(d -> Int128(n) % d != 0, 2:isqrt(Int128(n)))
agrees(x) = (answers = isprime_fast(x); size(answers) == size(x) && answers == map(by_division, collect(x)))

function domain_error_of(call)
    try
        call()
    catch failure
        failure isa DomainError && return failure.val
        rethrow()
    end
end

@testset "IsPrimeFast" begin
    @testset "numbers of type $T" for T in (Int8, Int16, Int32, Int64, Int128, BigInt, UInt8, UInt16, UInt32,
                                            UInt64, UInt128, Float16, Float32, Float64, BigFloat, Rational{Int})
        values = T.((T <: Unsigned ? 0 : -128):127)
        @test isprime_fast.(values) == by_division.(values)
        @test agrees(values)
    end

    @testset "large numbers" begin
        @test isprime_fast(2^61 - 1) && isprime_fast(big(2)^64 - 59) && !isprime_fast(typemax(UInt64))
        @test isprime_fast([typemax(Int64) - 24, -59, typemin(Int64)]) == [true, false, false]
        @test isprime_fast([2.0^53 - 111, 2.0^61, 1e300]) == [true, false, false]
        @test !isprime_fast(1e300) && !isprime_fast(-big(2)^70) && !isprime_fast(true)
    end

    @testset "refusing $x" for x in (7.5, -7.5, NaN, Inf, -Inf32, 15 // 2, 7 + 2im, Int128(2)^64 + 13, big(2)^89 - 1)
        @test isequal(domain_error_of(() -> isprime_fast(x)), x)
        @test isequal(domain_error_of(() -> isprime_fast([-3, x, 2])), x)
    end

    @testset "layouts" begin
        grid = reshape(collect(1:120), 10, 12)
        for x in (grid, grid', transpose(grid[:, 1]), view(grid, :, 2:3), view(grid, 2:2:9, :), view(grid, 3, :),
                  view(grid, 9:-1:2, 1), view(grid, [7, 2], 1), reshape(1:24, 2, 3, 4), fill(7), zeros(0, 3),
                  reinterpret(UInt8, Int32[7, 258]), Any[2, 9.0, big(11)], [true, false], 1.0:9.0,
                  PermutedDimsArray(grid, (2, 1)))
            @test agrees(x)
        end
    end

    @testset "ranges" begin
        @test all(agrees(range(start, step=stride, length=len)) for start in -40:40, stride in [-7:-1; 1:7], len in (0, 1, 2, 50))
        for x in (Base.OneTo(9), Int8(-128):Int8(127), 0x00:0xff, big(-5):big(20), -big(2)^70:big(2)^70+7:7,
                  UInt64(30):-3:UInt64(1), StepRangeLen(7, 0, 3), StepRangeLen(-7, 0, 3), LinRange{Int}(1, 9, 5))
            @test agrees(x)
        end
        @test findall(isprime_fast(typemax(UInt64):-1:typemax(UInt64)-100)) .- 1 == [58, 82, 94]
        @test domain_error_of(() -> isprime_fast(big(2)^64-5:big(2)^64)) == big(2)^64
    end

    @testset "isprime_fast!" begin
        for out in (Vector{Bool}(undef, 3), falses(3), view(ones(Bool, 6), 1:2:5), view(ones(Bool, 6), 2:4)),
            x in ([2, 9, 7], 13:-4:5)
            @test isprime_fast!(out, x) === out && out == [true, false, true]
        end
        @test_throws DimensionMismatch isprime_fast!(falses(2), 1:3)
    end

    @testset "no copy is made of $(typeof(x))" for x in (1:10^7, 10^7:-1:-5, collect(1.0:10^7), view(collect(0:10^7), 2:10^7))
        out = isprime_fast(x)
        @test count(out) == 664579
        isprime_fast!(out, x)
        @test (@allocated isprime_fast!(out, x)) < 10^5
    end

    @testset "next and previous primes" begin
        @test nextprime_fast(90) === 97 && nextprime_fast(Int8(-59)) === Int8(2) && nextprime_fast(big(97)) == 97
        @test prevprime_fast(typemax(UInt64)) === typemax(UInt64) - 58
        @test_throws OverflowError nextprime_fast(typemax(Int64))
        @test_throws OverflowError nextprime_fast(typemax(UInt64))
        @test_throws DomainError prevprime_fast(1)
    end

    @testset "missing" begin
        @test isprime_fast(missing) === nextprime_fast(missing) === prevprime_fast(missing) === missing
        @test isequal(isprime_fast([2 missing; 9 -7]), [true missing; false false])
        @test isequal(isprime_fast(Any[missing, 7.0]), [missing, true]) && isequal(isprime_fast([missing]), [missing])
        @test isprime_fast(Union{Missing,Int}[2, 4])::Vector{Bool} == [true, false]
        @test isequal(isprime_fast!(Vector{Union{Missing,Bool}}(undef, 2), [missing, 5]), [missing, true])
        @test isprime_fast!(Vector{Union{Missing,Bool}}(undef, 2), 4:5) == [false, true]
        @test_throws ArgumentError isprime_fast!(falses(2), [missing, 5])
        @test_throws ArgumentError isprime_fast([2, "3"])
        @test domain_error_of(() -> isprime_fast([missing, 2.5])) == 2.5
    end

    include("any_array.jl")
    include("primes.jl")
    include("pi_and_nth.jl")
    include("factors.jl")
    include("tasks.jl")

    @testset "a missing library" begin
        julia = `$(Base.julia_cmd()) --project=$(Base.active_project()) -e "using IsPrimeFast"`
        errors = IOBuffer()
        withenv("ISPRIME_FAST_LIBRARY" => "nowhere") do
            @test !success(pipeline(julia, stderr=errors))
        end
        @test occursin("cmake --install", String(take!(errors)))
    end
end

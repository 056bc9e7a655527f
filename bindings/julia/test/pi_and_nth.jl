@testset "the nth prime and pi" begin
    n = [10^6 1; 25 10^6]
    @test nthprime_fast(n) == [15485863 2; 97 15485863] && primepi_fast(nthprime_fast(n')) == n'
    @test nthprime_fast(1:10^5) == primes_fast(1299709) && nthprime_fast(10^11) === 2760727302517
    @test nthprime_fast(big(25))::BigInt == 97 && nthprime_fast(Int[]) == [] && nthprime_fast(fill(2)) == fill(3)
    @test primepi_fast(1e9) === 50847534 && primepi_fast(7//2) === 2 && primepi_fast(pi) === 2
    @test primepi_fast(range(-10, 10; length=3))::Vector{Int64} == [0, 0, 4]
    @test isequal(nthprime_fast([3, missing]), [5, missing]) && isequal(primepi_fast([missing, 9.5]), [missing, 4])
    @test primepi_fast(Any[Int8(9), 1e2]) == [4, 25] && ismissing(primepi_fast(missing))
    # Each of these would take many minutes to compute.
    @test_throws DomainError nthprime_fast([10^17, 0])
    @test_throws OverflowError nthprime_fast([1, missing, 216289611853439385])
    @test_throws OverflowError nthprime_fast(big(2)^70)
    @test_throws ArgumentError primepi_fast("7")
end

@testset "the iterator" begin
    for r in (-9:97, 97:-6:-4, 1:10:10^5, 0xfa:Int8(-1):0x03, 9:8, 20.0:-1:1, 1//1:30//1, 10^7:-1:0)
        @test collect(eachprime_fast(r))::Vector{eltype(r)} == primes_fast(r)
    end
    top = typemax(UInt64)
    @test collect(eachprime_fast(top - 90, top)) == top .- [82, 58] && first(eachprime_fast(top:-1:0x0)) == top - 58
    @test collect(Iterators.take(eachprime_fast(), 1000)) == primes_fast(7919) && sum(eachprime_fast(2 * 10^6)) == 142913828922
    @test collect(eachprime_fast(Int8(10)))::Vector{Int8} == [2, 3, 5, 7]
    @test_throws ArgumentError eachprime_fast(1e6)
end

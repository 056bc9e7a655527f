! Factors of arrays. The table of edge cases has single values.
program fortran_factors
    use, intrinsic :: iso_fortran_env, only: int8, int64
    use isprime_fast
    use checks
    implicit none
    integer, parameter :: length = 140000
    type(isprime_factors), allocatable :: f(:)
    integer, allocatable :: n(:)
    integer :: i, stat

    allocate (f(length), n(length))
    do i = 1, length
        n(i) = i
    end do
    call isprime_factorize(n, f)
    do i = 1, length
        call expect(is_right(int(i, int64), f(i)), "several blocks")
    end do

    call isprime_factorize(n(9:1:-2), f(1:13:3), stat)
    call expect(stat == ISPRIME_FAST_OK .and. is_right(7_int64, f(4)) .and. is_right(5_int64, f(5)), "sections")
    call isprime_factorize([127_int8, 64_int8], f(:2))
    call expect(is_right(127_int64, f(1)) .and. is_right(64_int64, f(2)), "int8")
    call isprime_factorize(n(:0), f(:0), stat)
    call expect(stat == ISPRIME_FAST_OK, "empty")

    call isprime_factorize([6, -6], f(:2), stat)
    call expect(stat == ISPRIME_FAST_NEGATIVE .and. is_right(127_int64, f(1)), "negative")
    call isprime_factorize([6], f(:2), stat)
    call expect(stat == ISPRIME_FAST_BAD_ARGUMENT .and. is_right(127_int64, f(1)), "sizes")
    call expect(divisors(huge(0_int64)) == 96, "in a pure function")

contains

    pure logical function is_right(number, found)
        integer(int64), intent(in) :: number
        type(isprime_factors), intent(in) :: found
        is_right = product(found%primes**found%exponents) == number .and. all(by_division(found%primes(:found%count))) &
                   .and. all(found%primes(2:found%count) > found%primes(:found%count - 1))
    end function

    pure integer function divisors(number)
        integer(int64), intent(in) :: number
        type(isprime_factors) :: found
        call isprime_factorize(number, found)
        divisors = product(found%exponents + 1)
    end function

end program

! isprime_checked, from procedures that pass their own assumed-rank arguments on.
program fortran_assumed_rank
    use, intrinsic :: iso_fortran_env, only: int64, real64
    use isprime_fast
    use checks
    implicit none
    integer(int64) :: i, bad, grid(6, 5), deep(3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2)
    logical :: one, row(6), prime(6, 5), prime_deep(3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2)
    integer :: stat

    grid = reshape([(i, i=1, 30)], shape(grid))
    call pass_on(97_int64, one)
    call expect(stat == ISPRIME_FAST_OK .and. one, "scalar")
    call pass_on(grid, prime)
    call expect(stat == ISPRIME_FAST_OK .and. all(prime .eqv. by_division(grid)), "rank 2")
    prime = .true.
    call pass_on(grid(5:1:-2, ::2), prime(::2, 5:3:-1))
    call expect(all(prime(::2, 5:3:-1) .eqv. by_division(grid(5:1:-2, ::2))), "sections")
    call expect(all(prime(2::2, :)) .and. all(prime(:, :2)), "beside the section")
    deep = reshape(grid(:, 2), shape(deep))
    call pass_on(deep, prime_deep)
    call expect(all(prime_deep .eqv. by_division(deep)), "rank 15")
    call pass_on(grid(:0, :), prime(:0, :))
    call expect(stat == ISPRIME_FAST_OK, "empty")
    call pass_on_contiguous(real(grid(:, 3), real64), row)
    call expect(all(row .eqv. by_division(grid(:, 3))), "contiguous")

    call pass_on(deep, row)
    call expect(stat == ISPRIME_FAST_BAD_ARGUMENT .and. bad == 0, "ranks differ")
    call pass_on(grid(1, :), row)
    call expect(stat == ISPRIME_FAST_BAD_ARGUMENT, "shapes differ")
    call of_unknown_size(grid)
    call expect(stat == ISPRIME_FAST_BAD_ARGUMENT, "assumed size")
    grid(2, 2) = -1
    call pass_on(grid, prime)
    call expect(stat == ISPRIME_FAST_NEGATIVE .and. bad == 8 .and. .not. any(prime), "negative")

contains

    subroutine pass_on(x, answers)
        integer(int64), intent(in) :: x(..)
        logical, intent(inout) :: answers(..)
        call isprime_checked(x, answers, stat, bad)
    end subroutine

    subroutine pass_on_contiguous(x, answers)
        real(real64), intent(in), contiguous :: x(..)
        logical, intent(inout), contiguous :: answers(..)
        call isprime_checked(x, answers)
    end subroutine

    subroutine of_unknown_size(x)
        integer(int64), intent(in) :: x(*)
        call isprime_checked(x, row, stat, bad)
    end subroutine

end program

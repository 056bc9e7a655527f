! What the Fortran tests share.
module checks
    use, intrinsic :: iso_fortran_env, only: int64
    implicit none
    private
    public :: expect, by_division

contains

    subroutine expect(condition, what)
        logical, intent(in) :: condition
        character(*), intent(in) :: what
        if (.not. condition) error stop what
    end subroutine

    elemental logical function by_division(n)
        integer(int64), intent(in) :: n
        integer(int64) :: d
        by_division = n > 1
        d = 2
        do while (by_division .and. d*d <= n)
            by_division = mod(n, d) /= 0
            d = d + 1
        end do
    end function

end module

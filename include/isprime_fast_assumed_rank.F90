! The module isprime_fast, with an isprime_checked that also takes assumed-rank arrays. MIT licence.
!
! Compile this in place of isprime_fast.f90, which must lie beside it. It is a file of its own
! because flang 19 cannot compile an assumed-rank argument.
!
! Generated from bindings/fortran/isprime_fast_assumed_rank.fypp by scripts/refresh-generated. Do not edit.
#define isprime_fast isprime_fast_by_rank
#include "isprime_fast.f90"
#undef isprime_fast

module isprime_fast
    use, intrinsic :: iso_fortran_env, only: int8, int16, int32, int64, real32, real64
    use isprime_fast_by_rank, by_rank => isprime_checked
    implicit none
    private :: int8, int16, int32, int64, real32, real64, by_rank, have_one_shape, report
    private :: checked_i8, checked_i16, checked_i32, checked_i64, checked_f32, checked_f64

    interface isprime_checked
        module procedure checked_i8, checked_i16, checked_i32, checked_i64, checked_f32, checked_f64
    end interface

contains

    pure logical function have_one_shape(x, prime)
        type(*), intent(in) :: x(..)
        logical, intent(in) :: prime(..)
        have_one_shape = rank(x) == rank(prime)
        if (have_one_shape) have_one_shape = all(max(shape(x, int64), 0_int64) == max(shape(prime, int64), 0_int64))
    end function

    !> Reports success, or else that the shapes differ, through a call that has nothing to answer.
    subroutine report(is_valid, stat, bad_index)
        logical, intent(in) :: is_valid
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical :: prime(1)
        prime = .false.
        call by_rank([integer ::], prime(:merge(0, 1, is_valid)), stat, bad_index)
    end subroutine

    subroutine checked_i8(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (have_one_shape(x, prime)) then
            select rank (x)
            rank (0)
                select rank (prime)
                rank (0)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (1)
                select rank (prime)
                rank (1)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (2)
                select rank (prime)
                rank (2)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (3)
                select rank (prime)
                rank (3)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (4)
                select rank (prime)
                rank (4)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (5)
                select rank (prime)
                rank (5)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (6)
                select rank (prime)
                rank (6)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (7)
                select rank (prime)
                rank (7)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (8)
                select rank (prime)
                rank (8)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (9)
                select rank (prime)
                rank (9)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (10)
                select rank (prime)
                rank (10)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (11)
                select rank (prime)
                rank (11)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (12)
                select rank (prime)
                rank (12)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (13)
                select rank (prime)
                rank (13)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (14)
                select rank (prime)
                rank (14)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (15)
                select rank (prime)
                rank (15)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            end select
        end if
        ! gfortran 12 takes an empty section such as a(2:0) for an assumed-size array, of no rank above.
        call report(have_one_shape(x, prime) .and. size(x, kind=int64) <= 0, stat, bad_index)
    end subroutine

    subroutine checked_i16(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (have_one_shape(x, prime)) then
            select rank (x)
            rank (0)
                select rank (prime)
                rank (0)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (1)
                select rank (prime)
                rank (1)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (2)
                select rank (prime)
                rank (2)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (3)
                select rank (prime)
                rank (3)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (4)
                select rank (prime)
                rank (4)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (5)
                select rank (prime)
                rank (5)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (6)
                select rank (prime)
                rank (6)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (7)
                select rank (prime)
                rank (7)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (8)
                select rank (prime)
                rank (8)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (9)
                select rank (prime)
                rank (9)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (10)
                select rank (prime)
                rank (10)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (11)
                select rank (prime)
                rank (11)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (12)
                select rank (prime)
                rank (12)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (13)
                select rank (prime)
                rank (13)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (14)
                select rank (prime)
                rank (14)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (15)
                select rank (prime)
                rank (15)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            end select
        end if
        ! gfortran 12 takes an empty section such as a(2:0) for an assumed-size array, of no rank above.
        call report(have_one_shape(x, prime) .and. size(x, kind=int64) <= 0, stat, bad_index)
    end subroutine

    subroutine checked_i32(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (have_one_shape(x, prime)) then
            select rank (x)
            rank (0)
                select rank (prime)
                rank (0)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (1)
                select rank (prime)
                rank (1)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (2)
                select rank (prime)
                rank (2)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (3)
                select rank (prime)
                rank (3)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (4)
                select rank (prime)
                rank (4)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (5)
                select rank (prime)
                rank (5)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (6)
                select rank (prime)
                rank (6)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (7)
                select rank (prime)
                rank (7)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (8)
                select rank (prime)
                rank (8)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (9)
                select rank (prime)
                rank (9)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (10)
                select rank (prime)
                rank (10)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (11)
                select rank (prime)
                rank (11)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (12)
                select rank (prime)
                rank (12)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (13)
                select rank (prime)
                rank (13)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (14)
                select rank (prime)
                rank (14)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (15)
                select rank (prime)
                rank (15)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            end select
        end if
        ! gfortran 12 takes an empty section such as a(2:0) for an assumed-size array, of no rank above.
        call report(have_one_shape(x, prime) .and. size(x, kind=int64) <= 0, stat, bad_index)
    end subroutine

    subroutine checked_i64(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (have_one_shape(x, prime)) then
            select rank (x)
            rank (0)
                select rank (prime)
                rank (0)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (1)
                select rank (prime)
                rank (1)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (2)
                select rank (prime)
                rank (2)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (3)
                select rank (prime)
                rank (3)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (4)
                select rank (prime)
                rank (4)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (5)
                select rank (prime)
                rank (5)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (6)
                select rank (prime)
                rank (6)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (7)
                select rank (prime)
                rank (7)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (8)
                select rank (prime)
                rank (8)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (9)
                select rank (prime)
                rank (9)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (10)
                select rank (prime)
                rank (10)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (11)
                select rank (prime)
                rank (11)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (12)
                select rank (prime)
                rank (12)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (13)
                select rank (prime)
                rank (13)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (14)
                select rank (prime)
                rank (14)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (15)
                select rank (prime)
                rank (15)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            end select
        end if
        ! gfortran 12 takes an empty section such as a(2:0) for an assumed-size array, of no rank above.
        call report(have_one_shape(x, prime) .and. size(x, kind=int64) <= 0, stat, bad_index)
    end subroutine

    subroutine checked_f32(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (have_one_shape(x, prime)) then
            select rank (x)
            rank (0)
                select rank (prime)
                rank (0)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (1)
                select rank (prime)
                rank (1)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (2)
                select rank (prime)
                rank (2)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (3)
                select rank (prime)
                rank (3)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (4)
                select rank (prime)
                rank (4)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (5)
                select rank (prime)
                rank (5)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (6)
                select rank (prime)
                rank (6)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (7)
                select rank (prime)
                rank (7)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (8)
                select rank (prime)
                rank (8)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (9)
                select rank (prime)
                rank (9)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (10)
                select rank (prime)
                rank (10)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (11)
                select rank (prime)
                rank (11)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (12)
                select rank (prime)
                rank (12)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (13)
                select rank (prime)
                rank (13)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (14)
                select rank (prime)
                rank (14)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (15)
                select rank (prime)
                rank (15)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            end select
        end if
        ! gfortran 12 takes an empty section such as a(2:0) for an assumed-size array, of no rank above.
        call report(have_one_shape(x, prime) .and. size(x, kind=int64) <= 0, stat, bad_index)
    end subroutine

    subroutine checked_f64(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (have_one_shape(x, prime)) then
            select rank (x)
            rank (0)
                select rank (prime)
                rank (0)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (1)
                select rank (prime)
                rank (1)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (2)
                select rank (prime)
                rank (2)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (3)
                select rank (prime)
                rank (3)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (4)
                select rank (prime)
                rank (4)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (5)
                select rank (prime)
                rank (5)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (6)
                select rank (prime)
                rank (6)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (7)
                select rank (prime)
                rank (7)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (8)
                select rank (prime)
                rank (8)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (9)
                select rank (prime)
                rank (9)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (10)
                select rank (prime)
                rank (10)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (11)
                select rank (prime)
                rank (11)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (12)
                select rank (prime)
                rank (12)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (13)
                select rank (prime)
                rank (13)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (14)
                select rank (prime)
                rank (14)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            rank (15)
                select rank (prime)
                rank (15)
                    call by_rank(x, prime, stat, bad_index)
                    return
                end select
            end select
        end if
        ! gfortran 12 takes an empty section such as a(2:0) for an assumed-size array, of no rank above.
        call report(have_one_shape(x, prime) .and. size(x, kind=int64) <= 0, stat, bad_index)
    end subroutine

end module isprime_fast

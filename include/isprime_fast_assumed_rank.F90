! The module isprime_fast, with an isprime_checked that also takes assumed-rank arrays. MIT licence.
!
! Compile this in place of isprime_fast.f90, which must lie beside it, and all of whose symbols it keeps.
! It is a file of its own because flang 19 cannot compile an assumed-rank argument.
!
! Generated from bindings/fortran by scripts/refresh-generated. Do not edit.
#define isprime_fast isprime_fast_without_assumed_rank
#include "isprime_fast.f90"
#undef isprime_fast

module isprime_fast
    use, intrinsic :: iso_fortran_env, only: int8, int16, int32, int64, real32, real64
    use isprime_fast_core, only: by_rank => isprime_checked, agree, report, unequal_shapes
    use isprime_fast_core, only: isprime_range, isprime_count, isprime_list, next_prime, prev_prime, isprime_factorize,&
        & isprime_factors, isprime_message, ISPRIME_FAST_OK, ISPRIME_FAST_NEGATIVE, ISPRIME_FAST_NOT_INTEGER,&
        & ISPRIME_FAST_NOT_FINITE, ISPRIME_FAST_BAD_ARGUMENT, ISPRIME_FAST_OVERFLOW, ISPRIME_FAST_OUT_OF_MEMORY,&
        & ISPRIME_FAST_INTERNAL_ERROR
    ! The end of isprime_fast.f90 says why.
#if defined(__flang__) && __flang_major__ < 23
    use isprime_fast_core, only: isprime => isprime_each, isprime_next => isprime_next_each, isprime_prev => isprime_prev_each,&
        & isprime_nth => isprime_nth_each, isprime_pi => isprime_pi_each
#else
    use isprime_fast_core, only: isprime, isprime_next, isprime_prev, isprime_nth, isprime_pi
#endif
    implicit none
    private :: int8, int16, int32, int64, real32, real64, by_rank, agree, report, unequal_shapes, check_unmatched
    private :: checked_i8, checked_i16, checked_i32, checked_i64, checked_f32, checked_f64

    interface isprime_checked
        module procedure checked_i8, checked_i16, checked_i32, checked_i64, checked_f32, checked_f64
    end interface

contains

    !> For arrays that match no rank. They differ in shape, or are empty: gfortran 12 takes a section such
    !> as a(2:0) for an assumed-size array.
    pure recursive subroutine check_unmatched(x, prime, stat, bad_index)
        type(*), intent(in) :: x(..)
        logical, intent(in) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical :: is_valid

        is_valid = agree(shape(x, int64), shape(prime, int64)) .and. size(x, kind=int64) <= 0
        call report(merge(ISPRIME_FAST_OK, ISPRIME_FAST_BAD_ARGUMENT, is_valid), unequal_shapes, stat, bad_index)
    end subroutine

    pure recursive subroutine checked_i8(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        select rank (x)
        rank (0); select rank (prime); rank (0); call by_rank(x, prime, stat, bad_index); return; end select
        rank (1); select rank (prime); rank (1); call by_rank(x, prime, stat, bad_index); return; end select
        rank (2); select rank (prime); rank (2); call by_rank(x, prime, stat, bad_index); return; end select
        rank (3); select rank (prime); rank (3); call by_rank(x, prime, stat, bad_index); return; end select
        rank (4); select rank (prime); rank (4); call by_rank(x, prime, stat, bad_index); return; end select
        rank (5); select rank (prime); rank (5); call by_rank(x, prime, stat, bad_index); return; end select
        rank (6); select rank (prime); rank (6); call by_rank(x, prime, stat, bad_index); return; end select
        rank (7); select rank (prime); rank (7); call by_rank(x, prime, stat, bad_index); return; end select
        rank (8); select rank (prime); rank (8); call by_rank(x, prime, stat, bad_index); return; end select
        rank (9); select rank (prime); rank (9); call by_rank(x, prime, stat, bad_index); return; end select
        rank (10); select rank (prime); rank (10); call by_rank(x, prime, stat, bad_index); return; end select
        rank (11); select rank (prime); rank (11); call by_rank(x, prime, stat, bad_index); return; end select
        rank (12); select rank (prime); rank (12); call by_rank(x, prime, stat, bad_index); return; end select
        rank (13); select rank (prime); rank (13); call by_rank(x, prime, stat, bad_index); return; end select
        rank (14); select rank (prime); rank (14); call by_rank(x, prime, stat, bad_index); return; end select
        rank (15); select rank (prime); rank (15); call by_rank(x, prime, stat, bad_index); return; end select
        end select
        call check_unmatched(x, prime, stat, bad_index)
    end subroutine

    pure recursive subroutine checked_i16(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        select rank (x)
        rank (0); select rank (prime); rank (0); call by_rank(x, prime, stat, bad_index); return; end select
        rank (1); select rank (prime); rank (1); call by_rank(x, prime, stat, bad_index); return; end select
        rank (2); select rank (prime); rank (2); call by_rank(x, prime, stat, bad_index); return; end select
        rank (3); select rank (prime); rank (3); call by_rank(x, prime, stat, bad_index); return; end select
        rank (4); select rank (prime); rank (4); call by_rank(x, prime, stat, bad_index); return; end select
        rank (5); select rank (prime); rank (5); call by_rank(x, prime, stat, bad_index); return; end select
        rank (6); select rank (prime); rank (6); call by_rank(x, prime, stat, bad_index); return; end select
        rank (7); select rank (prime); rank (7); call by_rank(x, prime, stat, bad_index); return; end select
        rank (8); select rank (prime); rank (8); call by_rank(x, prime, stat, bad_index); return; end select
        rank (9); select rank (prime); rank (9); call by_rank(x, prime, stat, bad_index); return; end select
        rank (10); select rank (prime); rank (10); call by_rank(x, prime, stat, bad_index); return; end select
        rank (11); select rank (prime); rank (11); call by_rank(x, prime, stat, bad_index); return; end select
        rank (12); select rank (prime); rank (12); call by_rank(x, prime, stat, bad_index); return; end select
        rank (13); select rank (prime); rank (13); call by_rank(x, prime, stat, bad_index); return; end select
        rank (14); select rank (prime); rank (14); call by_rank(x, prime, stat, bad_index); return; end select
        rank (15); select rank (prime); rank (15); call by_rank(x, prime, stat, bad_index); return; end select
        end select
        call check_unmatched(x, prime, stat, bad_index)
    end subroutine

    pure recursive subroutine checked_i32(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        select rank (x)
        rank (0); select rank (prime); rank (0); call by_rank(x, prime, stat, bad_index); return; end select
        rank (1); select rank (prime); rank (1); call by_rank(x, prime, stat, bad_index); return; end select
        rank (2); select rank (prime); rank (2); call by_rank(x, prime, stat, bad_index); return; end select
        rank (3); select rank (prime); rank (3); call by_rank(x, prime, stat, bad_index); return; end select
        rank (4); select rank (prime); rank (4); call by_rank(x, prime, stat, bad_index); return; end select
        rank (5); select rank (prime); rank (5); call by_rank(x, prime, stat, bad_index); return; end select
        rank (6); select rank (prime); rank (6); call by_rank(x, prime, stat, bad_index); return; end select
        rank (7); select rank (prime); rank (7); call by_rank(x, prime, stat, bad_index); return; end select
        rank (8); select rank (prime); rank (8); call by_rank(x, prime, stat, bad_index); return; end select
        rank (9); select rank (prime); rank (9); call by_rank(x, prime, stat, bad_index); return; end select
        rank (10); select rank (prime); rank (10); call by_rank(x, prime, stat, bad_index); return; end select
        rank (11); select rank (prime); rank (11); call by_rank(x, prime, stat, bad_index); return; end select
        rank (12); select rank (prime); rank (12); call by_rank(x, prime, stat, bad_index); return; end select
        rank (13); select rank (prime); rank (13); call by_rank(x, prime, stat, bad_index); return; end select
        rank (14); select rank (prime); rank (14); call by_rank(x, prime, stat, bad_index); return; end select
        rank (15); select rank (prime); rank (15); call by_rank(x, prime, stat, bad_index); return; end select
        end select
        call check_unmatched(x, prime, stat, bad_index)
    end subroutine

    pure recursive subroutine checked_i64(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        select rank (x)
        rank (0); select rank (prime); rank (0); call by_rank(x, prime, stat, bad_index); return; end select
        rank (1); select rank (prime); rank (1); call by_rank(x, prime, stat, bad_index); return; end select
        rank (2); select rank (prime); rank (2); call by_rank(x, prime, stat, bad_index); return; end select
        rank (3); select rank (prime); rank (3); call by_rank(x, prime, stat, bad_index); return; end select
        rank (4); select rank (prime); rank (4); call by_rank(x, prime, stat, bad_index); return; end select
        rank (5); select rank (prime); rank (5); call by_rank(x, prime, stat, bad_index); return; end select
        rank (6); select rank (prime); rank (6); call by_rank(x, prime, stat, bad_index); return; end select
        rank (7); select rank (prime); rank (7); call by_rank(x, prime, stat, bad_index); return; end select
        rank (8); select rank (prime); rank (8); call by_rank(x, prime, stat, bad_index); return; end select
        rank (9); select rank (prime); rank (9); call by_rank(x, prime, stat, bad_index); return; end select
        rank (10); select rank (prime); rank (10); call by_rank(x, prime, stat, bad_index); return; end select
        rank (11); select rank (prime); rank (11); call by_rank(x, prime, stat, bad_index); return; end select
        rank (12); select rank (prime); rank (12); call by_rank(x, prime, stat, bad_index); return; end select
        rank (13); select rank (prime); rank (13); call by_rank(x, prime, stat, bad_index); return; end select
        rank (14); select rank (prime); rank (14); call by_rank(x, prime, stat, bad_index); return; end select
        rank (15); select rank (prime); rank (15); call by_rank(x, prime, stat, bad_index); return; end select
        end select
        call check_unmatched(x, prime, stat, bad_index)
    end subroutine

    pure recursive subroutine checked_f32(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        select rank (x)
        rank (0); select rank (prime); rank (0); call by_rank(x, prime, stat, bad_index); return; end select
        rank (1); select rank (prime); rank (1); call by_rank(x, prime, stat, bad_index); return; end select
        rank (2); select rank (prime); rank (2); call by_rank(x, prime, stat, bad_index); return; end select
        rank (3); select rank (prime); rank (3); call by_rank(x, prime, stat, bad_index); return; end select
        rank (4); select rank (prime); rank (4); call by_rank(x, prime, stat, bad_index); return; end select
        rank (5); select rank (prime); rank (5); call by_rank(x, prime, stat, bad_index); return; end select
        rank (6); select rank (prime); rank (6); call by_rank(x, prime, stat, bad_index); return; end select
        rank (7); select rank (prime); rank (7); call by_rank(x, prime, stat, bad_index); return; end select
        rank (8); select rank (prime); rank (8); call by_rank(x, prime, stat, bad_index); return; end select
        rank (9); select rank (prime); rank (9); call by_rank(x, prime, stat, bad_index); return; end select
        rank (10); select rank (prime); rank (10); call by_rank(x, prime, stat, bad_index); return; end select
        rank (11); select rank (prime); rank (11); call by_rank(x, prime, stat, bad_index); return; end select
        rank (12); select rank (prime); rank (12); call by_rank(x, prime, stat, bad_index); return; end select
        rank (13); select rank (prime); rank (13); call by_rank(x, prime, stat, bad_index); return; end select
        rank (14); select rank (prime); rank (14); call by_rank(x, prime, stat, bad_index); return; end select
        rank (15); select rank (prime); rank (15); call by_rank(x, prime, stat, bad_index); return; end select
        end select
        call check_unmatched(x, prime, stat, bad_index)
    end subroutine

    pure recursive subroutine checked_f64(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(..)
        logical, intent(inout) :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        select rank (x)
        rank (0); select rank (prime); rank (0); call by_rank(x, prime, stat, bad_index); return; end select
        rank (1); select rank (prime); rank (1); call by_rank(x, prime, stat, bad_index); return; end select
        rank (2); select rank (prime); rank (2); call by_rank(x, prime, stat, bad_index); return; end select
        rank (3); select rank (prime); rank (3); call by_rank(x, prime, stat, bad_index); return; end select
        rank (4); select rank (prime); rank (4); call by_rank(x, prime, stat, bad_index); return; end select
        rank (5); select rank (prime); rank (5); call by_rank(x, prime, stat, bad_index); return; end select
        rank (6); select rank (prime); rank (6); call by_rank(x, prime, stat, bad_index); return; end select
        rank (7); select rank (prime); rank (7); call by_rank(x, prime, stat, bad_index); return; end select
        rank (8); select rank (prime); rank (8); call by_rank(x, prime, stat, bad_index); return; end select
        rank (9); select rank (prime); rank (9); call by_rank(x, prime, stat, bad_index); return; end select
        rank (10); select rank (prime); rank (10); call by_rank(x, prime, stat, bad_index); return; end select
        rank (11); select rank (prime); rank (11); call by_rank(x, prime, stat, bad_index); return; end select
        rank (12); select rank (prime); rank (12); call by_rank(x, prime, stat, bad_index); return; end select
        rank (13); select rank (prime); rank (13); call by_rank(x, prime, stat, bad_index); return; end select
        rank (14); select rank (prime); rank (14); call by_rank(x, prime, stat, bad_index); return; end select
        rank (15); select rank (prime); rank (15); call by_rank(x, prime, stat, bad_index); return; end select
        end select
        call check_unmatched(x, prime, stat, bad_index)
    end subroutine

end module isprime_fast

! isprime_fast for Fortran 2018: a module over the C library. MIT licence.
!
!     print *, isprime(97), count(isprime(a)), pack(a, isprime(a))
!
! Results and copies are allocatable, so that no option such as -Ofast puts them on the stack. Arrays
! are copied by loops, since for an assignment flang puts a temporary there. Shapes are clamped, since
! gfortran 12 gives an empty section such as a(5:1) a negative extent.
!
! Generated from bindings/fortran/isprime_fast.fypp by scripts/refresh-generated. Do not edit.
module isprime_fast
    use, intrinsic :: iso_c_binding, only: c_bool, c_char, c_double, c_f_pointer, c_float, c_int32_t, &
                                           c_int64_t, c_null_char, c_null_ptr, c_ptr, c_size_t
    use, intrinsic :: iso_fortran_env, only: int8, int16, int32, int64, real32, real64
    implicit none
    private
    public :: isprime, isprime_checked, isprime_range, isprime_count, isprime_list, next_prime, prev_prime, &
              isprime_message

    !> The values of `stat`, as in isprime_fast.h.
    integer, parameter, public :: ISPRIME_FAST_OK = 0, ISPRIME_FAST_NEGATIVE = 1, &
        ISPRIME_FAST_NOT_INTEGER = 2, ISPRIME_FAST_NOT_FINITE = 3, ISPRIME_FAST_BAD_ARGUMENT = 6, &
        ISPRIME_FAST_OVERFLOW = 7, ISPRIME_FAST_OUT_OF_MEMORY = 8, ISPRIME_FAST_INTERNAL_ERROR = 9

    !> isprime(x): default logicals in the shape of x, which has rank 0 to 7. Pure. Negative,
    !> fractional and non-finite values are not prime.
    interface isprime
        module procedure isprime_i8_0, isprime_i8_1, isprime_i8_2, isprime_i8_3
        module procedure isprime_i8_4, isprime_i8_5, isprime_i8_6, isprime_i8_7
        module procedure isprime_i16_0, isprime_i16_1, isprime_i16_2, isprime_i16_3
        module procedure isprime_i16_4, isprime_i16_5, isprime_i16_6, isprime_i16_7
        module procedure isprime_i32_0, isprime_i32_1, isprime_i32_2, isprime_i32_3
        module procedure isprime_i32_4, isprime_i32_5, isprime_i32_6, isprime_i32_7
        module procedure isprime_i64_0, isprime_i64_1, isprime_i64_2, isprime_i64_3
        module procedure isprime_i64_4, isprime_i64_5, isprime_i64_6, isprime_i64_7
        module procedure isprime_f32_0, isprime_f32_1, isprime_f32_2, isprime_f32_3
        module procedure isprime_f32_4, isprime_f32_5, isprime_f32_6, isprime_f32_7
        module procedure isprime_f64_0, isprime_f64_1, isprime_f64_2, isprime_f64_3
        module procedure isprime_f64_4, isprime_f64_5, isprime_f64_6, isprime_f64_7
    end interface

    !> call isprime_checked(x, prime [, stat] [, bad_index]): as isprime, for rank 0 to 15, but a
    !> negative, fractional or non-finite value is an error, and leaves `prime` all false.
    !> `bad_index` counts from 1 in array element order, and is 0 if no value is bad. Without
    !> `stat`, an error stops the program.
    interface isprime_checked
        module procedure checked_i8_0, checked_i8_1, checked_i8_2, checked_i8_3
        module procedure checked_i8_4, checked_i8_5, checked_i8_6, checked_i8_7
        module procedure checked_i8_8, checked_i8_9, checked_i8_10, checked_i8_11
        module procedure checked_i8_12, checked_i8_13, checked_i8_14, checked_i8_15
        module procedure checked_i16_0, checked_i16_1, checked_i16_2, checked_i16_3
        module procedure checked_i16_4, checked_i16_5, checked_i16_6, checked_i16_7
        module procedure checked_i16_8, checked_i16_9, checked_i16_10, checked_i16_11
        module procedure checked_i16_12, checked_i16_13, checked_i16_14, checked_i16_15
        module procedure checked_i32_0, checked_i32_1, checked_i32_2, checked_i32_3
        module procedure checked_i32_4, checked_i32_5, checked_i32_6, checked_i32_7
        module procedure checked_i32_8, checked_i32_9, checked_i32_10, checked_i32_11
        module procedure checked_i32_12, checked_i32_13, checked_i32_14, checked_i32_15
        module procedure checked_i64_0, checked_i64_1, checked_i64_2, checked_i64_3
        module procedure checked_i64_4, checked_i64_5, checked_i64_6, checked_i64_7
        module procedure checked_i64_8, checked_i64_9, checked_i64_10, checked_i64_11
        module procedure checked_i64_12, checked_i64_13, checked_i64_14, checked_i64_15
        module procedure checked_f32_0, checked_f32_1, checked_f32_2, checked_f32_3
        module procedure checked_f32_4, checked_f32_5, checked_f32_6, checked_f32_7
        module procedure checked_f32_8, checked_f32_9, checked_f32_10, checked_f32_11
        module procedure checked_f32_12, checked_f32_13, checked_f32_14, checked_f32_15
        module procedure checked_f64_0, checked_f64_1, checked_f64_2, checked_f64_3
        module procedure checked_f64_4, checked_f64_5, checked_f64_6, checked_f64_7
        module procedure checked_f64_8, checked_f64_9, checked_f64_10, checked_f64_11
        module procedure checked_f64_12, checked_f64_13, checked_f64_14, checked_f64_15
        module procedure unequal_ranks_0_1, unequal_ranks_0_2, unequal_ranks_0_3, unequal_ranks_0_4
        module procedure unequal_ranks_0_5, unequal_ranks_0_6, unequal_ranks_0_7, unequal_ranks_1_0
        module procedure unequal_ranks_1_2, unequal_ranks_1_3, unequal_ranks_1_4, unequal_ranks_1_5
        module procedure unequal_ranks_1_6, unequal_ranks_1_7, unequal_ranks_2_0, unequal_ranks_2_1
        module procedure unequal_ranks_2_3, unequal_ranks_2_4, unequal_ranks_2_5, unequal_ranks_2_6
        module procedure unequal_ranks_2_7, unequal_ranks_3_0, unequal_ranks_3_1, unequal_ranks_3_2
        module procedure unequal_ranks_3_4, unequal_ranks_3_5, unequal_ranks_3_6, unequal_ranks_3_7
        module procedure unequal_ranks_4_0, unequal_ranks_4_1, unequal_ranks_4_2, unequal_ranks_4_3
        module procedure unequal_ranks_4_5, unequal_ranks_4_6, unequal_ranks_4_7, unequal_ranks_5_0
        module procedure unequal_ranks_5_1, unequal_ranks_5_2, unequal_ranks_5_3, unequal_ranks_5_4
        module procedure unequal_ranks_5_6, unequal_ranks_5_7, unequal_ranks_6_0, unequal_ranks_6_1
        module procedure unequal_ranks_6_2, unequal_ranks_6_3, unequal_ranks_6_4, unequal_ranks_6_5
        module procedure unequal_ranks_6_7, unequal_ranks_7_0, unequal_ranks_7_1, unequal_ranks_7_2
        module procedure unequal_ranks_7_3, unequal_ranks_7_4, unequal_ranks_7_5, unequal_ranks_7_6
    end interface

    !> call isprime_range(first, step, prime [, stat]): prime(i) answers for first + (i - 1) * step.
    !> Both may be negative or zero. A term past huge(0_int64) is an error.
    interface isprime_range
        module procedure range_32_32, range_32_64, range_64_32, range_64_64
    end interface

    !> isprime_count(first, last [, step [, stat]]): how many primes a DO loop with these bounds would
    !> visit, as an int64. A step of 0 is an error.
    interface isprime_count
        module procedure count_32_32_0, count_32_32_32, count_32_32_64, count_32_64_0
        module procedure count_32_64_32, count_32_64_64, count_64_32_0, count_64_32_32
        module procedure count_64_32_64, count_64_64_0, count_64_64_32, count_64_64_64
    end interface

    !> isprime_list(first, last [, step [, stat]]): those primes in that order, in the wider kind of
    !> first and last. A list that cannot fit in memory is refused at once.
    interface isprime_list
        module procedure list_32_32_0, list_32_32_32, list_32_32_64, list_32_64_0
        module procedure list_32_64_32, list_32_64_64, list_64_32_0, list_64_32_32
        module procedure list_64_32_64, list_64_64_0, list_64_64_32, list_64_64_64
    end interface

    !> The least prime >= n, or 0 if the kind of n holds none. Elemental, and one call up to rank 7.
    interface next_prime
        module procedure next_i8_0, next_i8_1, next_i8_2, next_i8_3
        module procedure next_i8_4, next_i8_5, next_i8_6, next_i8_7
        module procedure next_i16_0, next_i16_1, next_i16_2, next_i16_3
        module procedure next_i16_4, next_i16_5, next_i16_6, next_i16_7
        module procedure next_i32_0, next_i32_1, next_i32_2, next_i32_3
        module procedure next_i32_4, next_i32_5, next_i32_6, next_i32_7
        module procedure next_i64_0, next_i64_1, next_i64_2, next_i64_3
        module procedure next_i64_4, next_i64_5, next_i64_6, next_i64_7
    end interface

    !> The greatest prime <= n, or 0 if there is none. Elemental, and one call up to rank 7.
    interface prev_prime
        module procedure prev_i8_0, prev_i8_1, prev_i8_2, prev_i8_3
        module procedure prev_i8_4, prev_i8_5, prev_i8_6, prev_i8_7
        module procedure prev_i16_0, prev_i16_1, prev_i16_2, prev_i16_3
        module procedure prev_i16_4, prev_i16_5, prev_i16_6, prev_i16_7
        module procedure prev_i32_0, prev_i32_1, prev_i32_2, prev_i32_3
        module procedure prev_i32_4, prev_i32_5, prev_i32_6, prev_i32_7
        module procedure prev_i64_0, prev_i64_1, prev_i64_2, prev_i64_3
        module procedure prev_i64_4, prev_i64_5, prev_i64_6, prev_i64_7
    end interface

    integer(c_int32_t), parameter :: i8 = 5, i16 = 6, i32 = 7, i64 = 8, f32 = 9, f64 = 10, strict = 0, lenient = 1

    type, bind(c) :: c_options
        integer(c_int32_t) :: method = 0, flags = 0, threads = 0, reserved(5) = 0
    end type

    !> The terms of a DO loop that are not negative, as C takes them: rising.
    type :: loop
        integer(int64) :: first, last, step
        logical :: falls
    end type

    interface
        pure logical(c_bool) function c_i64(x) bind(c, name="isprime_fast_i64")
            import :: c_bool, c_int64_t
            integer(c_int64_t), value :: x
        end function

        pure logical(c_bool) function c_f32(x) bind(c, name="isprime_fast_f32")
            import :: c_bool, c_float
            real(c_float), value :: x
        end function

        pure logical(c_bool) function c_f64(x) bind(c, name="isprime_fast_f64")
            import :: c_bool, c_double
            real(c_double), value :: x
        end function

        pure subroutine c_array(code, values, length, out, options, bad_index, status) &
                bind(c, name="isprime_fast_array_stat")
            import :: c_bool, c_int32_t, c_options, c_size_t
            integer(c_int32_t), value :: code
            type(*), intent(in) :: values(*)
            integer(c_size_t), value :: length
            logical(c_bool), intent(out) :: out(*)
            type(c_options), intent(in) :: options
            integer(c_size_t), intent(inout) :: bad_index
            integer(c_int32_t), intent(out) :: status
        end subroutine

        integer(c_int32_t) function c_range(first, step, length, out, options) &
                bind(c, name="isprime_fast_range")
            import :: c_bool, c_int32_t, c_int64_t, c_ptr, c_size_t
            integer(c_int64_t), value :: first, step
            integer(c_size_t), value :: length
            logical(c_bool), intent(out) :: out(*)
            type(c_ptr), value :: options
        end function

        pure integer(c_int64_t) function c_next_prime(n) bind(c, name="isprime_fast_next_prime")
            import :: c_int64_t
            integer(c_int64_t), value :: n
        end function

        pure integer(c_int64_t) function c_prev_prime(n) bind(c, name="isprime_fast_prev_prime")
            import :: c_int64_t
            integer(c_int64_t), value :: n
        end function

        pure subroutine c_neighbours(next, values, length, status) bind(c, name="isprime_fast_neighbours_stat")
            import :: c_bool, c_int32_t, c_int64_t, c_size_t
            logical(c_bool), value :: next
            integer(c_int64_t), intent(inout) :: values(*)
            integer(c_size_t), value :: length
            integer(c_int32_t), intent(out) :: status
        end subroutine

        integer(c_int32_t) function c_count(first, last, step, total, options) bind(c, name="isprime_fast_count")
            import :: c_int32_t, c_int64_t, c_ptr
            integer(c_int64_t), value :: first, last, step
            integer(c_int64_t), intent(inout) :: total
            type(c_ptr), value :: options
        end function

        integer(c_int32_t) function c_list(first, last, step, primes, capacity, written, resume, options) &
                bind(c, name="isprime_fast_list")
            import :: c_int32_t, c_int64_t, c_ptr, c_size_t
            integer(c_int64_t), value :: first, last, step
            integer(c_int64_t), intent(inout) :: primes(*)
            integer(c_size_t), value :: capacity
            integer(c_size_t), intent(out) :: written
            integer(c_int64_t), intent(out) :: resume
            type(c_ptr), value :: options
        end function

        integer(c_int64_t) function c_capacity(first, last, step) bind(c, name="isprime_fast_capacity")
            import :: c_int64_t
            integer(c_int64_t), value :: first, last, step
        end function

        type(c_ptr) function c_message(status) bind(c, name="isprime_fast_status_message")
            import :: c_int32_t, c_ptr
            integer(c_int32_t), value :: status
        end function
    end interface

contains

    !> A value of `stat` in words.
    function isprime_message(stat) result(message)
        integer, intent(in) :: stat
        character(:), allocatable :: message
        character(kind=c_char), pointer :: text(:)

        call c_f_pointer(c_message(int(stat, c_int32_t)), text, [huge(0_int16)])
        message = ""
        do while (text(len(message) + 1) /= c_null_char)
            message = message // text(len(message) + 1)
        end do
    end function

    !> Hands a status to `stat`, or without one stops on an error.
    subroutine report(status, position, stat, bad_index)
        integer, intent(in) :: status
        integer(int64), intent(in) :: position
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        character(200) :: message

        if (present(bad_index)) bad_index = position
        if (present(stat)) then
            stat = status
        else if (status /= ISPRIME_FAST_OK) then
            message = isprime_message(status)
            if (position > 0) write (message(len_trim(message) + 1:), '(" at element ", i0)') position
            error stop "isprime_fast: " // trim(message)
        end if
    end subroutine

    !> For the pure functions, which have no `stat`.
    pure subroutine require_success(status)
        integer, intent(in) :: status

        if (status == ISPRIME_FAST_OUT_OF_MEMORY) error stop "isprime_fast: out of memory"
        if (status /= ISPRIME_FAST_OK) error stop "isprime_fast: internal error"
    end subroutine

    pure subroutine require_memory(allocation_status)
        integer, intent(in) :: allocation_status

        if (allocation_status /= 0) call require_success(ISPRIME_FAST_OUT_OF_MEMORY)
    end subroutine

    !> The one array call behind isprime and isprime_checked. A default logical is wider than C's.
    pure subroutine answer(code, flags, values, length, bytes, status, position)
        integer(c_int32_t), intent(in) :: code, flags
        type(*), intent(in) :: values(*)
        integer(int64), intent(in) :: length
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(c_size_t) :: offset
        integer(c_int32_t) :: c_status
        type(c_options) :: options

        offset = -1
        options%flags = flags
        c_status = ISPRIME_FAST_OUT_OF_MEMORY
        allocate (bytes(length), stat=status)
        if (status == 0) call c_array(code, values, int(length, c_size_t), bytes, options, offset, c_status)
        status = c_status
        position = offset + 1
    end subroutine

    pure logical function same(these, those)
        integer(int64), intent(in) :: these(:), those(:)

        same = all(these == those)
    end function

    pure subroutine widen(bytes, prime)
        logical(c_bool), intent(in), contiguous :: bytes(:)
        logical, intent(out) :: prime(size(bytes, kind=int64))
        integer(int64) :: i

        do i = 1, size(bytes, kind=int64)
            prime(i) = bytes(i)
        end do
    end subroutine

    !> C's ranges rise from zero or above, so only that part of the terms goes to it.
    subroutine range_64_64(first, step, prime, stat)
        integer(int64), intent(in) :: first, step
        logical, intent(out) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64) :: total, last, negatives
        integer :: status

        prime = .false.
        total = size(prime, kind=int64)
        status = ISPRIME_FAST_OK
        if (first >= 0 .and. step < 0 .and. total > 0) then
            last = min(total - 1, -(first/step)) + 1
            call rise(first + (last - 1)*step, -max(step, -huge(step)), prime(last:1:-1), status)
        else if (first >= 0) then
            call rise(first, step, prime, status)
        else if (step > 0) then
            negatives = min(total - 1, -((first + 1)/step)) + 1
            call rise(modulo(first, step), step, prime(negatives + 1:), status)
        end if
        call report(status, 0_int64, stat)
    end subroutine

    subroutine rise(first, step, prime, status)
        integer(int64), intent(in) :: first, step
        logical, intent(inout) :: prime(:)
        integer, intent(out) :: status
        logical(c_bool), allocatable :: bytes(:)

        allocate (bytes(size(prime, kind=int64)), stat=status)
        if (status /= 0) then
            status = ISPRIME_FAST_OUT_OF_MEMORY
        else if (step > 0 .and. size(prime, kind=int64) - 1 > (huge(first) - first)/max(step, 1_int64)) then
            status = ISPRIME_FAST_OVERFLOW
        else
            status = c_range(first, step, size(prime, kind=c_size_t), bytes, c_null_ptr)
            if (status == ISPRIME_FAST_OK) call scatter_1(bytes, 0_int64, prime)
        end if
    end subroutine

    pure type(loop) function loop_of(first, last, step) result(terms)
        integer(int64), intent(in) :: first, last, step

        terms = loop(1, 0, abs(max(step, -huge(step))), step < 0)
        if (step > 0 .and. last >= 0) then
            terms%first = merge(first, modulo(first, step), first >= 0)
            terms%last = last
        else if (step < 0 .and. first >= max(last, 0_int64)) then
            terms%first = first - (first - max(last, 0_int64))/step*step
            terms%last = first
        end if
    end function

    integer(int64) function count_in(terms, stat) result(total)
        type(loop), intent(in) :: terms
        integer, intent(out), optional :: stat

        total = 0
        call report(int(c_count(terms%first, terms%last, terms%step, total, c_null_ptr)), 0_int64, stat)
    end function

    !> Counts first, as an array cannot shrink without being copied. Empty after an error.
    subroutine list_in_32(terms, primes, stat)
        type(loop), intent(in) :: terms
        integer(int32), allocatable, intent(out) :: primes(:)
        integer, intent(out), optional :: stat
        integer(int64), allocatable :: part(:)
        integer(int64) :: total, done, start, resume, i
        integer(c_size_t) :: written
        integer :: status

        ! The count would take too long to find that there is no room.
        allocate (primes(min(c_capacity(terms%first, terms%last, terms%step), 2_int64**56)), stat=status)
        if (status == 0) then
            deallocate (primes)
            total = count_in(terms, status)
            if (status /= ISPRIME_FAST_OK) total = 0
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
        if (status == ISPRIME_FAST_OK) then
            allocate (primes(total), part(total/16 + 4096), stat=status)
            if (status /= 0) status = ISPRIME_FAST_OUT_OF_MEMORY
        end if

        done = 0
        start = terms%first
        do while (status == ISPRIME_FAST_OK)
            if (done == total) exit
            status = c_list(start, terms%last, terms%step, part, size(part, kind=c_size_t), written, resume, c_null_ptr)
            if (status /= ISPRIME_FAST_OK) exit
            do i = 1, written
                primes(merge(total + 1 - done - i, done + i, terms%falls)) = int(part(i), int32)
            end do
            done = done + written
            start = resume
        end do
        if (status /= ISPRIME_FAST_OK) primes = [integer(int32) ::]
        call report(status, 0_int64, stat)
    end subroutine

    !> Counts first, as an array cannot shrink without being copied. Empty after an error.
    subroutine list_in_64(terms, primes, stat)
        type(loop), intent(in) :: terms
        integer(int64), allocatable, intent(out) :: primes(:)
        integer, intent(out), optional :: stat
        integer(int64), allocatable :: part(:)
        integer(int64) :: total, done, start, resume, i
        integer(c_size_t) :: written
        integer :: status

        ! The count would take too long to find that there is no room.
        allocate (primes(min(c_capacity(terms%first, terms%last, terms%step), 2_int64**56)), stat=status)
        if (status == 0) then
            deallocate (primes)
            total = count_in(terms, status)
            if (status /= ISPRIME_FAST_OK) total = 0
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
        if (status == ISPRIME_FAST_OK) then
            allocate (primes(total), part(total/16 + 4096), stat=status)
            if (status /= 0) status = ISPRIME_FAST_OUT_OF_MEMORY
        end if

        done = 0
        start = terms%first
        do while (status == ISPRIME_FAST_OK)
            if (done == total) exit
            status = c_list(start, terms%last, terms%step, part, size(part, kind=c_size_t), written, resume, c_null_ptr)
            if (status /= ISPRIME_FAST_OK) exit
            do i = 1, written
                primes(merge(total + 1 - done - i, done + i, terms%falls)) = int(part(i), int64)
            end do
            done = done + written
            start = resume
        end do
        if (status /= ISPRIME_FAST_OK) primes = [integer(int64) ::]
        call report(status, 0_int64, stat)
    end subroutine

    pure subroutine neighbours_i8(next, length, n)
        logical, intent(in) :: next
        integer(int64), intent(in) :: length
        integer(int8), intent(inout) :: n(length)
        integer(int64), allocatable :: wide(:)
        integer(int64) :: i
        integer(c_int32_t) :: c_status
        integer :: status

        allocate (wide(length), stat=status)
        call require_memory(status)
        do i = 1, length
            wide(i) = max(int(n(i), int64), 0_int64)
        end do
        call c_neighbours(logical(next, c_bool), wide, int(length, c_size_t), c_status)
        call require_success(int(c_status))
        do i = 1, length
            n(i) = int(if_up_to(wide(i), int(huge(n), int64)), kind(n))
        end do
    end subroutine

    pure subroutine neighbours_i16(next, length, n)
        logical, intent(in) :: next
        integer(int64), intent(in) :: length
        integer(int16), intent(inout) :: n(length)
        integer(int64), allocatable :: wide(:)
        integer(int64) :: i
        integer(c_int32_t) :: c_status
        integer :: status

        allocate (wide(length), stat=status)
        call require_memory(status)
        do i = 1, length
            wide(i) = max(int(n(i), int64), 0_int64)
        end do
        call c_neighbours(logical(next, c_bool), wide, int(length, c_size_t), c_status)
        call require_success(int(c_status))
        do i = 1, length
            n(i) = int(if_up_to(wide(i), int(huge(n), int64)), kind(n))
        end do
    end subroutine

    pure subroutine neighbours_i32(next, length, n)
        logical, intent(in) :: next
        integer(int64), intent(in) :: length
        integer(int32), intent(inout) :: n(length)
        integer(int64), allocatable :: wide(:)
        integer(int64) :: i
        integer(c_int32_t) :: c_status
        integer :: status

        allocate (wide(length), stat=status)
        call require_memory(status)
        do i = 1, length
            wide(i) = max(int(n(i), int64), 0_int64)
        end do
        call c_neighbours(logical(next, c_bool), wide, int(length, c_size_t), c_status)
        call require_success(int(c_status))
        do i = 1, length
            n(i) = int(if_up_to(wide(i), int(huge(n), int64)), kind(n))
        end do
    end subroutine

    pure subroutine neighbours_i64(next, length, n)
        logical, intent(in) :: next
        integer(int64), intent(in) :: length
        integer(int64), intent(inout) :: n(length)
        integer(int64), allocatable :: wide(:)
        integer(int64) :: i
        integer(c_int32_t) :: c_status
        integer :: status

        allocate (wide(length), stat=status)
        call require_memory(status)
        do i = 1, length
            wide(i) = max(int(n(i), int64), 0_int64)
        end do
        call c_neighbours(logical(next, c_bool), wide, int(length, c_size_t), c_status)
        call require_success(int(c_status))
        do i = 1, length
            n(i) = int(if_up_to(wide(i), int(huge(n), int64)), kind(n))
        end do
    end subroutine

    !> The prime if it is at most `largest`, else 0. One past 2^63 arrives as a negative number.
    elemental integer(int64) function if_up_to(prime, largest)
        integer(int64), intent(in) :: prime, largest

        if_up_to = merge(prime, 0_int64, prime >= 0 .and. prime <= largest)
    end function

    ! The rest passes each kind and rank on to the above. A section that is not contiguous is
    ! gathered and scattered a dimension at a time, which needs no temporary array.

    subroutine range_32_32(first, step, prime, stat)
        integer(int32), intent(in) :: first
        integer(int32), intent(in) :: step
        logical, intent(out) :: prime(:)
        integer, intent(out), optional :: stat
        call range_64_64(int(first, int64), int(step, int64), prime, stat)
    end subroutine

    subroutine range_32_64(first, step, prime, stat)
        integer(int32), intent(in) :: first
        integer(int64), intent(in) :: step
        logical, intent(out) :: prime(:)
        integer, intent(out), optional :: stat
        call range_64_64(int(first, int64), int(step, int64), prime, stat)
    end subroutine

    subroutine range_64_32(first, step, prime, stat)
        integer(int64), intent(in) :: first
        integer(int32), intent(in) :: step
        logical, intent(out) :: prime(:)
        integer, intent(out), optional :: stat
        call range_64_64(int(first, int64), int(step, int64), prime, stat)
    end subroutine

    elemental integer(int8) function next_i8_0(n) result(prime)
        integer(int8), intent(in) :: n
        prime = int(if_up_to(c_next_prime(max(int(n, int64), 0_int64)), int(huge(n), int64)), kind(n))
    end function

    pure function next_i8_1(n) result(prime)
        integer(int8), intent(in) :: n(:)
        integer(int8), allocatable :: prime(:)
        integer(int64) :: m(1)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1)), stat=status)
        call require_memory(status)
        call gather_i8_1(n, prime, 0_int64)
        call neighbours_i8(.true., product(m), prime)
    end function

    pure function next_i8_2(n) result(prime)
        integer(int8), intent(in) :: n(:,:)
        integer(int8), allocatable :: prime(:,:)
        integer(int64) :: m(2)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2)), stat=status)
        call require_memory(status)
        call gather_i8_2(n, prime, 0_int64)
        call neighbours_i8(.true., product(m), prime)
    end function

    pure function next_i8_3(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:)
        integer(int8), allocatable :: prime(:,:,:)
        integer(int64) :: m(3)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3)), stat=status)
        call require_memory(status)
        call gather_i8_3(n, prime, 0_int64)
        call neighbours_i8(.true., product(m), prime)
    end function

    pure function next_i8_4(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:,:)
        integer(int8), allocatable :: prime(:,:,:,:)
        integer(int64) :: m(4)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4)), stat=status)
        call require_memory(status)
        call gather_i8_4(n, prime, 0_int64)
        call neighbours_i8(.true., product(m), prime)
    end function

    pure function next_i8_5(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:,:,:)
        integer(int8), allocatable :: prime(:,:,:,:,:)
        integer(int64) :: m(5)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5)), stat=status)
        call require_memory(status)
        call gather_i8_5(n, prime, 0_int64)
        call neighbours_i8(.true., product(m), prime)
    end function

    pure function next_i8_6(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:,:,:,:)
        integer(int8), allocatable :: prime(:,:,:,:,:,:)
        integer(int64) :: m(6)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6)), stat=status)
        call require_memory(status)
        call gather_i8_6(n, prime, 0_int64)
        call neighbours_i8(.true., product(m), prime)
    end function

    pure function next_i8_7(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:,:,:,:,:)
        integer(int8), allocatable :: prime(:,:,:,:,:,:,:)
        integer(int64) :: m(7)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6), m(7)), stat=status)
        call require_memory(status)
        call gather_i8_7(n, prime, 0_int64)
        call neighbours_i8(.true., product(m), prime)
    end function

    elemental integer(int8) function prev_i8_0(n) result(prime)
        integer(int8), intent(in) :: n
        prime = int(if_up_to(c_prev_prime(max(int(n, int64), 0_int64)), int(huge(n), int64)), kind(n))
    end function

    pure function prev_i8_1(n) result(prime)
        integer(int8), intent(in) :: n(:)
        integer(int8), allocatable :: prime(:)
        integer(int64) :: m(1)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1)), stat=status)
        call require_memory(status)
        call gather_i8_1(n, prime, 0_int64)
        call neighbours_i8(.false., product(m), prime)
    end function

    pure function prev_i8_2(n) result(prime)
        integer(int8), intent(in) :: n(:,:)
        integer(int8), allocatable :: prime(:,:)
        integer(int64) :: m(2)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2)), stat=status)
        call require_memory(status)
        call gather_i8_2(n, prime, 0_int64)
        call neighbours_i8(.false., product(m), prime)
    end function

    pure function prev_i8_3(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:)
        integer(int8), allocatable :: prime(:,:,:)
        integer(int64) :: m(3)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3)), stat=status)
        call require_memory(status)
        call gather_i8_3(n, prime, 0_int64)
        call neighbours_i8(.false., product(m), prime)
    end function

    pure function prev_i8_4(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:,:)
        integer(int8), allocatable :: prime(:,:,:,:)
        integer(int64) :: m(4)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4)), stat=status)
        call require_memory(status)
        call gather_i8_4(n, prime, 0_int64)
        call neighbours_i8(.false., product(m), prime)
    end function

    pure function prev_i8_5(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:,:,:)
        integer(int8), allocatable :: prime(:,:,:,:,:)
        integer(int64) :: m(5)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5)), stat=status)
        call require_memory(status)
        call gather_i8_5(n, prime, 0_int64)
        call neighbours_i8(.false., product(m), prime)
    end function

    pure function prev_i8_6(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:,:,:,:)
        integer(int8), allocatable :: prime(:,:,:,:,:,:)
        integer(int64) :: m(6)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6)), stat=status)
        call require_memory(status)
        call gather_i8_6(n, prime, 0_int64)
        call neighbours_i8(.false., product(m), prime)
    end function

    pure function prev_i8_7(n) result(prime)
        integer(int8), intent(in) :: n(:,:,:,:,:,:,:)
        integer(int8), allocatable :: prime(:,:,:,:,:,:,:)
        integer(int64) :: m(7)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6), m(7)), stat=status)
        call require_memory(status)
        call gather_i8_7(n, prime, 0_int64)
        call neighbours_i8(.false., product(m), prime)
    end function

    elemental integer(int16) function next_i16_0(n) result(prime)
        integer(int16), intent(in) :: n
        prime = int(if_up_to(c_next_prime(max(int(n, int64), 0_int64)), int(huge(n), int64)), kind(n))
    end function

    pure function next_i16_1(n) result(prime)
        integer(int16), intent(in) :: n(:)
        integer(int16), allocatable :: prime(:)
        integer(int64) :: m(1)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1)), stat=status)
        call require_memory(status)
        call gather_i16_1(n, prime, 0_int64)
        call neighbours_i16(.true., product(m), prime)
    end function

    pure function next_i16_2(n) result(prime)
        integer(int16), intent(in) :: n(:,:)
        integer(int16), allocatable :: prime(:,:)
        integer(int64) :: m(2)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2)), stat=status)
        call require_memory(status)
        call gather_i16_2(n, prime, 0_int64)
        call neighbours_i16(.true., product(m), prime)
    end function

    pure function next_i16_3(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:)
        integer(int16), allocatable :: prime(:,:,:)
        integer(int64) :: m(3)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3)), stat=status)
        call require_memory(status)
        call gather_i16_3(n, prime, 0_int64)
        call neighbours_i16(.true., product(m), prime)
    end function

    pure function next_i16_4(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:,:)
        integer(int16), allocatable :: prime(:,:,:,:)
        integer(int64) :: m(4)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4)), stat=status)
        call require_memory(status)
        call gather_i16_4(n, prime, 0_int64)
        call neighbours_i16(.true., product(m), prime)
    end function

    pure function next_i16_5(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:,:,:)
        integer(int16), allocatable :: prime(:,:,:,:,:)
        integer(int64) :: m(5)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5)), stat=status)
        call require_memory(status)
        call gather_i16_5(n, prime, 0_int64)
        call neighbours_i16(.true., product(m), prime)
    end function

    pure function next_i16_6(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:,:,:,:)
        integer(int16), allocatable :: prime(:,:,:,:,:,:)
        integer(int64) :: m(6)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6)), stat=status)
        call require_memory(status)
        call gather_i16_6(n, prime, 0_int64)
        call neighbours_i16(.true., product(m), prime)
    end function

    pure function next_i16_7(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:,:,:,:,:)
        integer(int16), allocatable :: prime(:,:,:,:,:,:,:)
        integer(int64) :: m(7)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6), m(7)), stat=status)
        call require_memory(status)
        call gather_i16_7(n, prime, 0_int64)
        call neighbours_i16(.true., product(m), prime)
    end function

    elemental integer(int16) function prev_i16_0(n) result(prime)
        integer(int16), intent(in) :: n
        prime = int(if_up_to(c_prev_prime(max(int(n, int64), 0_int64)), int(huge(n), int64)), kind(n))
    end function

    pure function prev_i16_1(n) result(prime)
        integer(int16), intent(in) :: n(:)
        integer(int16), allocatable :: prime(:)
        integer(int64) :: m(1)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1)), stat=status)
        call require_memory(status)
        call gather_i16_1(n, prime, 0_int64)
        call neighbours_i16(.false., product(m), prime)
    end function

    pure function prev_i16_2(n) result(prime)
        integer(int16), intent(in) :: n(:,:)
        integer(int16), allocatable :: prime(:,:)
        integer(int64) :: m(2)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2)), stat=status)
        call require_memory(status)
        call gather_i16_2(n, prime, 0_int64)
        call neighbours_i16(.false., product(m), prime)
    end function

    pure function prev_i16_3(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:)
        integer(int16), allocatable :: prime(:,:,:)
        integer(int64) :: m(3)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3)), stat=status)
        call require_memory(status)
        call gather_i16_3(n, prime, 0_int64)
        call neighbours_i16(.false., product(m), prime)
    end function

    pure function prev_i16_4(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:,:)
        integer(int16), allocatable :: prime(:,:,:,:)
        integer(int64) :: m(4)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4)), stat=status)
        call require_memory(status)
        call gather_i16_4(n, prime, 0_int64)
        call neighbours_i16(.false., product(m), prime)
    end function

    pure function prev_i16_5(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:,:,:)
        integer(int16), allocatable :: prime(:,:,:,:,:)
        integer(int64) :: m(5)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5)), stat=status)
        call require_memory(status)
        call gather_i16_5(n, prime, 0_int64)
        call neighbours_i16(.false., product(m), prime)
    end function

    pure function prev_i16_6(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:,:,:,:)
        integer(int16), allocatable :: prime(:,:,:,:,:,:)
        integer(int64) :: m(6)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6)), stat=status)
        call require_memory(status)
        call gather_i16_6(n, prime, 0_int64)
        call neighbours_i16(.false., product(m), prime)
    end function

    pure function prev_i16_7(n) result(prime)
        integer(int16), intent(in) :: n(:,:,:,:,:,:,:)
        integer(int16), allocatable :: prime(:,:,:,:,:,:,:)
        integer(int64) :: m(7)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6), m(7)), stat=status)
        call require_memory(status)
        call gather_i16_7(n, prime, 0_int64)
        call neighbours_i16(.false., product(m), prime)
    end function

    elemental integer(int32) function next_i32_0(n) result(prime)
        integer(int32), intent(in) :: n
        prime = int(if_up_to(c_next_prime(max(int(n, int64), 0_int64)), int(huge(n), int64)), kind(n))
    end function

    pure function next_i32_1(n) result(prime)
        integer(int32), intent(in) :: n(:)
        integer(int32), allocatable :: prime(:)
        integer(int64) :: m(1)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1)), stat=status)
        call require_memory(status)
        call gather_i32_1(n, prime, 0_int64)
        call neighbours_i32(.true., product(m), prime)
    end function

    pure function next_i32_2(n) result(prime)
        integer(int32), intent(in) :: n(:,:)
        integer(int32), allocatable :: prime(:,:)
        integer(int64) :: m(2)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2)), stat=status)
        call require_memory(status)
        call gather_i32_2(n, prime, 0_int64)
        call neighbours_i32(.true., product(m), prime)
    end function

    pure function next_i32_3(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:)
        integer(int32), allocatable :: prime(:,:,:)
        integer(int64) :: m(3)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3)), stat=status)
        call require_memory(status)
        call gather_i32_3(n, prime, 0_int64)
        call neighbours_i32(.true., product(m), prime)
    end function

    pure function next_i32_4(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:,:)
        integer(int32), allocatable :: prime(:,:,:,:)
        integer(int64) :: m(4)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4)), stat=status)
        call require_memory(status)
        call gather_i32_4(n, prime, 0_int64)
        call neighbours_i32(.true., product(m), prime)
    end function

    pure function next_i32_5(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:,:,:)
        integer(int32), allocatable :: prime(:,:,:,:,:)
        integer(int64) :: m(5)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5)), stat=status)
        call require_memory(status)
        call gather_i32_5(n, prime, 0_int64)
        call neighbours_i32(.true., product(m), prime)
    end function

    pure function next_i32_6(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:,:,:,:)
        integer(int32), allocatable :: prime(:,:,:,:,:,:)
        integer(int64) :: m(6)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6)), stat=status)
        call require_memory(status)
        call gather_i32_6(n, prime, 0_int64)
        call neighbours_i32(.true., product(m), prime)
    end function

    pure function next_i32_7(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:,:,:,:,:)
        integer(int32), allocatable :: prime(:,:,:,:,:,:,:)
        integer(int64) :: m(7)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6), m(7)), stat=status)
        call require_memory(status)
        call gather_i32_7(n, prime, 0_int64)
        call neighbours_i32(.true., product(m), prime)
    end function

    elemental integer(int32) function prev_i32_0(n) result(prime)
        integer(int32), intent(in) :: n
        prime = int(if_up_to(c_prev_prime(max(int(n, int64), 0_int64)), int(huge(n), int64)), kind(n))
    end function

    pure function prev_i32_1(n) result(prime)
        integer(int32), intent(in) :: n(:)
        integer(int32), allocatable :: prime(:)
        integer(int64) :: m(1)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1)), stat=status)
        call require_memory(status)
        call gather_i32_1(n, prime, 0_int64)
        call neighbours_i32(.false., product(m), prime)
    end function

    pure function prev_i32_2(n) result(prime)
        integer(int32), intent(in) :: n(:,:)
        integer(int32), allocatable :: prime(:,:)
        integer(int64) :: m(2)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2)), stat=status)
        call require_memory(status)
        call gather_i32_2(n, prime, 0_int64)
        call neighbours_i32(.false., product(m), prime)
    end function

    pure function prev_i32_3(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:)
        integer(int32), allocatable :: prime(:,:,:)
        integer(int64) :: m(3)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3)), stat=status)
        call require_memory(status)
        call gather_i32_3(n, prime, 0_int64)
        call neighbours_i32(.false., product(m), prime)
    end function

    pure function prev_i32_4(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:,:)
        integer(int32), allocatable :: prime(:,:,:,:)
        integer(int64) :: m(4)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4)), stat=status)
        call require_memory(status)
        call gather_i32_4(n, prime, 0_int64)
        call neighbours_i32(.false., product(m), prime)
    end function

    pure function prev_i32_5(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:,:,:)
        integer(int32), allocatable :: prime(:,:,:,:,:)
        integer(int64) :: m(5)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5)), stat=status)
        call require_memory(status)
        call gather_i32_5(n, prime, 0_int64)
        call neighbours_i32(.false., product(m), prime)
    end function

    pure function prev_i32_6(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:,:,:,:)
        integer(int32), allocatable :: prime(:,:,:,:,:,:)
        integer(int64) :: m(6)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6)), stat=status)
        call require_memory(status)
        call gather_i32_6(n, prime, 0_int64)
        call neighbours_i32(.false., product(m), prime)
    end function

    pure function prev_i32_7(n) result(prime)
        integer(int32), intent(in) :: n(:,:,:,:,:,:,:)
        integer(int32), allocatable :: prime(:,:,:,:,:,:,:)
        integer(int64) :: m(7)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6), m(7)), stat=status)
        call require_memory(status)
        call gather_i32_7(n, prime, 0_int64)
        call neighbours_i32(.false., product(m), prime)
    end function

    elemental integer(int64) function next_i64_0(n) result(prime)
        integer(int64), intent(in) :: n
        prime = int(if_up_to(c_next_prime(max(int(n, int64), 0_int64)), int(huge(n), int64)), kind(n))
    end function

    pure function next_i64_1(n) result(prime)
        integer(int64), intent(in) :: n(:)
        integer(int64), allocatable :: prime(:)
        integer(int64) :: m(1)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1)), stat=status)
        call require_memory(status)
        call gather_i64_1(n, prime, 0_int64)
        call neighbours_i64(.true., product(m), prime)
    end function

    pure function next_i64_2(n) result(prime)
        integer(int64), intent(in) :: n(:,:)
        integer(int64), allocatable :: prime(:,:)
        integer(int64) :: m(2)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2)), stat=status)
        call require_memory(status)
        call gather_i64_2(n, prime, 0_int64)
        call neighbours_i64(.true., product(m), prime)
    end function

    pure function next_i64_3(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:)
        integer(int64), allocatable :: prime(:,:,:)
        integer(int64) :: m(3)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3)), stat=status)
        call require_memory(status)
        call gather_i64_3(n, prime, 0_int64)
        call neighbours_i64(.true., product(m), prime)
    end function

    pure function next_i64_4(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:,:)
        integer(int64), allocatable :: prime(:,:,:,:)
        integer(int64) :: m(4)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4)), stat=status)
        call require_memory(status)
        call gather_i64_4(n, prime, 0_int64)
        call neighbours_i64(.true., product(m), prime)
    end function

    pure function next_i64_5(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:,:,:)
        integer(int64), allocatable :: prime(:,:,:,:,:)
        integer(int64) :: m(5)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5)), stat=status)
        call require_memory(status)
        call gather_i64_5(n, prime, 0_int64)
        call neighbours_i64(.true., product(m), prime)
    end function

    pure function next_i64_6(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:,:,:,:)
        integer(int64), allocatable :: prime(:,:,:,:,:,:)
        integer(int64) :: m(6)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6)), stat=status)
        call require_memory(status)
        call gather_i64_6(n, prime, 0_int64)
        call neighbours_i64(.true., product(m), prime)
    end function

    pure function next_i64_7(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:,:,:,:,:)
        integer(int64), allocatable :: prime(:,:,:,:,:,:,:)
        integer(int64) :: m(7)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6), m(7)), stat=status)
        call require_memory(status)
        call gather_i64_7(n, prime, 0_int64)
        call neighbours_i64(.true., product(m), prime)
    end function

    elemental integer(int64) function prev_i64_0(n) result(prime)
        integer(int64), intent(in) :: n
        prime = int(if_up_to(c_prev_prime(max(int(n, int64), 0_int64)), int(huge(n), int64)), kind(n))
    end function

    pure function prev_i64_1(n) result(prime)
        integer(int64), intent(in) :: n(:)
        integer(int64), allocatable :: prime(:)
        integer(int64) :: m(1)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1)), stat=status)
        call require_memory(status)
        call gather_i64_1(n, prime, 0_int64)
        call neighbours_i64(.false., product(m), prime)
    end function

    pure function prev_i64_2(n) result(prime)
        integer(int64), intent(in) :: n(:,:)
        integer(int64), allocatable :: prime(:,:)
        integer(int64) :: m(2)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2)), stat=status)
        call require_memory(status)
        call gather_i64_2(n, prime, 0_int64)
        call neighbours_i64(.false., product(m), prime)
    end function

    pure function prev_i64_3(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:)
        integer(int64), allocatable :: prime(:,:,:)
        integer(int64) :: m(3)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3)), stat=status)
        call require_memory(status)
        call gather_i64_3(n, prime, 0_int64)
        call neighbours_i64(.false., product(m), prime)
    end function

    pure function prev_i64_4(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:,:)
        integer(int64), allocatable :: prime(:,:,:,:)
        integer(int64) :: m(4)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4)), stat=status)
        call require_memory(status)
        call gather_i64_4(n, prime, 0_int64)
        call neighbours_i64(.false., product(m), prime)
    end function

    pure function prev_i64_5(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:,:,:)
        integer(int64), allocatable :: prime(:,:,:,:,:)
        integer(int64) :: m(5)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5)), stat=status)
        call require_memory(status)
        call gather_i64_5(n, prime, 0_int64)
        call neighbours_i64(.false., product(m), prime)
    end function

    pure function prev_i64_6(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:,:,:,:)
        integer(int64), allocatable :: prime(:,:,:,:,:,:)
        integer(int64) :: m(6)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6)), stat=status)
        call require_memory(status)
        call gather_i64_6(n, prime, 0_int64)
        call neighbours_i64(.false., product(m), prime)
    end function

    pure function prev_i64_7(n) result(prime)
        integer(int64), intent(in) :: n(:,:,:,:,:,:,:)
        integer(int64), allocatable :: prime(:,:,:,:,:,:,:)
        integer(int64) :: m(7)
        integer :: status
        m = max(shape(n, int64), 0_int64)
        allocate (prime(m(1), m(2), m(3), m(4), m(5), m(6), m(7)), stat=status)
        call require_memory(status)
        call gather_i64_7(n, prime, 0_int64)
        call neighbours_i64(.false., product(m), prime)
    end function

    function count_32_32_0(first, last) result(found)
        integer(int32), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), 1_int64))
    end function

    function list_32_32_0(first, last) result(found)
        integer(int32), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int32), allocatable :: found(:)
        call list_in_32(loop_of(int(first, int64), int(last, int64), 1_int64), found)
    end function

    function count_32_32_32(first, last, step, stat) result(found)
        integer(int32), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int32), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), int(step, int64)), stat)
    end function

    function list_32_32_32(first, last, step, stat) result(found)
        integer(int32), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int32), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int32), allocatable :: found(:)
        call list_in_32(loop_of(int(first, int64), int(last, int64), int(step, int64)), found, stat)
    end function

    function count_32_32_64(first, last, step, stat) result(found)
        integer(int32), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int64), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), int(step, int64)), stat)
    end function

    function list_32_32_64(first, last, step, stat) result(found)
        integer(int32), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int64), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int32), allocatable :: found(:)
        call list_in_32(loop_of(int(first, int64), int(last, int64), int(step, int64)), found, stat)
    end function

    function count_32_64_0(first, last) result(found)
        integer(int32), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), 1_int64))
    end function

    function list_32_64_0(first, last) result(found)
        integer(int32), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int64), allocatable :: found(:)
        call list_in_64(loop_of(int(first, int64), int(last, int64), 1_int64), found)
    end function

    function count_32_64_32(first, last, step, stat) result(found)
        integer(int32), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int32), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), int(step, int64)), stat)
    end function

    function list_32_64_32(first, last, step, stat) result(found)
        integer(int32), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int32), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64), allocatable :: found(:)
        call list_in_64(loop_of(int(first, int64), int(last, int64), int(step, int64)), found, stat)
    end function

    function count_32_64_64(first, last, step, stat) result(found)
        integer(int32), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int64), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), int(step, int64)), stat)
    end function

    function list_32_64_64(first, last, step, stat) result(found)
        integer(int32), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int64), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64), allocatable :: found(:)
        call list_in_64(loop_of(int(first, int64), int(last, int64), int(step, int64)), found, stat)
    end function

    function count_64_32_0(first, last) result(found)
        integer(int64), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), 1_int64))
    end function

    function list_64_32_0(first, last) result(found)
        integer(int64), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int64), allocatable :: found(:)
        call list_in_64(loop_of(int(first, int64), int(last, int64), 1_int64), found)
    end function

    function count_64_32_32(first, last, step, stat) result(found)
        integer(int64), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int32), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), int(step, int64)), stat)
    end function

    function list_64_32_32(first, last, step, stat) result(found)
        integer(int64), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int32), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64), allocatable :: found(:)
        call list_in_64(loop_of(int(first, int64), int(last, int64), int(step, int64)), found, stat)
    end function

    function count_64_32_64(first, last, step, stat) result(found)
        integer(int64), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int64), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), int(step, int64)), stat)
    end function

    function list_64_32_64(first, last, step, stat) result(found)
        integer(int64), intent(in) :: first
        integer(int32), intent(in) :: last
        integer(int64), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64), allocatable :: found(:)
        call list_in_64(loop_of(int(first, int64), int(last, int64), int(step, int64)), found, stat)
    end function

    function count_64_64_0(first, last) result(found)
        integer(int64), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), 1_int64))
    end function

    function list_64_64_0(first, last) result(found)
        integer(int64), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int64), allocatable :: found(:)
        call list_in_64(loop_of(int(first, int64), int(last, int64), 1_int64), found)
    end function

    function count_64_64_32(first, last, step, stat) result(found)
        integer(int64), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int32), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), int(step, int64)), stat)
    end function

    function list_64_64_32(first, last, step, stat) result(found)
        integer(int64), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int32), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64), allocatable :: found(:)
        call list_in_64(loop_of(int(first, int64), int(last, int64), int(step, int64)), found, stat)
    end function

    function count_64_64_64(first, last, step, stat) result(found)
        integer(int64), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int64), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64) :: found
        found = count_in(loop_of(int(first, int64), int(last, int64), int(step, int64)), stat)
    end function

    function list_64_64_64(first, last, step, stat) result(found)
        integer(int64), intent(in) :: first
        integer(int64), intent(in) :: last
        integer(int64), intent(in) :: step
        integer, intent(out), optional :: stat
        integer(int64), allocatable :: found(:)
        call list_in_64(loop_of(int(first, int64), int(last, int64), int(step, int64)), found, stat)
    end function

    pure logical function isprime_i8_0(x) result(prime)
        integer(int8), intent(in) :: x
        prime = c_i64(int(x, int64))
    end function

    pure function isprime_i8_1(x) result(prime)
        integer(int8), intent(in) :: x(:)
        logical, allocatable :: prime(:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(1), unused
        integer :: status
        call answer_i8_1(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i8_2(x) result(prime)
        integer(int8), intent(in) :: x(:,:)
        logical, allocatable :: prime(:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(2), unused
        integer :: status
        call answer_i8_2(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i8_3(x) result(prime)
        integer(int8), intent(in) :: x(:,:,:)
        logical, allocatable :: prime(:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(3), unused
        integer :: status
        call answer_i8_3(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i8_4(x) result(prime)
        integer(int8), intent(in) :: x(:,:,:,:)
        logical, allocatable :: prime(:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(4), unused
        integer :: status
        call answer_i8_4(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i8_5(x) result(prime)
        integer(int8), intent(in) :: x(:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(5), unused
        integer :: status
        call answer_i8_5(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i8_6(x) result(prime)
        integer(int8), intent(in) :: x(:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(6), unused
        integer :: status
        call answer_i8_6(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i8_7(x) result(prime)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(7), unused
        integer :: status
        call answer_i8_7(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6), n(7)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    subroutine checked_i8_0(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x
        logical, intent(inout) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical :: answers(1)
        answers = .false.
        call checked_i8_1([x], answers, stat, bad_index)
        prime = answers(1)
    end subroutine

    subroutine checked_i8_1(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:)
        logical, intent(inout) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_1(x, strict, bytes, status, position)
            call scatter_1(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_1(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i8, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_1(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_1(x, copy, done)
        integer(int8), intent(in) :: x(:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 1, int64)
            copy(done + i) = x(i)
        end do
    end subroutine

    subroutine checked_i8_2(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:)
        logical, intent(inout) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_2(x, strict, bytes, status, position)
            call scatter_2(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_2(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i8, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_2(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_2(x, copy, done)
        integer(int8), intent(in) :: x(:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 2, int64)
            call gather_i8_1(x(:,i), copy, &
                done + (i - 1)*size(x(:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_3(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:)
        logical, intent(inout) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_3(x, strict, bytes, status, position)
            call scatter_3(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_3(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i8, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_3(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_3(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 3, int64)
            call gather_i8_2(x(:,:,i), copy, &
                done + (i - 1)*size(x(:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_4(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_4(x, strict, bytes, status, position)
            call scatter_4(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_4(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i8, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_4(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_4(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 4, int64)
            call gather_i8_3(x(:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_5(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_5(x, strict, bytes, status, position)
            call scatter_5(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_5(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i8, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_5(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_5(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 5, int64)
            call gather_i8_4(x(:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_6(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_6(x, strict, bytes, status, position)
            call scatter_6(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_6(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i8, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_6(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_6(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 6, int64)
            call gather_i8_5(x(:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_7(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_7(x, strict, bytes, status, position)
            call scatter_7(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_7(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i8, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_7(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_7(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 7, int64)
            call gather_i8_6(x(:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_8(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_8(x, strict, bytes, status, position)
            call scatter_8(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_8(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_8(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_8(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 8, int64)
            call gather_i8_7(x(:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_9(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_9(x, strict, bytes, status, position)
            call scatter_9(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_9(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_9(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_9(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 9, int64)
            call gather_i8_8(x(:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_10(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_10(x, strict, bytes, status, position)
            call scatter_10(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_10(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_10(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_10(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 10, int64)
            call gather_i8_9(x(:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_11(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_11(x, strict, bytes, status, position)
            call scatter_11(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_11(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_11(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_11(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 11, int64)
            call gather_i8_10(x(:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_12(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_12(x, strict, bytes, status, position)
            call scatter_12(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_12(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_12(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_12(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 12, int64)
            call gather_i8_11(x(:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_13(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_13(x, strict, bytes, status, position)
            call scatter_13(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_13(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_13(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_13(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 13, int64)
            call gather_i8_12(x(:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_14(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_14(x, strict, bytes, status, position)
            call scatter_14(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_14(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_14(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_14(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 14, int64)
            call gather_i8_13(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i8_15(x, prime, stat, bad_index)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i8_15(x, strict, bytes, status, position)
            call scatter_15(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i8_15(x, flags, bytes, status, position)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int8), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i8_15(x, copy, 0_int64)
            call answer(i8, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i8_15(x, copy, done)
        integer(int8), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int8), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 15, int64)
            call gather_i8_14(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    pure logical function isprime_i16_0(x) result(prime)
        integer(int16), intent(in) :: x
        prime = c_i64(int(x, int64))
    end function

    pure function isprime_i16_1(x) result(prime)
        integer(int16), intent(in) :: x(:)
        logical, allocatable :: prime(:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(1), unused
        integer :: status
        call answer_i16_1(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i16_2(x) result(prime)
        integer(int16), intent(in) :: x(:,:)
        logical, allocatable :: prime(:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(2), unused
        integer :: status
        call answer_i16_2(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i16_3(x) result(prime)
        integer(int16), intent(in) :: x(:,:,:)
        logical, allocatable :: prime(:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(3), unused
        integer :: status
        call answer_i16_3(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i16_4(x) result(prime)
        integer(int16), intent(in) :: x(:,:,:,:)
        logical, allocatable :: prime(:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(4), unused
        integer :: status
        call answer_i16_4(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i16_5(x) result(prime)
        integer(int16), intent(in) :: x(:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(5), unused
        integer :: status
        call answer_i16_5(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i16_6(x) result(prime)
        integer(int16), intent(in) :: x(:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(6), unused
        integer :: status
        call answer_i16_6(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i16_7(x) result(prime)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(7), unused
        integer :: status
        call answer_i16_7(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6), n(7)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    subroutine checked_i16_0(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x
        logical, intent(inout) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical :: answers(1)
        answers = .false.
        call checked_i16_1([x], answers, stat, bad_index)
        prime = answers(1)
    end subroutine

    subroutine checked_i16_1(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:)
        logical, intent(inout) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_1(x, strict, bytes, status, position)
            call scatter_1(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_1(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i16, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_1(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_1(x, copy, done)
        integer(int16), intent(in) :: x(:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 1, int64)
            copy(done + i) = x(i)
        end do
    end subroutine

    subroutine checked_i16_2(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:)
        logical, intent(inout) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_2(x, strict, bytes, status, position)
            call scatter_2(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_2(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i16, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_2(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_2(x, copy, done)
        integer(int16), intent(in) :: x(:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 2, int64)
            call gather_i16_1(x(:,i), copy, &
                done + (i - 1)*size(x(:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_3(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:)
        logical, intent(inout) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_3(x, strict, bytes, status, position)
            call scatter_3(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_3(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i16, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_3(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_3(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 3, int64)
            call gather_i16_2(x(:,:,i), copy, &
                done + (i - 1)*size(x(:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_4(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_4(x, strict, bytes, status, position)
            call scatter_4(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_4(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i16, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_4(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_4(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 4, int64)
            call gather_i16_3(x(:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_5(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_5(x, strict, bytes, status, position)
            call scatter_5(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_5(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i16, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_5(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_5(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 5, int64)
            call gather_i16_4(x(:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_6(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_6(x, strict, bytes, status, position)
            call scatter_6(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_6(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i16, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_6(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_6(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 6, int64)
            call gather_i16_5(x(:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_7(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_7(x, strict, bytes, status, position)
            call scatter_7(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_7(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i16, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_7(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_7(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 7, int64)
            call gather_i16_6(x(:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_8(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_8(x, strict, bytes, status, position)
            call scatter_8(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_8(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_8(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_8(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 8, int64)
            call gather_i16_7(x(:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_9(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_9(x, strict, bytes, status, position)
            call scatter_9(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_9(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_9(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_9(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 9, int64)
            call gather_i16_8(x(:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_10(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_10(x, strict, bytes, status, position)
            call scatter_10(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_10(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_10(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_10(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 10, int64)
            call gather_i16_9(x(:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_11(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_11(x, strict, bytes, status, position)
            call scatter_11(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_11(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_11(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_11(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 11, int64)
            call gather_i16_10(x(:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_12(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_12(x, strict, bytes, status, position)
            call scatter_12(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_12(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_12(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_12(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 12, int64)
            call gather_i16_11(x(:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_13(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_13(x, strict, bytes, status, position)
            call scatter_13(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_13(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_13(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_13(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 13, int64)
            call gather_i16_12(x(:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_14(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_14(x, strict, bytes, status, position)
            call scatter_14(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_14(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_14(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_14(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 14, int64)
            call gather_i16_13(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i16_15(x, prime, stat, bad_index)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i16_15(x, strict, bytes, status, position)
            call scatter_15(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i16_15(x, flags, bytes, status, position)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int16), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i16_15(x, copy, 0_int64)
            call answer(i16, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i16_15(x, copy, done)
        integer(int16), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int16), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 15, int64)
            call gather_i16_14(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    pure logical function isprime_i32_0(x) result(prime)
        integer(int32), intent(in) :: x
        prime = c_i64(int(x, int64))
    end function

    pure function isprime_i32_1(x) result(prime)
        integer(int32), intent(in) :: x(:)
        logical, allocatable :: prime(:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(1), unused
        integer :: status
        call answer_i32_1(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i32_2(x) result(prime)
        integer(int32), intent(in) :: x(:,:)
        logical, allocatable :: prime(:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(2), unused
        integer :: status
        call answer_i32_2(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i32_3(x) result(prime)
        integer(int32), intent(in) :: x(:,:,:)
        logical, allocatable :: prime(:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(3), unused
        integer :: status
        call answer_i32_3(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i32_4(x) result(prime)
        integer(int32), intent(in) :: x(:,:,:,:)
        logical, allocatable :: prime(:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(4), unused
        integer :: status
        call answer_i32_4(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i32_5(x) result(prime)
        integer(int32), intent(in) :: x(:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(5), unused
        integer :: status
        call answer_i32_5(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i32_6(x) result(prime)
        integer(int32), intent(in) :: x(:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(6), unused
        integer :: status
        call answer_i32_6(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i32_7(x) result(prime)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(7), unused
        integer :: status
        call answer_i32_7(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6), n(7)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    subroutine checked_i32_0(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x
        logical, intent(inout) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical :: answers(1)
        answers = .false.
        call checked_i32_1([x], answers, stat, bad_index)
        prime = answers(1)
    end subroutine

    subroutine checked_i32_1(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:)
        logical, intent(inout) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_1(x, strict, bytes, status, position)
            call scatter_1(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_1(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_1(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_1(x, copy, done)
        integer(int32), intent(in) :: x(:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 1, int64)
            copy(done + i) = x(i)
        end do
    end subroutine

    subroutine checked_i32_2(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:)
        logical, intent(inout) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_2(x, strict, bytes, status, position)
            call scatter_2(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_2(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_2(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_2(x, copy, done)
        integer(int32), intent(in) :: x(:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 2, int64)
            call gather_i32_1(x(:,i), copy, &
                done + (i - 1)*size(x(:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_3(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:)
        logical, intent(inout) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_3(x, strict, bytes, status, position)
            call scatter_3(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_3(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_3(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_3(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 3, int64)
            call gather_i32_2(x(:,:,i), copy, &
                done + (i - 1)*size(x(:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_4(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_4(x, strict, bytes, status, position)
            call scatter_4(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_4(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_4(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_4(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 4, int64)
            call gather_i32_3(x(:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_5(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_5(x, strict, bytes, status, position)
            call scatter_5(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_5(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_5(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_5(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 5, int64)
            call gather_i32_4(x(:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_6(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_6(x, strict, bytes, status, position)
            call scatter_6(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_6(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_6(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_6(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 6, int64)
            call gather_i32_5(x(:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_7(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_7(x, strict, bytes, status, position)
            call scatter_7(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_7(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_7(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_7(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 7, int64)
            call gather_i32_6(x(:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_8(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_8(x, strict, bytes, status, position)
            call scatter_8(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_8(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_8(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_8(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 8, int64)
            call gather_i32_7(x(:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_9(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_9(x, strict, bytes, status, position)
            call scatter_9(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_9(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_9(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_9(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 9, int64)
            call gather_i32_8(x(:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_10(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_10(x, strict, bytes, status, position)
            call scatter_10(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_10(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_10(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_10(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 10, int64)
            call gather_i32_9(x(:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_11(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_11(x, strict, bytes, status, position)
            call scatter_11(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_11(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_11(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_11(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 11, int64)
            call gather_i32_10(x(:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_12(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_12(x, strict, bytes, status, position)
            call scatter_12(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_12(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_12(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_12(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 12, int64)
            call gather_i32_11(x(:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_13(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_13(x, strict, bytes, status, position)
            call scatter_13(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_13(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_13(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_13(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 13, int64)
            call gather_i32_12(x(:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_14(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_14(x, strict, bytes, status, position)
            call scatter_14(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_14(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_14(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_14(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 14, int64)
            call gather_i32_13(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i32_15(x, prime, stat, bad_index)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i32_15(x, strict, bytes, status, position)
            call scatter_15(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i32_15(x, flags, bytes, status, position)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i32_15(x, copy, 0_int64)
            call answer(i32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i32_15(x, copy, done)
        integer(int32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 15, int64)
            call gather_i32_14(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    pure logical function isprime_i64_0(x) result(prime)
        integer(int64), intent(in) :: x
        prime = c_i64(int(x, int64))
    end function

    pure function isprime_i64_1(x) result(prime)
        integer(int64), intent(in) :: x(:)
        logical, allocatable :: prime(:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(1), unused
        integer :: status
        call answer_i64_1(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i64_2(x) result(prime)
        integer(int64), intent(in) :: x(:,:)
        logical, allocatable :: prime(:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(2), unused
        integer :: status
        call answer_i64_2(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i64_3(x) result(prime)
        integer(int64), intent(in) :: x(:,:,:)
        logical, allocatable :: prime(:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(3), unused
        integer :: status
        call answer_i64_3(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i64_4(x) result(prime)
        integer(int64), intent(in) :: x(:,:,:,:)
        logical, allocatable :: prime(:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(4), unused
        integer :: status
        call answer_i64_4(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i64_5(x) result(prime)
        integer(int64), intent(in) :: x(:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(5), unused
        integer :: status
        call answer_i64_5(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i64_6(x) result(prime)
        integer(int64), intent(in) :: x(:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(6), unused
        integer :: status
        call answer_i64_6(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_i64_7(x) result(prime)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(7), unused
        integer :: status
        call answer_i64_7(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6), n(7)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    subroutine checked_i64_0(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x
        logical, intent(inout) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical :: answers(1)
        answers = .false.
        call checked_i64_1([x], answers, stat, bad_index)
        prime = answers(1)
    end subroutine

    subroutine checked_i64_1(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:)
        logical, intent(inout) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_1(x, strict, bytes, status, position)
            call scatter_1(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_1(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_1(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_1(x, copy, done)
        integer(int64), intent(in) :: x(:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 1, int64)
            copy(done + i) = x(i)
        end do
    end subroutine

    subroutine checked_i64_2(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:)
        logical, intent(inout) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_2(x, strict, bytes, status, position)
            call scatter_2(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_2(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_2(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_2(x, copy, done)
        integer(int64), intent(in) :: x(:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 2, int64)
            call gather_i64_1(x(:,i), copy, &
                done + (i - 1)*size(x(:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_3(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:)
        logical, intent(inout) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_3(x, strict, bytes, status, position)
            call scatter_3(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_3(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_3(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_3(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 3, int64)
            call gather_i64_2(x(:,:,i), copy, &
                done + (i - 1)*size(x(:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_4(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_4(x, strict, bytes, status, position)
            call scatter_4(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_4(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_4(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_4(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 4, int64)
            call gather_i64_3(x(:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_5(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_5(x, strict, bytes, status, position)
            call scatter_5(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_5(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_5(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_5(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 5, int64)
            call gather_i64_4(x(:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_6(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_6(x, strict, bytes, status, position)
            call scatter_6(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_6(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_6(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_6(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 6, int64)
            call gather_i64_5(x(:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_7(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_7(x, strict, bytes, status, position)
            call scatter_7(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_7(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(i64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_7(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_7(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 7, int64)
            call gather_i64_6(x(:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_8(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_8(x, strict, bytes, status, position)
            call scatter_8(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_8(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_8(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_8(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 8, int64)
            call gather_i64_7(x(:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_9(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_9(x, strict, bytes, status, position)
            call scatter_9(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_9(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_9(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_9(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 9, int64)
            call gather_i64_8(x(:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_10(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_10(x, strict, bytes, status, position)
            call scatter_10(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_10(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_10(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_10(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 10, int64)
            call gather_i64_9(x(:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_11(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_11(x, strict, bytes, status, position)
            call scatter_11(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_11(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_11(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_11(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 11, int64)
            call gather_i64_10(x(:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_12(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_12(x, strict, bytes, status, position)
            call scatter_12(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_12(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_12(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_12(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 12, int64)
            call gather_i64_11(x(:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_13(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_13(x, strict, bytes, status, position)
            call scatter_13(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_13(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_13(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_13(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 13, int64)
            call gather_i64_12(x(:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_14(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_14(x, strict, bytes, status, position)
            call scatter_14(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_14(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_14(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_14(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 14, int64)
            call gather_i64_13(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_i64_15(x, prime, stat, bad_index)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_i64_15(x, strict, bytes, status, position)
            call scatter_15(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_i64_15(x, flags, bytes, status, position)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        integer(int64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_i64_15(x, copy, 0_int64)
            call answer(i64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_i64_15(x, copy, done)
        integer(int64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 15, int64)
            call gather_i64_14(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    pure logical function isprime_f32_0(x) result(prime)
        real(real32), intent(in) :: x
        prime = c_f32(x)
    end function

    pure function isprime_f32_1(x) result(prime)
        real(real32), intent(in) :: x(:)
        logical, allocatable :: prime(:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(1), unused
        integer :: status
        call answer_f32_1(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f32_2(x) result(prime)
        real(real32), intent(in) :: x(:,:)
        logical, allocatable :: prime(:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(2), unused
        integer :: status
        call answer_f32_2(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f32_3(x) result(prime)
        real(real32), intent(in) :: x(:,:,:)
        logical, allocatable :: prime(:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(3), unused
        integer :: status
        call answer_f32_3(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f32_4(x) result(prime)
        real(real32), intent(in) :: x(:,:,:,:)
        logical, allocatable :: prime(:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(4), unused
        integer :: status
        call answer_f32_4(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f32_5(x) result(prime)
        real(real32), intent(in) :: x(:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(5), unused
        integer :: status
        call answer_f32_5(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f32_6(x) result(prime)
        real(real32), intent(in) :: x(:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(6), unused
        integer :: status
        call answer_f32_6(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f32_7(x) result(prime)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(7), unused
        integer :: status
        call answer_f32_7(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6), n(7)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    subroutine checked_f32_0(x, prime, stat, bad_index)
        real(real32), intent(in) :: x
        logical, intent(inout) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical :: answers(1)
        answers = .false.
        call checked_f32_1([x], answers, stat, bad_index)
        prime = answers(1)
    end subroutine

    subroutine checked_f32_1(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:)
        logical, intent(inout) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_1(x, strict, bytes, status, position)
            call scatter_1(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_1(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_1(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_1(x, copy, done)
        real(real32), intent(in) :: x(:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 1, int64)
            copy(done + i) = x(i)
        end do
    end subroutine

    subroutine checked_f32_2(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:)
        logical, intent(inout) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_2(x, strict, bytes, status, position)
            call scatter_2(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_2(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_2(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_2(x, copy, done)
        real(real32), intent(in) :: x(:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 2, int64)
            call gather_f32_1(x(:,i), copy, &
                done + (i - 1)*size(x(:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_3(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:)
        logical, intent(inout) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_3(x, strict, bytes, status, position)
            call scatter_3(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_3(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_3(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_3(x, copy, done)
        real(real32), intent(in) :: x(:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 3, int64)
            call gather_f32_2(x(:,:,i), copy, &
                done + (i - 1)*size(x(:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_4(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_4(x, strict, bytes, status, position)
            call scatter_4(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_4(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_4(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_4(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 4, int64)
            call gather_f32_3(x(:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_5(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_5(x, strict, bytes, status, position)
            call scatter_5(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_5(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_5(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_5(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 5, int64)
            call gather_f32_4(x(:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_6(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_6(x, strict, bytes, status, position)
            call scatter_6(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_6(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_6(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_6(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 6, int64)
            call gather_f32_5(x(:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_7(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_7(x, strict, bytes, status, position)
            call scatter_7(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_7(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f32, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_7(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_7(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 7, int64)
            call gather_f32_6(x(:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_8(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_8(x, strict, bytes, status, position)
            call scatter_8(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_8(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_8(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_8(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 8, int64)
            call gather_f32_7(x(:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_9(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_9(x, strict, bytes, status, position)
            call scatter_9(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_9(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_9(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_9(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 9, int64)
            call gather_f32_8(x(:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_10(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_10(x, strict, bytes, status, position)
            call scatter_10(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_10(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_10(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_10(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 10, int64)
            call gather_f32_9(x(:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_11(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_11(x, strict, bytes, status, position)
            call scatter_11(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_11(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_11(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_11(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 11, int64)
            call gather_f32_10(x(:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_12(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_12(x, strict, bytes, status, position)
            call scatter_12(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_12(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_12(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_12(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 12, int64)
            call gather_f32_11(x(:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_13(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_13(x, strict, bytes, status, position)
            call scatter_13(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_13(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_13(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_13(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 13, int64)
            call gather_f32_12(x(:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_14(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_14(x, strict, bytes, status, position)
            call scatter_14(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_14(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_14(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_14(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 14, int64)
            call gather_f32_13(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f32_15(x, prime, stat, bad_index)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f32_15(x, strict, bytes, status, position)
            call scatter_15(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f32_15(x, flags, bytes, status, position)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real32), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f32_15(x, copy, 0_int64)
            call answer(f32, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f32_15(x, copy, done)
        real(real32), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        real(real32), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 15, int64)
            call gather_f32_14(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    pure logical function isprime_f64_0(x) result(prime)
        real(real64), intent(in) :: x
        prime = c_f64(x)
    end function

    pure function isprime_f64_1(x) result(prime)
        real(real64), intent(in) :: x(:)
        logical, allocatable :: prime(:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(1), unused
        integer :: status
        call answer_f64_1(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f64_2(x) result(prime)
        real(real64), intent(in) :: x(:,:)
        logical, allocatable :: prime(:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(2), unused
        integer :: status
        call answer_f64_2(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f64_3(x) result(prime)
        real(real64), intent(in) :: x(:,:,:)
        logical, allocatable :: prime(:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(3), unused
        integer :: status
        call answer_f64_3(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f64_4(x) result(prime)
        real(real64), intent(in) :: x(:,:,:,:)
        logical, allocatable :: prime(:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(4), unused
        integer :: status
        call answer_f64_4(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f64_5(x) result(prime)
        real(real64), intent(in) :: x(:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(5), unused
        integer :: status
        call answer_f64_5(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f64_6(x) result(prime)
        real(real64), intent(in) :: x(:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(6), unused
        integer :: status
        call answer_f64_6(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    pure function isprime_f64_7(x) result(prime)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:)
        logical, allocatable :: prime(:,:,:,:,:,:,:)
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: n(7), unused
        integer :: status
        call answer_f64_7(x, lenient, bytes, status, unused)
        call require_success(status)
        n = max(shape(x, int64), 0_int64)
        allocate (prime(n(1), n(2), n(3), n(4), n(5), n(6), n(7)), stat=status)
        call require_memory(status)
        call widen(bytes, prime)
    end function

    subroutine checked_f64_0(x, prime, stat, bad_index)
        real(real64), intent(in) :: x
        logical, intent(inout) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical :: answers(1)
        answers = .false.
        call checked_f64_1([x], answers, stat, bad_index)
        prime = answers(1)
    end subroutine

    subroutine checked_f64_1(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:)
        logical, intent(inout) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_1(x, strict, bytes, status, position)
            call scatter_1(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_1(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_1(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_1(x, copy, done)
        real(real64), intent(in) :: x(:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 1, int64)
            copy(done + i) = x(i)
        end do
    end subroutine

    subroutine checked_f64_2(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:)
        logical, intent(inout) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_2(x, strict, bytes, status, position)
            call scatter_2(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_2(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_2(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_2(x, copy, done)
        real(real64), intent(in) :: x(:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 2, int64)
            call gather_f64_1(x(:,i), copy, &
                done + (i - 1)*size(x(:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_3(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:)
        logical, intent(inout) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_3(x, strict, bytes, status, position)
            call scatter_3(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_3(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_3(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_3(x, copy, done)
        real(real64), intent(in) :: x(:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 3, int64)
            call gather_f64_2(x(:,:,i), copy, &
                done + (i - 1)*size(x(:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_4(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_4(x, strict, bytes, status, position)
            call scatter_4(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_4(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_4(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_4(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 4, int64)
            call gather_f64_3(x(:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_5(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_5(x, strict, bytes, status, position)
            call scatter_5(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_5(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_5(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_5(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 5, int64)
            call gather_f64_4(x(:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_6(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_6(x, strict, bytes, status, position)
            call scatter_6(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_6(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_6(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_6(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 6, int64)
            call gather_f64_5(x(:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_7(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_7(x, strict, bytes, status, position)
            call scatter_7(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_7(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        if (is_contiguous(x)) then
            call answer(f64, flags, x, size(x, kind=int64), bytes, status, position)
            ! A misaligned array, as in a packed COMMON block, is copied.
            if (status /= ISPRIME_FAST_BAD_ARGUMENT) return
        end if
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_7(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_7(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 7, int64)
            call gather_f64_6(x(:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_8(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_8(x, strict, bytes, status, position)
            call scatter_8(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_8(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_8(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_8(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 8, int64)
            call gather_f64_7(x(:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_9(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_9(x, strict, bytes, status, position)
            call scatter_9(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_9(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_9(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_9(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 9, int64)
            call gather_f64_8(x(:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_10(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_10(x, strict, bytes, status, position)
            call scatter_10(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_10(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_10(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_10(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 10, int64)
            call gather_f64_9(x(:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_11(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_11(x, strict, bytes, status, position)
            call scatter_11(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_11(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_11(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_11(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 11, int64)
            call gather_f64_10(x(:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_12(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_12(x, strict, bytes, status, position)
            call scatter_12(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_12(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_12(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_12(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 12, int64)
            call gather_f64_11(x(:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_13(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_13(x, strict, bytes, status, position)
            call scatter_13(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_13(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_13(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_13(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 13, int64)
            call gather_f64_12(x(:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_14(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_14(x, strict, bytes, status, position)
            call scatter_14(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_14(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_14(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_14(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 14, int64)
            call gather_f64_13(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    subroutine checked_f64_15(x, prime, stat, bad_index)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(int64) :: position
        integer :: status
        status = ISPRIME_FAST_BAD_ARGUMENT
        position = 0
        if (same(max(shape(x, int64), 0_int64), max(shape(prime, int64), 0_int64))) then
            call answer_f64_15(x, strict, bytes, status, position)
            call scatter_15(bytes, 0_int64, prime)
        end if
        call report(status, position, stat, bad_index)
    end subroutine

    pure subroutine answer_f64_15(x, flags, bytes, status, position)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(c_int32_t), intent(in) :: flags
        logical(c_bool), allocatable, intent(out) :: bytes(:)
        integer, intent(out) :: status
        integer(int64), intent(out) :: position
        real(real64), allocatable :: copy(:)
        position = 0
        allocate (copy(size(x, kind=int64)), stat=status)
        if (status == 0) then
            call gather_f64_15(x, copy, 0_int64)
            call answer(f64, flags, copy, size(x, kind=int64), bytes, status, position)
        else
            status = ISPRIME_FAST_OUT_OF_MEMORY
        end if
    end subroutine

    pure subroutine gather_f64_15(x, copy, done)
        real(real64), intent(in) :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        real(real64), intent(inout) :: copy(*)
        integer(int64), intent(in) :: done
        integer(int64) :: i
        do i = 1, size(x, 15, int64)
            call gather_f64_14(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), copy, &
                done + (i - 1)*size(x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64))
        end do
    end subroutine

    pure subroutine scatter_1(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:)
        integer(int64) :: i
        if (allocated(bytes)) then
            do i = 1, size(prime, kind=int64)
                prime(i) = bytes(done + i)
            end do
        else
            prime = .false.
        end if
    end subroutine

    pure subroutine scatter_2(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:)
        integer(int64) :: i
        if (allocated(bytes) .and. is_contiguous(prime)) then
            call widen(bytes(done + 1:done + size(prime, kind=int64)), prime)
            return
        end if
        do i = 1, size(prime, 2, int64)
            call scatter_1(bytes, done + (i - 1)*size(prime(:,i), kind=int64), &
                prime(:,i))
        end do
    end subroutine

    pure subroutine scatter_3(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:)
        integer(int64) :: i
        if (allocated(bytes) .and. is_contiguous(prime)) then
            call widen(bytes(done + 1:done + size(prime, kind=int64)), prime)
            return
        end if
        do i = 1, size(prime, 3, int64)
            call scatter_2(bytes, done + (i - 1)*size(prime(:,:,i), kind=int64), &
                prime(:,:,i))
        end do
    end subroutine

    pure subroutine scatter_4(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:)
        integer(int64) :: i
        if (allocated(bytes) .and. is_contiguous(prime)) then
            call widen(bytes(done + 1:done + size(prime, kind=int64)), prime)
            return
        end if
        do i = 1, size(prime, 4, int64)
            call scatter_3(bytes, done + (i - 1)*size(prime(:,:,:,i), kind=int64), &
                prime(:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_5(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:)
        integer(int64) :: i
        if (allocated(bytes) .and. is_contiguous(prime)) then
            call widen(bytes(done + 1:done + size(prime, kind=int64)), prime)
            return
        end if
        do i = 1, size(prime, 5, int64)
            call scatter_4(bytes, done + (i - 1)*size(prime(:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_6(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:)
        integer(int64) :: i
        if (allocated(bytes) .and. is_contiguous(prime)) then
            call widen(bytes(done + 1:done + size(prime, kind=int64)), prime)
            return
        end if
        do i = 1, size(prime, 6, int64)
            call scatter_5(bytes, done + (i - 1)*size(prime(:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_7(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:,:)
        integer(int64) :: i
        if (allocated(bytes) .and. is_contiguous(prime)) then
            call widen(bytes(done + 1:done + size(prime, kind=int64)), prime)
            return
        end if
        do i = 1, size(prime, 7, int64)
            call scatter_6(bytes, done + (i - 1)*size(prime(:,:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_8(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:)
        integer(int64) :: i
        do i = 1, size(prime, 8, int64)
            call scatter_7(bytes, done + (i - 1)*size(prime(:,:,:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_9(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:)
        integer(int64) :: i
        do i = 1, size(prime, 9, int64)
            call scatter_8(bytes, done + (i - 1)*size(prime(:,:,:,:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_10(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:)
        integer(int64) :: i
        do i = 1, size(prime, 10, int64)
            call scatter_9(bytes, done + (i - 1)*size(prime(:,:,:,:,:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_11(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:)
        integer(int64) :: i
        do i = 1, size(prime, 11, int64)
            call scatter_10(bytes, done + (i - 1)*size(prime(:,:,:,:,:,:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,:,:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_12(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int64) :: i
        do i = 1, size(prime, 12, int64)
            call scatter_11(bytes, done + (i - 1)*size(prime(:,:,:,:,:,:,:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,:,:,:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_13(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int64) :: i
        do i = 1, size(prime, 13, int64)
            call scatter_12(bytes, done + (i - 1)*size(prime(:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,:,:,:,:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_14(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int64) :: i
        do i = 1, size(prime, 14, int64)
            call scatter_13(bytes, done + (i - 1)*size(prime(:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,:,:,:,:,:,:,:,:,i))
        end do
    end subroutine

    pure subroutine scatter_15(bytes, done, prime)
        logical(c_bool), allocatable, intent(in) :: bytes(:)
        integer(int64), intent(in) :: done
        logical, intent(inout) :: prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
        integer(int64) :: i
        do i = 1, size(prime, 15, int64)
            call scatter_14(bytes, done + (i - 1)*size(prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i), kind=int64), &
                prime(:,:,:,:,:,:,:,:,:,:,:,:,:,:,i))
        end do
    end subroutine

    subroutine unequal_ranks_0_1(x, prime, stat, bad_index)
        class(*), intent(in) :: x
        logical, intent(in) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_0_2(x, prime, stat, bad_index)
        class(*), intent(in) :: x
        logical, intent(in) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_0_3(x, prime, stat, bad_index)
        class(*), intent(in) :: x
        logical, intent(in) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_0_4(x, prime, stat, bad_index)
        class(*), intent(in) :: x
        logical, intent(in) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_0_5(x, prime, stat, bad_index)
        class(*), intent(in) :: x
        logical, intent(in) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_0_6(x, prime, stat, bad_index)
        class(*), intent(in) :: x
        logical, intent(in) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_0_7(x, prime, stat, bad_index)
        class(*), intent(in) :: x
        logical, intent(in) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_1_0(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:)
        logical, intent(in) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_1_2(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:)
        logical, intent(in) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_1_3(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:)
        logical, intent(in) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_1_4(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:)
        logical, intent(in) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_1_5(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:)
        logical, intent(in) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_1_6(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:)
        logical, intent(in) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_1_7(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:)
        logical, intent(in) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_2_0(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:)
        logical, intent(in) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_2_1(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:)
        logical, intent(in) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_2_3(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:)
        logical, intent(in) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_2_4(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:)
        logical, intent(in) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_2_5(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:)
        logical, intent(in) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_2_6(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_2_7(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_3_0(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:)
        logical, intent(in) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_3_1(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:)
        logical, intent(in) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_3_2(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:)
        logical, intent(in) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_3_4(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:)
        logical, intent(in) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_3_5(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_3_6(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_3_7(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_4_0(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:)
        logical, intent(in) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_4_1(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:)
        logical, intent(in) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_4_2(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:)
        logical, intent(in) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_4_3(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:)
        logical, intent(in) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_4_5(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_4_6(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_4_7(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_5_0(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:)
        logical, intent(in) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_5_1(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:)
        logical, intent(in) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_5_2(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:)
        logical, intent(in) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_5_3(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_5_4(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_5_6(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_5_7(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_6_0(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(in) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_6_1(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(in) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_6_2(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_6_3(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_6_4(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_6_5(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_6_7(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_7_0(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(in) :: prime
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_7_1(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(in) :: prime(:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_7_2(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_7_3(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_7_4(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_7_5(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

    subroutine unequal_ranks_7_6(x, prime, stat, bad_index)
        class(*), intent(in) :: x(:,:,:,:,:,:,:)
        logical, intent(in) :: prime(:,:,:,:,:,:)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        if (size(shape(x)) /= size(shape(prime))) call report(ISPRIME_FAST_BAD_ARGUMENT, 0_int64, stat, bad_index)
    end subroutine

end module isprime_fast

! isprime_fast for Fortran 2018: a module over the C library. MIT licence.
!
!     print *, isprime(97), count(isprime(a)), pack(a, isprime(a))
module isprime_fast
    use, intrinsic :: iso_c_binding, only: c_bool, c_char, c_double, c_f_pointer, c_float, c_int32_t, &
                                           c_int64_t, c_loc, c_null_char, c_null_ptr, c_ptr, c_size_t
    use, intrinsic :: iso_fortran_env, only: int8, int16, int32, int64, real32, real64
    implicit none
    private
    public :: isprime, isprime_checked, isprime_range, next_prime, prev_prime, isprime_message

    !> The values of `stat`, as in isprime_fast.h.
    integer, parameter, public :: ISPRIME_FAST_OK = 0, ISPRIME_FAST_NEGATIVE = 1, &
        ISPRIME_FAST_NOT_INTEGER = 2, ISPRIME_FAST_NOT_FINITE = 3, ISPRIME_FAST_BAD_ARGUMENT = 6, &
        ISPRIME_FAST_OVERFLOW = 7, ISPRIME_FAST_OUT_OF_MEMORY = 8, ISPRIME_FAST_INTERNAL_ERROR = 9

    !> isprime(x): default logicals in the shape of x, which has rank 0 to 7. Pure. Negative,
    !> fractional and non-finite values are not prime.
    interface isprime
        module procedure i8_0, i8_1, i8_2, i8_3, i8_4, i8_5, i8_6, i8_7
        module procedure i16_0, i16_1, i16_2, i16_3, i16_4, i16_5, i16_6, i16_7
        module procedure i32_0, i32_1, i32_2, i32_3, i32_4, i32_5, i32_6, i32_7
        module procedure i64_0, i64_1, i64_2, i64_3, i64_4, i64_5, i64_6, i64_7
        module procedure f32_0, f32_1, f32_2, f32_3, f32_4, f32_5, f32_6, f32_7
        module procedure f64_0, f64_1, f64_2, f64_3, f64_4, f64_5, f64_6, f64_7
    end interface

    !> call isprime_checked(x, prime [, stat] [, bad_index]): as isprime, but a negative, fractional
    !> or non-finite value is an error, and leaves `prime` all false. `bad_index` counts from 1 in
    !> array element order, and is 0 if no value is bad. Without `stat`, an error stops the program.
    interface isprime_checked
        module procedure checked_i8, checked_i16, checked_i32, checked_i64, checked_f32, checked_f64
    end interface

    !> call isprime_range(first, step, prime [, stat]): prime(i) answers for first + (i - 1) * step.
    !> Both may be negative or zero. A term past huge(0_int64) is an error.
    interface isprime_range
        module procedure range_64_64, range_64_32, range_32_64, range_32_32
    end interface

    !> The least prime >= n, or 0 if the kind of n holds none. Elemental.
    interface next_prime
        module procedure next_i8, next_i16, next_i32, next_i64
    end interface

    !> The greatest prime <= n, or 0 if there is none. Elemental.
    interface prev_prime
        module procedure prev_i8, prev_i16, prev_i32, prev_i64
    end interface

    integer(c_int32_t), parameter :: i8 = 5, i16 = 6, i32 = 7, i64 = 8, f32 = 9, f64 = 10, lenient = 1

    type, bind(c) :: c_options
        integer(c_int32_t) :: method = 0, flags = 0, threads = 0, reserved(5) = 0
    end type

    interface
        pure logical(c_bool) function c_i64(n) bind(c, name="isprime_fast_i64")
            import :: c_bool, c_int64_t
            integer(c_int64_t), value :: n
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
    subroutine report(status, bad_index, stat)
        integer, intent(in) :: status
        integer(int64), intent(in) :: bad_index
        integer, intent(out), optional :: stat
        character(200) :: message

        if (present(stat)) then
            stat = status
        else if (status /= ISPRIME_FAST_OK) then
            message = isprime_message(status)
            if (bad_index > 0) write (message(len_trim(message) + 1:), '(" at element ", i0)') bad_index
            error stop "isprime_fast: " // trim(message)
        end if
    end subroutine

    !> The one array call behind isprime and isprime_checked. A default logical is wider than C's.
    pure subroutine answer(code, flags, values, length, prime, status, bad_index)
        integer(c_int32_t), intent(in) :: code, flags
        type(*), intent(in) :: values(*)
        integer(c_size_t), intent(in) :: length
        logical, intent(out) :: prime(length)
        integer, intent(out) :: status
        integer(int64), intent(out) :: bad_index
        logical(c_bool), allocatable :: bytes(:)
        integer(c_size_t) :: offset
        integer(c_int32_t) :: c_status

        offset = -1
        c_status = ISPRIME_FAST_OUT_OF_MEMORY
        allocate (bytes(length), stat=status)
        if (status == 0) call c_array(code, values, length, bytes, c_options(flags=flags), offset, c_status)
        status = c_status
        bad_index = offset + 1
        if (status == ISPRIME_FAST_OK) then
            prime = bytes
        else
            prime = .false.
        end if
    end subroutine

    pure subroutine mark(code, values, length, prime)
        integer(c_int32_t), intent(in) :: code
        type(*), intent(in) :: values(*)
        integer(c_size_t), intent(in) :: length
        logical, intent(out) :: prime(length)
        integer :: status
        integer(int64) :: unused

        call answer(code, lenient, values, length, prime, status, unused)
        if (status == ISPRIME_FAST_OUT_OF_MEMORY) error stop "isprime_fast: out of memory"
        if (status /= ISPRIME_FAST_OK) error stop "isprime_fast: internal error"
    end subroutine

    subroutine check(code, x, prime, stat, bad_index)
        integer(c_int32_t), intent(in) :: code
        type(*), intent(in), contiguous, target :: x(..)
        logical, intent(inout), contiguous, target :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        integer(int8), pointer, contiguous :: values(:)
        logical, pointer, contiguous :: answers(:)
        integer(int64) :: position
        integer :: status

        position = 0
        status = ISPRIME_FAST_BAD_ARGUMENT
        if (rank(x) == rank(prime)) then
            if (all(shape(x, int64) == shape(prime, int64))) status = ISPRIME_FAST_OK
        end if
        if (status == ISPRIME_FAST_OK .and. size(x, kind=int64) > 0) then
            call c_f_pointer(c_loc(x), values, [size(x, kind=int64)])
            call c_f_pointer(c_loc(prime), answers, [size(x, kind=int64)])
            call answer(code, 0_c_int32_t, values, size(x, kind=c_size_t), answers, status, position)
        end if
        if (present(bad_index)) bad_index = position
        call report(status, position, stat)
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
            if (status == ISPRIME_FAST_OK) prime = bytes
        end if
    end subroutine

    pure integer(int64) function next_up_to(n, largest) result(prime)
        integer(int64), intent(in) :: n, largest

        ! A prime past 2^63 arrives as a negative number.
        prime = c_next_prime(max(n, 0_int64))
        if (prime < 0 .or. prime > largest) prime = 0
    end function

    ! Fortran has no templates: the rest only passes each kind and rank on to the above. A section
    ! is copied by parentheses, because a copy made by the compiler prints a warning under -fcheck=all.

    subroutine range_64_32(first, step, prime, stat)
        integer(int64), intent(in) :: first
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

    subroutine range_32_32(first, step, prime, stat)
        integer(int32), intent(in) :: first
        integer(int32), intent(in) :: step
        logical, intent(out) :: prime(:)
        integer, intent(out), optional :: stat
        call range_64_64(int(first, int64), int(step, int64), prime, stat)
    end subroutine

    elemental integer(int8) function next_i8(n)
        integer(int8), intent(in) :: n
        next_i8 = int(next_up_to(int(n, int64), int(huge(n), int64)), int8)
    end function

    elemental integer(int8) function prev_i8(n)
        integer(int8), intent(in) :: n
        prev_i8 = int(c_prev_prime(max(int(n, int64), 0_int64)), int8)
    end function

    elemental integer(int16) function next_i16(n)
        integer(int16), intent(in) :: n
        next_i16 = int(next_up_to(int(n, int64), int(huge(n), int64)), int16)
    end function

    elemental integer(int16) function prev_i16(n)
        integer(int16), intent(in) :: n
        prev_i16 = int(c_prev_prime(max(int(n, int64), 0_int64)), int16)
    end function

    elemental integer(int32) function next_i32(n)
        integer(int32), intent(in) :: n
        next_i32 = int(next_up_to(int(n, int64), int(huge(n), int64)), int32)
    end function

    elemental integer(int32) function prev_i32(n)
        integer(int32), intent(in) :: n
        prev_i32 = int(c_prev_prime(max(int(n, int64), 0_int64)), int32)
    end function

    elemental integer(int64) function next_i64(n)
        integer(int64), intent(in) :: n
        next_i64 = int(next_up_to(int(n, int64), int(huge(n), int64)), int64)
    end function

    elemental integer(int64) function prev_i64(n)
        integer(int64), intent(in) :: n
        prev_i64 = int(c_prev_prime(max(int(n, int64), 0_int64)), int64)
    end function

    subroutine checked_i8(x, prime, stat, bad_index)
        integer(int8), intent(in), contiguous :: x(..)
        logical, intent(inout), contiguous :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        call check(i8, x, prime, stat, bad_index)
    end subroutine

    pure logical function i8_0(x)
        integer(int8), intent(in) :: x
        i8_0 = c_i64(int(x, int64))
    end function

    pure function i8_1(x) result(prime)
        integer(int8), intent(in) :: x(:)
        logical :: prime(size(x, 1, int64))
        if (is_contiguous(x)) call mark(i8, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i8, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i8_2(x) result(prime)
        integer(int8), intent(in) :: x(:, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64))
        if (is_contiguous(x)) call mark(i8, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i8, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i8_3(x) result(prime)
        integer(int8), intent(in) :: x(:, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
        if (is_contiguous(x)) call mark(i8, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i8, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i8_4(x) result(prime)
        integer(int8), intent(in) :: x(:, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
        if (is_contiguous(x)) call mark(i8, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i8, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i8_5(x) result(prime)
        integer(int8), intent(in) :: x(:, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64))
        if (is_contiguous(x)) call mark(i8, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i8, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i8_6(x) result(prime)
        integer(int8), intent(in) :: x(:, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64))
        if (is_contiguous(x)) call mark(i8, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i8, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i8_7(x) result(prime)
        integer(int8), intent(in) :: x(:, :, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
        if (is_contiguous(x)) call mark(i8, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i8, (x), size(x, kind=c_size_t), prime)
    end function

    subroutine checked_i16(x, prime, stat, bad_index)
        integer(int16), intent(in), contiguous :: x(..)
        logical, intent(inout), contiguous :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        call check(i16, x, prime, stat, bad_index)
    end subroutine

    pure logical function i16_0(x)
        integer(int16), intent(in) :: x
        i16_0 = c_i64(int(x, int64))
    end function

    pure function i16_1(x) result(prime)
        integer(int16), intent(in) :: x(:)
        logical :: prime(size(x, 1, int64))
        if (is_contiguous(x)) call mark(i16, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i16, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i16_2(x) result(prime)
        integer(int16), intent(in) :: x(:, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64))
        if (is_contiguous(x)) call mark(i16, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i16, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i16_3(x) result(prime)
        integer(int16), intent(in) :: x(:, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
        if (is_contiguous(x)) call mark(i16, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i16, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i16_4(x) result(prime)
        integer(int16), intent(in) :: x(:, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
        if (is_contiguous(x)) call mark(i16, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i16, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i16_5(x) result(prime)
        integer(int16), intent(in) :: x(:, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64))
        if (is_contiguous(x)) call mark(i16, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i16, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i16_6(x) result(prime)
        integer(int16), intent(in) :: x(:, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64))
        if (is_contiguous(x)) call mark(i16, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i16, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i16_7(x) result(prime)
        integer(int16), intent(in) :: x(:, :, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
        if (is_contiguous(x)) call mark(i16, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i16, (x), size(x, kind=c_size_t), prime)
    end function

    subroutine checked_i32(x, prime, stat, bad_index)
        integer(int32), intent(in), contiguous :: x(..)
        logical, intent(inout), contiguous :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        call check(i32, x, prime, stat, bad_index)
    end subroutine

    pure logical function i32_0(x)
        integer(int32), intent(in) :: x
        i32_0 = c_i64(int(x, int64))
    end function

    pure function i32_1(x) result(prime)
        integer(int32), intent(in) :: x(:)
        logical :: prime(size(x, 1, int64))
        if (is_contiguous(x)) call mark(i32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i32_2(x) result(prime)
        integer(int32), intent(in) :: x(:, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64))
        if (is_contiguous(x)) call mark(i32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i32_3(x) result(prime)
        integer(int32), intent(in) :: x(:, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
        if (is_contiguous(x)) call mark(i32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i32_4(x) result(prime)
        integer(int32), intent(in) :: x(:, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
        if (is_contiguous(x)) call mark(i32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i32_5(x) result(prime)
        integer(int32), intent(in) :: x(:, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64))
        if (is_contiguous(x)) call mark(i32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i32_6(x) result(prime)
        integer(int32), intent(in) :: x(:, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64))
        if (is_contiguous(x)) call mark(i32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i32_7(x) result(prime)
        integer(int32), intent(in) :: x(:, :, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
        if (is_contiguous(x)) call mark(i32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i32, (x), size(x, kind=c_size_t), prime)
    end function

    subroutine checked_i64(x, prime, stat, bad_index)
        integer(int64), intent(in), contiguous :: x(..)
        logical, intent(inout), contiguous :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        call check(i64, x, prime, stat, bad_index)
    end subroutine

    pure logical function i64_0(x)
        integer(int64), intent(in) :: x
        i64_0 = c_i64(int(x, int64))
    end function

    pure function i64_1(x) result(prime)
        integer(int64), intent(in) :: x(:)
        logical :: prime(size(x, 1, int64))
        if (is_contiguous(x)) call mark(i64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i64_2(x) result(prime)
        integer(int64), intent(in) :: x(:, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64))
        if (is_contiguous(x)) call mark(i64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i64_3(x) result(prime)
        integer(int64), intent(in) :: x(:, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
        if (is_contiguous(x)) call mark(i64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i64_4(x) result(prime)
        integer(int64), intent(in) :: x(:, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
        if (is_contiguous(x)) call mark(i64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i64_5(x) result(prime)
        integer(int64), intent(in) :: x(:, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64))
        if (is_contiguous(x)) call mark(i64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i64_6(x) result(prime)
        integer(int64), intent(in) :: x(:, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64))
        if (is_contiguous(x)) call mark(i64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function i64_7(x) result(prime)
        integer(int64), intent(in) :: x(:, :, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
        if (is_contiguous(x)) call mark(i64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(i64, (x), size(x, kind=c_size_t), prime)
    end function

    subroutine checked_f32(x, prime, stat, bad_index)
        real(real32), intent(in), contiguous :: x(..)
        logical, intent(inout), contiguous :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        call check(f32, x, prime, stat, bad_index)
    end subroutine

    pure logical function f32_0(x)
        real(real32), intent(in) :: x
        f32_0 = c_f32(x)
    end function

    pure function f32_1(x) result(prime)
        real(real32), intent(in) :: x(:)
        logical :: prime(size(x, 1, int64))
        if (is_contiguous(x)) call mark(f32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f32_2(x) result(prime)
        real(real32), intent(in) :: x(:, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64))
        if (is_contiguous(x)) call mark(f32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f32_3(x) result(prime)
        real(real32), intent(in) :: x(:, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
        if (is_contiguous(x)) call mark(f32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f32_4(x) result(prime)
        real(real32), intent(in) :: x(:, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
        if (is_contiguous(x)) call mark(f32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f32_5(x) result(prime)
        real(real32), intent(in) :: x(:, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64))
        if (is_contiguous(x)) call mark(f32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f32_6(x) result(prime)
        real(real32), intent(in) :: x(:, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64))
        if (is_contiguous(x)) call mark(f32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f32, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f32_7(x) result(prime)
        real(real32), intent(in) :: x(:, :, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
        if (is_contiguous(x)) call mark(f32, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f32, (x), size(x, kind=c_size_t), prime)
    end function

    subroutine checked_f64(x, prime, stat, bad_index)
        real(real64), intent(in), contiguous :: x(..)
        logical, intent(inout), contiguous :: prime(..)
        integer, intent(out), optional :: stat
        integer(int64), intent(out), optional :: bad_index
        call check(f64, x, prime, stat, bad_index)
    end subroutine

    pure logical function f64_0(x)
        real(real64), intent(in) :: x
        f64_0 = c_f64(x)
    end function

    pure function f64_1(x) result(prime)
        real(real64), intent(in) :: x(:)
        logical :: prime(size(x, 1, int64))
        if (is_contiguous(x)) call mark(f64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f64_2(x) result(prime)
        real(real64), intent(in) :: x(:, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64))
        if (is_contiguous(x)) call mark(f64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f64_3(x) result(prime)
        real(real64), intent(in) :: x(:, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64))
        if (is_contiguous(x)) call mark(f64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f64_4(x) result(prime)
        real(real64), intent(in) :: x(:, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64))
        if (is_contiguous(x)) call mark(f64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f64_5(x) result(prime)
        real(real64), intent(in) :: x(:, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64))
        if (is_contiguous(x)) call mark(f64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f64_6(x) result(prime)
        real(real64), intent(in) :: x(:, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64))
        if (is_contiguous(x)) call mark(f64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f64, (x), size(x, kind=c_size_t), prime)
    end function

    pure function f64_7(x) result(prime)
        real(real64), intent(in) :: x(:, :, :, :, :, :, :)
        logical :: prime(size(x, 1, int64), size(x, 2, int64), size(x, 3, int64), size(x, 4, int64), &
                         size(x, 5, int64), size(x, 6, int64), size(x, 7, int64))
        if (is_contiguous(x)) call mark(f64, x, size(x, kind=c_size_t), prime)
        if (.not. is_contiguous(x)) call mark(f64, (x), size(x, kind=c_size_t), prime)
    end function

end module isprime_fast

! The table of edge cases, from the file that EDGE_CASES names.
!
! In Fortran, no type is unsigned, only isprime and isprime_pi take reals, and the bounds of a range have 32 or
! 64 bits. An inexact real is simply not prime. A next prime that does not exist or fit is 0.
program fortran_edge_cases
    use, intrinsic :: iso_fortran_env, only: int8, int16, int32, int64, real32, real64
    use isprime_fast
    use checks
    implicit none
    character(2000) :: line
    character(40) :: name, type, traits, text(3)
    integer(int64) :: n(3)
    integer(int64), allocatable :: answer(:)
    integer :: table, length, rows, status

    call get_environment_variable("EDGE_CASES", line)
    open (newunit=table, file=trim(line), status="old", action="read")
    rows = 0
    do
        read (table, '(a)', iostat=status) line
        if (status /= 0) exit
        if (line(1:1) == "#") cycle
        read (line, *) name, type, traits, text, length
        if (type(1:1) == "u" .or. (type(1:1) == "f" .and. name /= "isprime" .and. name /= "pi")) cycle
        n = 0
        if (type(1:1) == "i") read (line, *) name, type, traits, n
        answer = [0_int64]
        if (.not. (has("unfit") .or. has("none"))) then
            answer = spread(0_int64, 1, length)
            read (line, *) name, type, traits, text, length, answer
        end if
        select case (name)
        case ("isprime"); call expect(tests(), trim(line))
        case ("next", "prev"); call expect(all(next_primes() == answer(1)), trim(line))
        case ("nth", "pi"); call expect(queries(), trim(line))
        case ("factor"); call expect(factors(), trim(line))
        case ("mask"); call expect(marks(), trim(line))
        case default; call expect(lists(), trim(line))
        end select
        rows = rows + 1
    end do
    call expect(rows > 0, "no row")

contains

    pure logical function has(trait)
        character(*), intent(in) :: trait
        has = index(traits, trait) > 0
    end function

    logical function tests()
        real(real32) :: single
        real(real64) :: double
        logical :: prime(3)
        integer :: stat, expected

        if (type == "f32") read (text(1), *) single
        if (type == "f64") read (text(1), *) double
        select case (type)
        case ("i8"); prime(:2) = [isprime(int(n(1), int8)), isprime(int(n(:1), int8))]
            call isprime_checked(int(n(1), int8), prime(3), stat)
        case ("i16"); prime(:2) = [isprime(int(n(1), int16)), isprime(int(n(:1), int16))]
            call isprime_checked(int(n(1), int16), prime(3), stat)
        case ("i32"); prime(:2) = [isprime(int(n(1), int32)), isprime(int(n(:1), int32))]
            call isprime_checked(int(n(1), int32), prime(3), stat)
        case ("i64"); prime(:2) = [isprime(n(1)), isprime(n(:1))]
            call isprime_checked(n(1), prime(3), stat)
        case ("f32"); prime(:2) = [isprime(single), isprime([single])]
            call isprime_checked(single, prime(3), stat)
        case default; prime(:2) = [isprime(double), isprime([double])]
            call isprime_checked(double, prime(3), stat)
        end select
        expected = ISPRIME_FAST_OK
        if (has("fraction")) expected = ISPRIME_FAST_NOT_INTEGER
        if (has("negative")) expected = ISPRIME_FAST_NEGATIVE
        if (has("nonfinite")) expected = ISPRIME_FAST_NOT_FINITE
        tests = stat == expected .and. all(prime .eqv. answer(1) == 1)
    end function

    function next_primes() result(found)
        integer(int64) :: found(2), both(4)

        associate (a => int(n(:1), int8), b => int(n(:1), int16), c => int(n(:1), int32), d => n(:1))
            select case (type)
            case ("i8"); both = [next_prime(a), isprime_next(a), prev_prime(a), isprime_prev(a)]
            case ("i16"); both = [next_prime(b), isprime_next(b), prev_prime(b), isprime_prev(b)]
            case ("i32"); both = [next_prime(c), isprime_next(c), prev_prime(c), isprime_prev(c)]
            case default; both = [next_prime(d), isprime_next(d), prev_prime(d), isprime_prev(d)]
            end select
        end associate
        found = merge(both(:2), both(3:), name == "next")
    end function

    logical function queries()
        integer(int64) :: found(2)
        real(real32) :: single(1)
        real(real64) :: double(1)
        integer :: stat, again, expected

        if (type == "f32") read (text(1), *) single
        if (type == "f64") read (text(1), *) double
        associate (a => int(n(:1), int8), b => int(n(:1), int16), c => int(n(:1), int32), d => n(:1))
            select case (trim(name) // trim(type))
            case ("nthi8"); found = [isprime_nth(a(1), stat), isprime_nth(a, again)]
            case ("nthi16"); found = [isprime_nth(b(1), stat), isprime_nth(b, again)]
            case ("nthi32"); found = [isprime_nth(c(1), stat), isprime_nth(c, again)]
            case ("nthi64"); found = [isprime_nth(d(1), stat), isprime_nth(d, again)]
            case ("pii8"); found = [isprime_pi(a(1), stat), isprime_pi(a, again)]
            case ("pii16"); found = [isprime_pi(b(1), stat), isprime_pi(b, again)]
            case ("pii32"); found = [isprime_pi(c(1), stat), isprime_pi(c, again)]
            case ("pii64"); found = [isprime_pi(d(1), stat), isprime_pi(d, again)]
            case ("pif32"); found = [isprime_pi(single(1), stat), isprime_pi(single, again)]
            case default; found = [isprime_pi(double(1), stat), isprime_pi(double, again)]
            end select
        end associate
        expected = ISPRIME_FAST_OK
        if (name == "nth" .and. n(1) < 1) expected = ISPRIME_FAST_BAD_ARGUMENT
        if (has("unfit") .or. has("none") .or. has("beyond")) expected = ISPRIME_FAST_OVERFLOW
        if (has("nonfinite")) expected = ISPRIME_FAST_NOT_FINITE
        queries = stat == expected .and. again == expected .and. all(found == sum(answer))
    end function

    logical function factors()
        type(isprime_factors) :: f
        integer :: stat, i, k

        select case (type)
        case ("i8"); call isprime_factorize(int(n(1), int8), f, stat)
        case ("i16"); call isprime_factorize(int(n(1), int16), f, stat)
        case ("i32"); call isprime_factorize(int(n(1), int32), f, stat)
        case default; call isprime_factorize(n(1), f, stat)
        end select
        factors = stat == merge(ISPRIME_FAST_NEGATIVE, ISPRIME_FAST_OK, has("negative")) .and. sum(f%exponents) == size(answer)
        if (factors) factors = all([((f%primes(k), i=1, f%exponents(k)), k=1, f%count)] == answer)
    end function

    !> The elements may pass the end of 32 bits, but not that of 64.
    logical function marks()
        logical :: prime(length)
        integer :: stat

        answer = spread(0_int64, 1, length)
        read (line, *) name, type, traits, text, length, answer
        if (type == "i32") call isprime_range(int(n(1), int32), int(n(3), int32), prime, stat)
        if (type == "i64") call isprime_range(n(1), n(3), prime, stat)
        if (type == "i64" .and. has("unfit")) then
            marks = stat == ISPRIME_FAST_OVERFLOW .and. .not. any(prime)
        else
            marks = stat == ISPRIME_FAST_OK .and. all(prime .eqv. answer == 1)
        end if
    end function

    logical function lists()
        integer(int64), allocatable :: found(:)
        integer :: stat

        allocate (found(0))
        if (type == "i64") then
            if (name == "count") found = [isprime_count(n(1), n(2), n(3), stat)]
            if (name == "list") found = isprime_list(n(1), n(2), n(3), stat)
        else
            associate (m => int(n, int32))
                if (name == "count") found = [isprime_count(m(1), m(2), m(3), stat)]
                if (name == "list") found = isprime_list(m(1), m(2), m(3), stat)
            end associate
        end if
        lists = stat == merge(ISPRIME_FAST_BAD_ARGUMENT, ISPRIME_FAST_OK, has("zerostep")) .and. size(found) == size(answer)
        if (lists) lists = all(found == answer)
    end function

end program

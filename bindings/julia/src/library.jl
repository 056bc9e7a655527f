# Calls the C library.

"In the order of their `ISPRIME_FAST_TYPE_` constants."
const ELEMENT_TYPES = (UInt8, UInt16, UInt32, UInt64, Int8, Int16, Int32, Int64, Float32, Float64)
const Element = Union{ELEMENT_TYPES...}

const BAD_VALUE_STATUSES = 1:3
const BAD_ARGUMENT = 6

struct Options
    method::UInt32
    flags::UInt32
    threads::UInt32
    reserved::NTuple{5,UInt32}
end

const FUNCTION_NAMES = (:u64, :array, :range, :next_prime, :prev_prime, :next_prime_array, :prev_prime_array,
                        :count_parts, :count_share, :list, :capacity, :status_message)

# Filled when the package is loaded: a path or an address would not survive precompilation.
const FUNCTIONS = Ref{NamedTuple{FUNCTION_NAMES,NTuple{length(FUNCTION_NAMES),Ptr{Cvoid}}}}()

function __init__()
    library = open_library()
    library === nothing && explain_missing_library()
    addresses = map(name -> Libdl.dlsym(library, "isprime_fast_$name"), FUNCTION_NAMES)
    FUNCTIONS[] = NamedTuple{FUNCTION_NAMES}(addresses)
end

function explain_missing_library()::Nothing
    place = isempty(named_library()) ? "in the package or on the system's search path" :
            "at ISPRIME_FAST_LIBRARY=$(named_library())"
    error("""
        IsPrimeFast cannot load the isprime_fast library $place. In a checkout of isprime_fast, run
            using Pkg; Pkg.build("IsPrimeFast")
        with ISPRIME_FAST_LIBRARY unset. Or install the library, by
            cmake -S . -B build && cmake --build build && cmake --install build --prefix PREFIX
        and set ISPRIME_FAST_LIBRARY to the path of $LIBRARY_FILE under PREFIX.""")
end

function check(status::Int32)::Nothing
    status == 0 && return nothing
    error("isprime_fast: ", unsafe_string(ccall(FUNCTIONS[].status_message, Cstring, (Int32,), status)))
end

c_isprime(n::UInt64)::Bool = ccall(FUNCTIONS[].u64, Bool, (UInt64,), n)
c_next_prime(n::UInt64)::UInt64 = ccall(FUNCTIONS[].next_prime, UInt64, (UInt64,), n)
c_prev_prime(n::UInt64)::UInt64 = ccall(FUNCTIONS[].prev_prime, UInt64, (UInt64,), n)

"Both arrays are contiguous. Returns the status."
function c_array!(out::AbstractArray{Bool}, values::AbstractArray{T}, lenient::Bool)::Int32 where {T<:Element}
    code = findfirst(==(T), ELEMENT_TYPES)
    options = Options(0, lenient, 0, (0, 0, 0, 0, 0))
    return ccall(FUNCTIONS[].array, Int32, (Int32, Ptr{T}, Csize_t, Ptr{Bool}, Ref{Options}, Ptr{Csize_t}),
                 code, values, length(values), out, options, C_NULL)
end

"`out` is contiguous."
c_range!(out::AbstractArray{Bool}, first::UInt64, step::UInt64)::Nothing =
    check(ccall(FUNCTIONS[].range, Int32, (UInt64, UInt64, Csize_t, Ptr{Bool}, Ptr{Cvoid}),
                first, step, length(out), out, C_NULL))

"`search` is `:next_prime_array` or `:prev_prime_array`."
c_neighbours!(values::Array{UInt64}, search::Symbol)::Nothing =
    check(ccall(FUNCTIONS[][search], Int32, (Ptr{UInt64}, Csize_t, Ptr{UInt64}, Ptr{Cvoid}),
                values, length(values), values, C_NULL))

c_parts(first::UInt64, last::UInt64, step::UInt64)::UInt64 =
    ccall(FUNCTIONS[].count_parts, UInt64, (UInt64, UInt64, UInt64), first, last, step)

function c_share(first::UInt64, last::UInt64, step::UInt64, from::UInt64, to::UInt64)::UInt64
    share = Ref{UInt64}()
    check(ccall(FUNCTIONS[].count_share, Int32, (UInt64, UInt64, UInt64, UInt64, UInt64, Ref{UInt64}, Ptr{Cvoid}),
                first, last, step, from, to, share, C_NULL))
    return share[]
end

c_capacity(first::UInt64, last::UInt64, step::UInt64)::UInt64 =
    ccall(FUNCTIONS[].capacity, UInt64, (UInt64, UInt64, UInt64), first, last, step)

"`out` is contiguous. Returns how many were written, and the next `first` or 0."
function c_list!(out::AbstractVector{<:Union{Int64,UInt64}}, first::UInt64, last::UInt64, step::UInt64)::Tuple{Int,UInt64}
    written, resume = Ref{Csize_t}(), Ref{UInt64}()
    GC.@preserve out check(ccall(FUNCTIONS[].list, Int32,
                                 (UInt64, UInt64, UInt64, Ptr{Cvoid}, Csize_t, Ref{Csize_t}, Ref{UInt64}, Ptr{Cvoid}),
                                 first, last, step, pointer(out), length(out), written, resume, C_NULL))
    return written[], resume[]
end

# Where the C library may be. Shared with deps/build.jl.

import Libdl

const PACKAGE = dirname(@__DIR__)
const LIBRARY_FILE = Sys.iswindows() ? "isprime_fast.dll" : "libisprime_fast.$(Libdl.dlext)"
const BUILT_LIBRARY = joinpath(PACKAGE, "deps", LIBRARY_FILE)

"The library for this platform in the package that `scripts/release` makes."
function carried_library()::String
    system = Sys.iswindows() ? "pc-windows-gnu" : !Sys.islinux() ? lowercase(string(Sys.KERNEL)) :
             occursin("musl", Sys.MACHINE) ? "unknown-linux-musl" : "unknown-linux-gnu"
    return joinpath(PACKAGE, "lib", "$(Sys.ARCH)-$system", LIBRARY_FILE)
end

named_library()::String = get(ENV, "ISPRIME_FAST_LIBRARY", "")

"The one that `ISPRIME_FAST_LIBRARY` names, else the package's own, else the system's."
function open_library()::Union{Ptr{Cvoid},Nothing}
    usual = [BUILT_LIBRARY, carried_library(), "libisprime_fast", "libisprime_fast.so.0", "isprime_fast"]
    for name in (isempty(named_library()) ? usual : [named_library()])
        library = Libdl.dlopen(name; throw_error=false)
        library === nothing || return library
    end
    return nothing
end

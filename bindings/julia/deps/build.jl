# Run by Pkg.build. In a checkout of isprime_fast, builds the C library into this package.

include(joinpath("..", "src", "locations.jl"))

const CHECKOUT = normpath(realpath(PACKAGE), "..", "..")

function find_cargo()::Union{String,Nothing}
    home = get(ENV, "CARGO_HOME", joinpath(homedir(), ".cargo"))
    beside_rustup = joinpath(home, "bin", Sys.iswindows() ? "cargo.exe" : "cargo")
    # By its name, since Sys.which may follow the link to rustup, which acts on what it is called.
    return Sys.which("cargo") !== nothing ? "cargo" : isfile(beside_rustup) ? beside_rustup : nothing
end

function build(cargo::String)::Nothing
    mktempdir() do target
        run(Cmd(`$cargo rustc --locked --release --no-default-features --lib --crate-type cdylib
                 --target-dir $target -- --cfg own_runtime`; dir=CHECKOUT))
        # A cargo that is configured for one target adds a folder for it.
        built = [joinpath(folder, LIBRARY_FILE) for (folder, _, files) in walkdir(target)
                 if basename(folder) == "release" && LIBRARY_FILE in files]
        # This removes the old file first, which a running Julia may have mapped.
        cp(only(built), BUILT_LIBRARY; force=true)
    end
    return nothing
end

let cargo = find_cargo(), in_checkout = isfile(joinpath(CHECKOUT, "include", "isprime_fast.h"))
    if in_checkout && cargo !== nothing
        build(cargo)
    elseif open_library() === nothing
        error(in_checkout ? "IsPrimeFast is built with cargo, which is missing: install Rust from https://rustup.rs" :
              "IsPrimeFast has no library for $(Sys.MACHINE), and is not in a checkout of isprime_fast to build one from")
    end
end

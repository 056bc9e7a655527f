# Ctrl-C takes effect only between calls of the library, so long work is cut into chunks.

const CHUNK_SECONDS = 0.7

# The first chunk of an array takes about a second if all its values are of the slowest kind.
const FIRST_TESTS = 12 << 20
const FIRST_SEARCHES = 1 << 20
# This size stays fixed, since one value can take a thousand times as long as another.
const FACTORED_TOGETHER = 1 << 14

"The size of the next chunk, if one of this `size` took these `seconds`. Lets an interrupt in, but no other task."
function next_chunk(size::Int64, seconds::Float64)::Int64
    # Julia raises an interrupt only where it may collect garbage, and these loops make none.
    GC.safepoint()
    return ceil(Int64, size * min(16, CHUNK_SECONDS / seconds))
end

"Calls `work` on consecutive ranges that cover `indices`, the first of this `size`."
function in_chunks(work::F, indices::UnitRange{Int}, size::Int)::Nothing where {F}
    while length(indices) > size
        seconds = @elapsed work(first(indices):first(indices)+size-1)
        indices, size = first(indices)+size:last(indices), Int(min(next_chunk(Int64(size), seconds), length(indices)))
    end
    isempty(indices) || work(indices)
    return nothing
end

# Any array answers as its collected elements do. A quicker way is taken only where that is certain.

"An array for the answers, with the axes of `x` if some package supplies such arrays."
function allocate(::Type{T}, x::AbstractArray)::AbstractArray{T} where {T}
    return applicable(similar, Array{T}, axes(x)) ? similar(Array{T}, axes(x)) : Array{T}(undef, size(x))
end

"Whether Base's own types lead down to an `Array`. Another's `pointer` need not show its elements."
is_backed_by_array(::AbstractArray)::Bool = false
is_backed_by_array(::Array)::Bool = true
is_backed_by_array(x::Union{SubArray,Base.ReshapedArray,Base.ReinterpretArray})::Bool = is_backed_by_array(parent(x))

"Whether the elements lie in memory as those of a C array do."
is_c_array(::AbstractArray)::Bool = false
function is_c_array(x::StridedArray{T})::Bool where {T<:Union{Element,Bool}}
    is_backed_by_array(x) && strides(x) == cumprod((1, size(x)...))[1:end-1] || return false
    return address(x) % sizeof(T) == 0
end

address(x::AbstractArray{T}) where {T} = UInt(Base.unsafe_convert(Ptr{T}, Base.cconvert(Ptr{T}, x)))
bytes(x::AbstractArray)::UnitRange{UInt} = range(address(x), length=length(x) * sizeof(eltype(x)))

"Stores `answers` in the order of the indices of `out`, whatever they are."
function store!(out::AbstractArray, answers)::AbstractArray
    for (index, answer) in zip(eachindex(out), answers)
        out[index] = answer
    end
    return out
end

"`out` is a C array, as long as `x` and not empty."
answer!(out::AbstractArray{Bool}, x::AbstractArray)::Nothing = answer_values!(out, x)

answer_values!(out::AbstractArray{Bool}, x::AbstractArray)::Nothing =
    answer_values!(out, UInt64[natural(value) for value in collect(x)])

function answer_values!(out::AbstractArray{Bool}, x::AbstractArray{T})::Nothing where {T<:Element}
    values = is_c_array(x) && isempty(intersect(bytes(x), bytes(out))) ? x : convert(Array{T}, collect(x))
    if !c_array!(out, values, T <: Integer)
        # The library refuses -7.0 along with -7.5, but here only the second is an error.
        foreach(natural, values)
        c_array!(out, values, true)
    end
    return nothing
end

const BaseInteger = Union{Base.BitInteger,BigInt}

"""
The true difference between neighbours, or `nothing` unless `x` is certain to have one.

`step` cannot be trusted: an unsigned range may hold -2 as 2^64 - 2. Base computes the terms modulo a
power of two, so if the ends are where the first difference puts them, no term has wrapped round.
"""
exact_step(::AbstractRange) = nothing
function exact_step(x::Union{Base.OneTo{T},UnitRange{T},StepRange{T,<:BaseInteger},
                             StepRangeLen{T,<:BaseInteger,<:BaseInteger}}) where {T<:BaseInteger}
    length(x) > 1 || return nothing
    stride = big(first(Iterators.drop(x, 1))) - big(first(x))
    return big(first(x)) + (length(x) - 1) * stride == last(x) ? stride : nothing
end

function answer!(out::AbstractArray{Bool}, x::AbstractRange{<:Integer})::Nothing
    signed_stride = exact_step(x)
    signed_stride === nothing && return answer_values!(out, x)
    least, greatest = minmax(first(x), last(x))
    natural(greatest)
    # The library's ranges rise from zero or above.
    stride = abs(signed_stride)
    negatives = greatest < 0 ? length(out) : least < 0 ? Int(cld(-big(least), stride)) : 0
    terms = length(out) - negatives
    fill!(view(out, 1:negatives), false)
    if terms > 0
        start = UInt64(least + negatives * stride)
        c_range!(view(out, negatives+1:length(out)), start, UInt64(terms > 1 ? stride : 0))
    end
    signed_stride < 0 && reverse!(out)
    return nothing
end

/* isprime_fast(X) for Octave and MATLAB, in the C API that they share. */
#include <isprime_fast.h>
#include <mex.h>
#include <stdio.h>

#define BAD_INPUT "MATLAB:isprime:InputNotPosInt"
#define RULE "All entries of X must be nonnegative integers"

/* Octave puts the function's name before a message by itself. */
#ifdef HAVE_OCTAVE
#define PREFIX ""
#else
#define PREFIX "isprime_fast: "
#endif

/* The stored values of X, which for a sparse matrix are its nonzeros. */
typedef struct {
    const mxArray *array;
    isprime_fast_type type;
    const void *data;
    size_t count;
} stored_values;

/* 0 for a class that is not numeric. */
static isprime_fast_type type_of(const mxArray *x) {
    switch (mxGetClassID(x)) {
    case mxDOUBLE_CLASS: return ISPRIME_FAST_TYPE_F64;
    case mxSINGLE_CLASS: return ISPRIME_FAST_TYPE_F32;
    case mxINT8_CLASS: return ISPRIME_FAST_TYPE_I8;
    case mxINT16_CLASS: return ISPRIME_FAST_TYPE_I16;
    case mxINT32_CLASS: return ISPRIME_FAST_TYPE_I32;
    case mxINT64_CLASS: return ISPRIME_FAST_TYPE_I64;
    case mxUINT8_CLASS: return ISPRIME_FAST_TYPE_U8;
    case mxUINT16_CLASS: return ISPRIME_FAST_TYPE_U16;
    case mxUINT32_CLASS: return ISPRIME_FAST_TYPE_U32;
    case mxUINT64_CLASS: return ISPRIME_FAST_TYPE_U64;
    default: return 0;
    }
}

/* How the user would index a stored value: X(i), or X(row,column) if sparse. */
static const char *name_of(const mxArray *x, size_t stored, char name[64]) {
    if (mxIsSparse(x)) {
        const mwIndex *starts = mxGetJc(x);
        unsigned long long column = 1;
        while ((size_t)starts[column] <= stored) column++;
        snprintf(name, 64, "X(%llu,%llu)", (unsigned long long)mxGetIr(x)[stored] + 1, column);
    } else {
        snprintf(name, 64, "X(%llu)", (unsigned long long)stored + 1);
    }
    return name;
}

static size_t stored_count(const mxArray *x) {
    return mxIsSparse(x) ? (size_t)mxGetJc(x)[mxGetN(x)] : mxGetNumberOfElements(x);
}

/* The first with an imaginary part, else the first of all. */
static size_t first_complex(const mxArray *x) {
    const void *parts = mxGetImagData(x);
    for (size_t i = 0, count = stored_count(x); i < count; i++) {
        if (mxIsDouble(x) && ((const double *)parts)[i] != 0) return i;
        if (mxIsSingle(x) && ((const float *)parts)[i] != 0) return i;
    }
    return 0;
}

static stored_values values_of(const mxArray *x) {
    char name[64];
    if (type_of(x) == 0)
        mexErrMsgIdAndTxt(BAD_INPUT, PREFIX RULE ", but X(1) is not numeric: its class is %s.", mxGetClassName(x));
    if (mxIsComplex(x))
        mexErrMsgIdAndTxt(BAD_INPUT, PREFIX RULE ", but %s is complex.",
                          stored_count(x) ? name_of(x, first_complex(x), name) : "X");
    return (stored_values){x, type_of(x), mxGetData(x), stored_count(x)};
}

static void warn_of_rounding(stored_values x, size_t index) {
    char name[64];
    bool single = x.type == ISPRIME_FAST_TYPE_F32;
    mexWarnMsgIdAndTxt("isprime_fast:inexact",
                       PREFIX "%s is a %s of 2^%d or more, which is always even and may have been rounded. "
                       "To pass a large number exactly, compute it in uint64: bitshift(uint64(1), 61) - 1.",
                       name_of(x.array, index, name), single ? "single" : "double", single ? 24 : 53);
}

static void answer(stored_values x, bool *out) {
    char name[64];
    size_t inexact = 0;
    const isprime_fast_options exact = {.flags = ISPRIME_FAST_FLAG_REJECT_INEXACT};
    isprime_fast_status status = isprime_fast_array(x.type, x.data, x.count, out, &exact, &inexact);
    size_t bad = inexact;
    if (status == ISPRIME_FAST_INEXACT) {
        status = isprime_fast_array(x.type, x.data, x.count, out, NULL, &bad);
        if (status == ISPRIME_FAST_OK) warn_of_rounding(x, inexact);
    }
    const char *cause = status == ISPRIME_FAST_NEGATIVE      ? "negative"
                        : status == ISPRIME_FAST_NOT_INTEGER ? "not an integer"
                        : status == ISPRIME_FAST_NOT_FINITE  ? "not finite (NaN or Inf)"
                                                             : NULL;
    if (cause) mexErrMsgIdAndTxt(BAD_INPUT, PREFIX RULE ", but %s is %s.", name_of(x.array, bad, name), cause);
    if (status != ISPRIME_FAST_OK)
        mexErrMsgIdAndTxt("isprime_fast:failed", PREFIX "%s", isprime_fast_status_message(status));
}

static mxArray *sparse_answer(stored_values x) {
    bool *prime = mxMalloc(x.count + 1);
    answer(x, prime);
    size_t primes = 0, columns = mxGetN(x.array);
    for (size_t i = 0; i < x.count; i++) primes += prime[i];

    mxArray *result = mxCreateSparseLogicalMatrix((mwSize)mxGetM(x.array), (mwSize)columns, (mwSize)primes + 1);
    const mwIndex *rows = mxGetIr(x.array), *starts = mxGetJc(x.array);
    mwIndex *kept_rows = mxGetIr(result), *kept_starts = mxGetJc(result), kept = 0;
    mxLogical *marks = mxGetLogicals(result);
    for (size_t column = 0; column < columns; column++) {
        for (mwIndex i = starts[column]; i < starts[column + 1]; i++) {
            if (!prime[i]) continue;
            kept_rows[kept] = rows[i];
            marks[kept++] = true;
        }
        kept_starts[column + 1] = kept;
    }
    mxFree(prime);
    return result;
}

void mexFunction(int output_count, mxArray *outputs[], int input_count, const mxArray *inputs[]) {
    if (input_count != 1 || output_count > 1)
        mexErrMsgIdAndTxt("isprime_fast:usage", PREFIX "Invalid call. Usage: TF = isprime_fast(X)");
    const mxArray *x = inputs[0];
    if (mxIsSparse(x) && !mxIsEmpty(x)) {
        outputs[0] = sparse_answer(values_of(x));
        return;
    }
    outputs[0] = mxCreateLogicalArray(mxGetNumberOfDimensions(x), mxGetDimensions(x));
    if (!mxIsEmpty(x)) answer(values_of(x), (bool *)mxGetLogicals(outputs[0]));
}

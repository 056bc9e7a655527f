/* The loop of the ufunc isprime. NumPy has seen to alignment and byte order, but not to strides. */
#include "module.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    isprime_fast_type code;
    /* 0 for a type that the library does not take, whose elements are read into uint64_t. */
    npy_intp size;
} element;

static element element_of(int type) {
#define INTEGER(c_type, number)                                                                  \
    case number:                                                                                 \
        return (element){(IS_SIGNED(c_type) ? ISPRIME_FAST_TYPE_I8 : ISPRIME_FAST_TYPE_U8) +     \
                             (sizeof(c_type) > 1) + (sizeof(c_type) > 2) + (sizeof(c_type) > 4), \
                         sizeof(c_type)};
    switch (type) {
        FOR_EACH_INTEGER(INTEGER)
    case NPY_FLOAT: return (element){ISPRIME_FAST_TYPE_F32, sizeof(float)};
    case NPY_DOUBLE: return (element){ISPRIME_FAST_TYPE_F64, sizeof(double)};
    default: return (element){ISPRIME_FAST_TYPE_U64, 0};
    }
}

static uint64_t read_half(npy_half bits, bool *inexact) {
    enum { BIAS = 15, FRACTION_BITS = 10, NOT_FINITE = 31 };
    /* With the sign bit left on top, a negative value is out of range too. */
    int exponent = bits >> FRACTION_BITS, point = BIAS + FRACTION_BITS - exponent;
    unsigned mantissa = bits % (1u << FRACTION_BITS) + (1u << FRACTION_BITS);
    if (point < 0 && exponent < NOT_FINITE) *inexact = true;
    return point >= 0 && point <= FRACTION_BITS && mantissa % (1u << point) == 0 ? mantissa >> point : 0;
}

static bool gather(int type, const char *from, npy_intp stride, npy_intp len, uint64_t *to, bool *inexact) {
#define COPY(size) \
    case size:     \
        for (npy_intp i = 0; i < len; i++) memcpy((char *)to + i * size, from + i * stride, size); \
        return true;
    switch (element_of(type).size) { COPY(1) COPY(2) COPY(4) COPY(8) }
    for (npy_intp i = 0; i < len; i++, from += stride) {
        if (type == NPY_HALF) to[i] = read_half(*(const npy_half *)from, inexact);
        if (type == NPY_LONGDOUBLE && !read_long_double(*(const long double *)from, &to[i], inexact)) return false;
        if (type == NPY_OBJECT && !read_number(*(PyObject *const *)from, &to[i], inexact)) return false;
    }
    return true;
}

static bool test(isprime_fast_type code, const void *values, npy_intp len, bool *out, bool *inexact) {
    isprime_fast_options options = {.flags = ISPRIME_FAST_FLAG_LENIENT | (*inexact ? 0 : ISPRIME_FAST_FLAG_REJECT_INEXACT)};
    isprime_fast_status status = isprime_fast_array(code, values, (size_t)len, out, &options, NULL);
    if (status != ISPRIME_FAST_INEXACT) return status == ISPRIME_FAST_OK || fail_with_status(status);
    *inexact = true;
    return test(code, values, len, out, inexact);
}

static bool test_in_chunks(int type, char **arrays, npy_intp len, const npy_intp *strides, bool *inexact) {
    npy_intp most = len < CHUNK ? len : CHUNK;
    uint64_t *values = malloc((size_t)most * (sizeof *values + 1));
    if (!values) return fail_with_status(ISPRIME_FAST_OUT_OF_MEMORY);
    bool *prime = (bool *)(values + most), succeeded = true;
    for (npy_intp start = 0; succeeded && start < len; start += most) {
        npy_intp count = len - start < most ? len - start : most;
        char *out = arrays[1] + start * strides[1];
        succeeded = gather(type, arrays[0] + start * strides[0], strides[0], count, values, inexact) &&
                    test(element_of(type).code, values, count, strides[1] == 1 ? (bool *)out : prime, inexact);
        for (npy_intp i = 0; succeeded && strides[1] != 1 && i < count; i++) out[i * strides[1]] = prime[i];
    }
    free(values);
    return succeeded;
}

void isprime_loop(char **arrays, const npy_intp *len, const npy_intp *strides, void *data) {
    int type = (int)(intptr_t)data;
    if (*len == 0 || (type == NPY_OBJECT && PyErr_Occurred())) return;
    element kind = element_of(type);
    /* NumPy lets `out` be the very array of values, and the library does not. */
    bool is_plain = kind.size && strides[0] == kind.size && strides[1] == 1 && arrays[0] != arrays[1], inexact = false;
    bool succeeded = is_plain ? test(kind.code, arrays[0], *len, (bool *)arrays[1], &inexact)
                              : test_in_chunks(type, arrays, *len, strides, &inexact);
    if (succeeded && inexact) warn_of_rounding();
}

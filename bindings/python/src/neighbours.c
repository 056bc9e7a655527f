/* The loop of the ufuncs next_prime and prev_prime. */
#include "module.h"

#include <math.h>
#include <stdlib.h>

/* The nearest integer in the direction of the search. */
static bool read_float(double x, bool upwards, uint64_t *natural) {
    if (!isfinite(x)) return fail(PyExc_ValueError, "NaN and infinity have no neighbouring prime");
    *natural = x <= 0 ? 0 : x >= 0x1p64 ? UINT64_MAX : (uint64_t)x;
    *natural += upwards && x > 0 && x < 0x1p53 && (double)*natural < x;
    return true;
}

static bool read_element(int type, const char *element, bool upwards, uint64_t *natural) {
#define READ(c_type, number)                                                           \
    case number:                                                                       \
        *natural = *(const c_type *)element > 0 ? (uint64_t) * (const c_type *)element : 0; \
        return true;
    switch (type) {
        FOR_EACH_INTEGER(READ)
    case NPY_FLOAT: return read_float(*(const float *)element, upwards, natural);
    case NPY_DOUBLE: return read_float(*(const double *)element, upwards, natural);
    }
    PyObject *object = *(PyObject *const *)element;
    return read_integer(object ? object : Py_None, natural);
}

static bool write_element(int type, uint64_t prime, char *element) {
#define WRITE_UP_TO(c_type, largest)                            \
    if (prime > (largest)) break;                               \
    *(c_type *)element = (c_type)prime;                         \
    return true;
#define WRITE(c_type, number) \
    case number: WRITE_UP_TO(c_type, UINT64_MAX >> (64 - 8 * sizeof(c_type) + IS_SIGNED(c_type)))
    switch (type) {
        FOR_EACH_INTEGER(WRITE)
    case NPY_FLOAT: WRITE_UP_TO(float, UINT64_C(1) << 24)
    case NPY_DOUBLE: WRITE_UP_TO(double, UINT64_C(1) << 53)
    default: {
        PyObject *old = *(PyObject **)element, *integer = PyLong_FromUnsignedLongLong(prime);
        if (!integer) return false;
        *(PyObject **)element = integer;
        Py_XDECREF(old);
        return true;
    }
    }
    return fail(PyExc_OverflowError, "the prime %llu does not fit the dtype of the array: use uint64",
                (unsigned long long)prime);
}

static bool refuse(bool upwards) {
    return upwards ? fail(PyExc_OverflowError, "there is no prime below 2**64 after 18446744073709551557")
                   : fail(PyExc_ValueError, "there is no prime below 2");
}

void neighbours_loop(char **arrays, const npy_intp *len, const npy_intp *strides, void *data) {
    int type = (int)((intptr_t)data & ~UPWARDS);
    bool upwards = (intptr_t)data & UPWARDS;
    if (*len == 0 || (type == NPY_OBJECT && PyErr_Occurred())) return;
    npy_intp most = *len < CHUNK ? *len : CHUNK;
    uint64_t *values = malloc((size_t)most * sizeof *values);
    bool succeeded = values || fail_with_status(ISPRIME_FAST_OUT_OF_MEMORY);
    for (npy_intp start = 0; succeeded && start < *len; start += most) {
        npy_intp count = *len - start < most ? *len - start : most;
        for (npy_intp i = 0; succeeded && i < count; i++)
            succeeded = read_element(type, arrays[0] + (start + i) * strides[0], upwards, &values[i]);
        if (!succeeded) break;
        isprime_fast_status status =
            (upwards ? isprime_fast_next_prime_array : isprime_fast_prev_prime_array)(values, (size_t)count, values, NULL);
        succeeded = status == ISPRIME_FAST_OK || fail_with_status(status);
        for (npy_intp i = 0; succeeded && i < count; i++)
            succeeded = values[i] ? write_element(type, values[i], arrays[1] + (start + i) * strides[1]) : refuse(upwards);
    }
    free(values);
}

/* Elements of any type, read and written exactly. */
#include "module.h"

#include <float.h>
#include <math.h>

static bool fail_as_too_large(PyObject *integer) {
    PyObject *digits = PyObject_Repr(integer);
    if (!digits) {
        /* Python will not write out thousands of digits. */
        PyErr_Clear();
        PyObject *bits = PyObject_CallMethod(integer, "bit_length", NULL);
        digits = bits ? PyUnicode_FromFormat("an integer of %S bits", bits) : NULL;
        Py_XDECREF(bits);
    }
    if (digits) fail(PyExc_OverflowError, "%U is past 2**64 - 1, the largest number that isprime_fast takes", digits);
    Py_XDECREF(digits);
    return false;
}

bool read_integer(PyObject *object, uint64_t *result) {
    PyObject *integer = PyNumber_Index(object);
    if (!integer) return false;
    int overflow;
    long long small = PyLong_AsLongLongAndOverflow(integer, &overflow);
    *result = overflow > 0 ? PyLong_AsUnsignedLongLong(integer) : small < 0 ? 0 : (uint64_t)small;
    bool fits = overflow <= 0 || !PyErr_Occurred();
    if (!fits) {
        PyErr_Clear();
        fail_as_too_large(integer);
    }
    Py_DECREF(integer);
    return fits;
}

int to_u64(PyObject *integer, void *result) { return read_integer(integer, result); }

/* From `limit` on, the type of `x` has no odd numbers. */
static bool read_float(long double x, long double limit, operation asked, uint64_t *result, bool *inexact) {
    *result = 0;
    if (!isfinite(x)) return asked == TEST || fail(PyExc_ValueError, "the value must be finite, but it is NaN or infinite");
    *inexact |= x >= limit;
    if (x <= 0 || (x >= limit && asked == TEST)) return true;
    if (x > 0x1p64L - 1 || x >= 0x1p64L) return fail(PyExc_OverflowError, "a float is past 2**64 - 1");
    uint64_t below = (uint64_t)x;
    if (asked == NTH && (long double)below != x) return fail(PyExc_ValueError, "n must be a whole number");
    *result = (long double)below == x || asked == PREV || asked == PI ? below : asked == NEXT ? below + 1 : 0;
    return true;
}

static double from_half(npy_half bits) {
    enum { BIAS = 15, FRACTION_BITS = 10, ONE = 1 << FRACTION_BITS, NOT_FINITE = 31, SIGN = 1 << 15 };
    int exponent = bits % SIGN / ONE;
    double units = exponent == 0 ? bits % ONE : (double)(bits % ONE + ONE) * (1 << (exponent - 1));
    return exponent == NOT_FINITE ? NAN : (bits < SIGN ? units : -units) / (1 << (BIAS - 1 + FRACTION_BITS));
}

static bool read_object(PyObject *number, operation asked, uint64_t *result, bool *inexact) {
    if (PyLong_Check(number)) return read_integer(number, result);
    if (PyFloat_Check(number)) return read_float(PyFloat_AsDouble(number), 0x1p53, asked, result, inexact);
    if (PyIndex_Check(number) && !PyArray_IsScalar(number, Bool)) {
        if (read_integer(number, result)) return true;
        /* Some types hold integers and other things. */
        if (!PyErr_ExceptionMatches(PyExc_TypeError)) return false;
        PyErr_Clear();
    }
    PyObject *integer = PyObject_CallFunction(whole_number, "Oi", number, asked);
    bool succeeded = integer && read_integer(integer, result);
    Py_XDECREF(integer);
    return succeeded;
}

bool read_elements(const loop_kind *kind, const char *from, npy_intp stride, npy_intp len, uint64_t *results,
                   bool *inexact) {
#define READ(c_type, number, step)                            \
    case number:                                              \
        for (npy_intp i = 0; i < len; i++) {                  \
            c_type x = *(c_type const *)(from + i * stride);  \
            uint64_t *result = &results[i];                 \
            if (!(step)) return false;                        \
        }                                                     \
        break;
#define READ_INTEGER(c_type, number) READ(c_type, number, (*result = x > 0 ? (uint64_t)x : 0, true))
    switch (kind->from) {
        FOR_EACH_INTEGER(READ_INTEGER)
        READ(npy_half, NPY_HALF, read_float(from_half(x), 0x1p11, kind->asked, result, inexact))
        READ(float, NPY_FLOAT, read_float(x, 0x1p24, kind->asked, result, inexact))
        READ(double, NPY_DOUBLE, read_float(x, 0x1p53, kind->asked, result, inexact))
        READ(long double, NPY_LONGDOUBLE, read_float(x, 2 / LDBL_EPSILON, kind->asked, result, inexact))
        READ(PyObject *, NPY_OBJECT, !PyErr_Occurred() && read_object(x ? x : Py_None, kind->asked, result, inexact))
    }
    return true;
}

uint32_t bits_in(int type) {
#define BITS(c_type, number) \
    case number: return 8 * sizeof(c_type) - IS_SIGNED(c_type);
    switch (type) {
        FOR_EACH_INTEGER(BITS)
    case NPY_FLOAT: return FLT_MANT_DIG;
    case NPY_DOUBLE: return DBL_MANT_DIG;
    case NPY_LONGDOUBLE: return LDBL_MANT_DIG < 64 ? LDBL_MANT_DIG : 64;
    default: return 64;
    }
}

bool write_element(int type, uint64_t result, char *element) {
#define WRITE(c_type, number) \
    case number: *(c_type *)element = (c_type)result; return true;
    switch (type) {
        FOR_EACH_INTEGER(WRITE)
        WRITE(float, NPY_FLOAT)
        WRITE(double, NPY_DOUBLE)
        WRITE(long double, NPY_LONGDOUBLE)
    }
    PyObject *old = *(PyObject **)element, *integer = PyLong_FromUnsignedLongLong(result);
    if (!integer) return fail_with_status(ISPRIME_FAST_OUT_OF_MEMORY);
    *(PyObject **)element = integer;
    Py_XDECREF(old);
    return true;
}

void is_missing_loop(char **arrays, const npy_intp *len, const npy_intp *strides, void *Py_UNUSED(data)) {
    for (npy_intp i = 0; i < *len; i++) {
        PyObject *x = *(PyObject **)(arrays[0] + i * strides[0]);
        bool answer = !x || x == Py_None;
        if (!answer && !PyLong_CheckExact(x) && !PyFloat_CheckExact(x) && !PyArray_IsScalar(x, Generic)) {
            PyObject *result = PyErr_Occurred() ? NULL : PyObject_CallFunctionObjArgs(is_missing, x, NULL);
            if (!result) return;
            answer = result == Py_True;
            Py_DECREF(result);
        }
        arrays[1][i * strides[1]] = answer;
    }
}

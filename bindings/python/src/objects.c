/* Python's numbers and long doubles, read exactly. */
#include "module.h"

#include <float.h>
#include <math.h>

static bool refuse_as_too_large(PyObject *integer) {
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

bool read_integer(PyObject *object, uint64_t *natural) {
    PyObject *integer = PyNumber_Index(object);
    if (!integer) return false;
    int overflow;
    long long small = PyLong_AsLongLongAndOverflow(integer, &overflow);
    *natural = overflow > 0 ? PyLong_AsUnsignedLongLong(integer) : small < 0 ? 0 : (uint64_t)small;
    bool fits = overflow <= 0 || !PyErr_Occurred();
    if (!fits) {
        PyErr_Clear();
        refuse_as_too_large(integer);
    }
    Py_DECREF(integer);
    return fits;
}

bool read_long_double(long double x, uint64_t *natural, bool *inexact) {
    *natural = 0;
    if (!isfinite(x) || x < 0) return true;
    if (x >= 2 / LDBL_EPSILON) return *inexact = true;
    if (x >= 0x1p64L) return fail(PyExc_OverflowError, "a long double is past 2**64 - 1");
    if ((long double)(uint64_t)x == x) *natural = (uint64_t)x;
    return true;
}

/* A fraction, a decimal or the like: whatever equals an integer is that integer. */
static bool read_other(PyObject *number, uint64_t *natural) {
    PyObject *integer = PyNumber_Long(number);
    if (!integer) {
        bool is_not_finite = PyErr_ExceptionMatches(PyExc_ValueError) || PyErr_ExceptionMatches(PyExc_OverflowError);
        if (is_not_finite) PyErr_Clear();
        return is_not_finite;
    }
    int is_whole = PyObject_RichCompareBool(number, integer, Py_EQ);
    bool succeeded = is_whole == 0 || (is_whole == 1 && read_integer(integer, natural));
    Py_DECREF(integer);
    return succeeded;
}

bool read_number(PyObject *number, uint64_t *natural, bool *inexact) {
    *natural = 0;
    if (number && (PyLong_Check(number) || PyArray_IsScalar(number, Integer))) return read_integer(number, natural);
    if (!number || !PyNumber_Check(number) || PyComplex_Check(number) || PyArray_IsScalar(number, ComplexFloating) ||
        PyArray_IsScalar(number, Flexible) || PyArray_IsScalar(number, Datetime))
        return fail(PyExc_TypeError, "only real numbers can be tested for primality, not %R", number ? number : Py_None);

    if (PyArray_IsScalar(number, LongDouble)) {
        npy_longdouble x;
        PyArray_ScalarAsCtype(number, &x);
        return read_long_double(x, natural, inexact);
    }
    double limit = PyFloat_Check(number)             ? 0x1p53
                   : PyArray_IsScalar(number, Float) ? 0x1p24
                   : PyArray_IsScalar(number, Half)  ? 0x1p11
                                                     : 0;
    if (limit == 0) return read_other(number, natural);
    double x = PyFloat_AsDouble(number);
    if (isfinite(x) && x >= limit) *inexact = true;
    if (isfinite(x) && x >= 0 && x < limit && (double)(uint64_t)x == x) *natural = (uint64_t)x;
    return true;
}

/* What the parts of the extension share. */
#ifndef MODULE_H
#define MODULE_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#define NPY_NO_DEPRECATED_API NPY_1_19_API_VERSION
#define NPY_TARGET_VERSION NPY_1_19_API_VERSION
#define PY_ARRAY_UNIQUE_SYMBOL isprime_fast_numpy
#ifndef IMPORTS_NUMPY
#define NO_IMPORT_ARRAY
#endif
#include <isprime_fast.h>
#include <numpy/arrayobject.h>
#include <numpy/arrayscalars.h>

/* Elements that a loop gathers at a time: enough to repay threads, and 1 MiB at most. */
enum { CHUNK = 1 << 17 };

/* NumPy's C integer types, each with its number. */
#define FOR_EACH_INTEGER(X)                                                                       \
    X(npy_byte, NPY_BYTE) X(npy_ubyte, NPY_UBYTE) X(npy_short, NPY_SHORT) X(npy_ushort, NPY_USHORT) \
    X(npy_int, NPY_INT) X(npy_uint, NPY_UINT) X(npy_long, NPY_LONG) X(npy_ulong, NPY_ULONG)         \
    X(npy_longlong, NPY_LONGLONG) X(npy_ulonglong, NPY_ULONGLONG)
#define IS_SIGNED(type) ((type)-1 < 1)

/* A loop's `data` is the number of its type, and for neighbours this bit too if it searches upwards. */
enum { UPWARDS = 1 << 16 };
void isprime_loop(char **arrays, const npy_intp *len, const npy_intp *strides, void *data);
void neighbours_loop(char **arrays, const npy_intp *len, const npy_intp *strides, void *data);

extern PyMethodDef range_functions[];
extern PyObject *inexact_warning;

/* These take the GIL themselves, and leave alone an error that is already set. The first two return false. */
bool fail(PyObject *exception, const char *format, ...);
bool fail_with_status(isprime_fast_status status);
void warn_of_rounding(void);

/* These need the GIL, and return false with an error set. A negative number is read as 0. */
bool read_integer(PyObject *integer, uint64_t *natural);
/* So is any other that cannot be prime. */
bool read_number(PyObject *number, uint64_t *natural, bool *inexact);
/* The same, with the GIL or without. */
bool read_long_double(long double x, uint64_t *natural, bool *inexact);

#endif

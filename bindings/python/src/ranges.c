/* The library's functions of a progression, for the Python above, which makes their arrays. */
#include "module.h"

static int natural(PyObject *object, void *result) { return read_integer(object, result); }

static bool is_plain(PyArrayObject *array, int type) {
    return (PyArray_ISCARRAY(array) && PyArray_TYPE(array) == type) || fail_with_status(ISPRIME_FAST_BAD_ARGUMENT);
}

#define WITHOUT_GIL(call)                          \
    do {                                           \
        PyThreadState *state = PyEval_SaveThread(); \
        isprime_fast_status status = (call);       \
        PyEval_RestoreThread(state);               \
        if (status != ISPRIME_FAST_OK) {           \
            fail_with_status(status);              \
            return NULL;                           \
        }                                          \
    } while (0)

static PyObject *checked_natural(PyObject *Py_UNUSED(module), PyObject *integer) {
    uint64_t result;
    return read_integer(integer, &result) ? PyLong_FromUnsignedLongLong(result) : NULL;
}

static PyObject *mask(PyObject *Py_UNUSED(module), PyObject *arguments) {
    uint64_t first, step;
    PyArrayObject *out;
    if (!PyArg_ParseTuple(arguments, "O&O&O!", natural, &first, natural, &step, &PyArray_Type, &out) ||
        !is_plain(out, NPY_BOOL))
        return NULL;
    size_t len = (size_t)PyArray_SIZE(out);
    WITHOUT_GIL(isprime_fast_range(first, step, len, PyArray_DATA(out), NULL));
    Py_RETURN_NONE;
}

static PyObject *count(PyObject *Py_UNUSED(module), PyObject *arguments) {
    uint64_t first, last, step, total;
    if (!PyArg_ParseTuple(arguments, "O&O&O&", natural, &first, natural, &last, natural, &step)) return NULL;
    WITHOUT_GIL(isprime_fast_count(first, last, step, &total, NULL));
    return PyLong_FromUnsignedLongLong(total);
}

static PyObject *capacity(PyObject *Py_UNUSED(module), PyObject *arguments) {
    uint64_t first, last, step;
    if (!PyArg_ParseTuple(arguments, "O&O&O&", natural, &first, natural, &last, natural, &step)) return NULL;
    return PyLong_FromUnsignedLongLong(isprime_fast_capacity(first, last, step));
}

static PyObject *list(PyObject *Py_UNUSED(module), PyObject *arguments) {
    uint64_t first, last, step, resume;
    PyArrayObject *out;
    if (!PyArg_ParseTuple(arguments, "O&O&O&O!", natural, &first, natural, &last, natural, &step, &PyArray_Type, &out) ||
        !is_plain(out, NPY_UINT64))
        return NULL;
    size_t written, len = (size_t)PyArray_SIZE(out);
    WITHOUT_GIL(isprime_fast_list(first, last, step, PyArray_DATA(out), len, &written, &resume, NULL));
    return Py_BuildValue("nK", (Py_ssize_t)written, (unsigned long long)resume);
}

PyMethodDef range_functions[] = {
    {"_natural", checked_natural, METH_O, NULL},
    {"_mask", mask, METH_VARARGS, NULL},
    {"_count", count, METH_VARARGS, NULL},
    {"_capacity", capacity, METH_VARARGS, NULL},
    {"_list", list, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

/* The module isprime_fast.ufunc: its ufuncs, its warning, and how a loop reports. */
#define IMPORTS_NUMPY
#include "module.h"

#include <numpy/ufuncobject.h>
#include <stdarg.h>

PyObject *inexact_warning;

bool fail(PyObject *exception, const char *format, ...) {
    PyGILState_STATE gil = PyGILState_Ensure();
    va_list values;
    va_start(values, format);
    if (!PyErr_Occurred()) PyErr_FormatV(exception, format, values);
    va_end(values);
    PyGILState_Release(gil);
    return false;
}

bool fail_with_status(isprime_fast_status status) {
    PyObject *exception = status == ISPRIME_FAST_OUT_OF_MEMORY ? PyExc_MemoryError : PyExc_RuntimeError;
    return fail(exception, "isprime_fast: %s", isprime_fast_status_message(status));
}

void warn_of_rounding(void) {
    PyGILState_STATE gil = PyGILState_Ensure();
    if (!PyErr_Occurred())
        PyErr_WarnEx(inexact_warning,
                     "a float of 2**53 or more (float32: 2**24, float16: 2**11) is always even, and may have been "
                     "rounded from the number that was meant. Pass large numbers as Python integers or as uint64.",
                     2);
    PyGILState_Release(gil);
}

#define NUMBER(type, number) number,
static const int tested_types[] = {FOR_EACH_INTEGER(NUMBER) NPY_HALF, NPY_FLOAT, NPY_DOUBLE, NPY_LONGDOUBLE, NPY_OBJECT};
static const int searched_types[] = {FOR_EACH_INTEGER(NUMBER) NPY_FLOAT, NPY_DOUBLE, NPY_OBJECT};
enum { TESTED = sizeof tested_types / sizeof(int), SEARCHED = sizeof searched_types / sizeof(int) };

/* NumPy keeps pointers into this. */
typedef struct {
    PyUFuncGenericFunction loops[TESTED];
    void *data[TESTED];
    char types[2 * TESTED];
} loop_table;

static int add(PyObject *module, const char *name, PyObject *value) {
    int status = value ? PyObject_SetAttrString(module, name, value) : -1;
    Py_XDECREF(value);
    return status;
}

static int add_ufunc(PyObject *module, loop_table *table, bool tests, intptr_t way, const char *name, const char *doc) {
    int count = tests ? TESTED : SEARCHED;
    for (int i = 0; i < count; i++) {
        int type = (tests ? tested_types : searched_types)[i];
        table->loops[i] = tests ? isprime_loop : neighbours_loop;
        table->data[i] = (void *)(way | type);
        table->types[2 * i] = (char)type;
        table->types[2 * i + 1] = (char)(tests ? NPY_BOOL : type);
    }
    return add(module, name,
               PyUFunc_FromFuncAndData(table->loops, table->data, table->types, count, 1, 1, PyUFunc_None, name, doc, 0));
}

PyMODINIT_FUNC PyInit_ufunc(void) {
    static PyModuleDef definition = {
        PyModuleDef_HEAD_INIT,
        .m_name = "isprime_fast.ufunc",
        .m_doc = "The ufuncs beneath isprime_fast. They let NumPy convert a list, which may round its integers.",
        .m_size = -1,
        .m_methods = range_functions,
    };
    static loop_table tables[3];
    import_array();
    import_umath();
    inexact_warning = PyErr_NewExceptionWithDoc("isprime_fast.InexactWarning",
                                                "A float was too large to be sure of holding the integer that was meant.",
                                                PyExc_UserWarning, NULL);
    PyObject *module = inexact_warning ? PyModule_Create(&definition) : NULL;
    if (!module || PyObject_SetAttrString(module, "InexactWarning", inexact_warning) ||
        add(module, "_version", PyUnicode_FromString(isprime_fast_version())) ||
        add_ufunc(module, &tables[0], true, 0, "isprime", "Whether each element is prime.") ||
        add_ufunc(module, &tables[1], false, UPWARDS, "next_prime", "The least prime that is at least each element.") ||
        add_ufunc(module, &tables[2], false, 0, "prev_prime", "The greatest prime that is at most each element.")) {
        Py_XDECREF(module);
        return NULL;
    }
    return module;
}

/* The module isprime_fast.ufunc: its ufuncs and their loops. */
#define IMPORTS_NUMPY
#include "module.h"

#include <numpy/ufuncobject.h>

PyObject *whole_number, *note_rounding, *is_missing, *step_settings;

#define NUMBER(type, number) number,
static const int types[] = {FOR_EACH_INTEGER(NUMBER) NPY_HALF, NPY_FLOAT, NPY_DOUBLE, NPY_LONGDOUBLE, NPY_OBJECT};
enum { TYPES = sizeof types / sizeof *types };

/* NumPy keeps pointers into this. */
typedef struct {
    const char *name, *doc;
    operation asked;
    /* The type of the answers, if it is not that of the elements. */
    int to;
    PyUFuncGenericFunction loops[TYPES];
    loop_kind kinds[TYPES];
    void *data[TYPES];
    char types[2 * TYPES];
} ufunc;

static ufunc ufuncs[] = {
    {.name = "isprime", "Whether each element is prime.", TEST, NPY_BOOL},
    {.name = "next_prime", "The least prime that is at least each element.", NEXT, NPY_NOTYPE},
    {.name = "prev_prime", "The greatest prime that is at most each element.", PREV, NPY_NOTYPE},
    {.name = "nth_prime", "The nth prime, for each element n.", NTH, NPY_NOTYPE},
    {.name = "prime_pi", "The number of primes up to each element.", PI, NPY_NOTYPE},
    {.name = "_wide_nth_prime", "", NTH, NPY_UINT64},
    {.name = "_wide_prime_pi", "", PI, NPY_UINT64},
    {.name = "_wide_next_prime", "", NEXT, NPY_UINT64},
    {.name = "_wide_prev_prime", "", PREV, NPY_UINT64},
};

static int add(PyObject *module, const char *name, PyObject *value) {
    int status = value ? PyObject_SetAttrString(module, name, value) : -1;
    Py_XDECREF(value);
    return status;
}

static int add_ufuncs(PyObject *module) {
    for (ufunc *u = ufuncs; u < ufuncs + sizeof ufuncs / sizeof *ufuncs; u++) {
        for (int i = 0; i < TYPES; i++) {
            int to = u->to != NPY_NOTYPE ? u->to : types[i] == NPY_HALF ? NPY_FLOAT : types[i];
            u->loops[i] = u->asked == TEST ? isprime_loop : u->asked >= NTH ? query_loop : next_prime_loop;
            u->kinds[i] = (loop_kind){u->asked, types[i], to};
            u->data[i] = &u->kinds[i];
            u->types[2 * i] = (char)types[i];
            u->types[2 * i + 1] = (char)to;
        }
        if (add(module, u->name,
                PyUFunc_FromFuncAndData(u->loops, u->data, u->types, TYPES, 1, 1, PyUFunc_None, u->name, u->doc, 0)))
            return -1;
    }
    static PyUFuncGenericFunction loop = is_missing_loop;
    static void *no_data;
    static char signature[] = {NPY_OBJECT, NPY_BOOL};
    return add(module, "_is_missing",
               PyUFunc_FromFuncAndData(&loop, &no_data, signature, 1, 1, 1, PyUFunc_None, "_is_missing", "", 0));
}

/* The functions that Numba's code calls. The extension does not export their symbols. */
static PyObject *addresses(void) {
#define ADDRESS(name) #name, (unsigned long long)(uintptr_t)isprime_fast_##name
    return Py_BuildValue("{sKsKsKsKsK}", ADDRESS(u64), ADDRESS(f64), ADDRESS(array), ADDRESS(next_prime), ADDRESS(prev_prime));
}

PyMODINIT_FUNC PyInit_ufunc(void) {
    static PyModuleDef definition = {
        PyModuleDef_HEAD_INIT,
        .m_name = "isprime_fast.ufunc",
        .m_doc = "The ufuncs beneath isprime_fast. They let NumPy convert a list, which may round its integers.",
        .m_size = -1,
        .m_methods = functions,
    };
    import_array();
    import_umath();
    PyObject *numbers = PyImport_ImportModule("isprime_fast._numbers");
    bool is_ready = numbers && (whole_number = PyObject_GetAttrString(numbers, "whole_number")) &&
                    (note_rounding = PyObject_GetAttrString(numbers, "note_rounding")) &&
                    (is_missing = PyObject_GetAttrString(numbers, "is_missing"));
    PyObject *steps = is_ready ? PyImport_ImportModule("isprime_fast._progress") : NULL;
    is_ready = steps && (step_settings = PyObject_GetAttrString(steps, "settings"));
    Py_XDECREF(steps);
    PyObject *module = is_ready && create_iterator_type() ? PyModule_Create(&definition) : NULL;
    if (!module || add(module, "InexactWarning", PyObject_GetAttrString(numbers, "InexactWarning")) ||
        add(module, "_version", PyUnicode_FromString(isprime_fast_version())) ||
        add(module, "_addresses", addresses()) || add_ufuncs(module))
        Py_CLEAR(module);
    Py_XDECREF(numbers);
#ifdef Py_GIL_DISABLED
    if (module) PyUnstable_Module_SetGIL(module, Py_MOD_GIL_NOT_USED);
#endif
    return module;
}

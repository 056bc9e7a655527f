/* Counts, lists, searches and factors, built as private/isprime_fast_primes. The M-files check all that it is
 * given, and cut long work into chunks. RANGE is uint64([first, last, step]), and REST is the part of
 * it that is left, or empty. SO_FAR is the parts done and their sum, added here since it must wrap.
 *
 *   [SO_FAR, LEFT] = isprime_fast_primes('count', [RANGE, SO_FAR], MOST_PARTS)
 *   [PRIMES, REST] = isprime_fast_primes('list', RANGE, MOST_PRIMES)
 *   FITS           = isprime_fast_primes('fits', RANGE, BYTES_A_PRIME)
 *   PRIMES         = isprime_fast_primes('next', X), or 'prev'
 *   [P, E]         = isprime_fast_primes('factor', X)
 *   [STATE, DONE, FITS] = isprime_fast_primes('nth', X, BITS, STATE), or 'pi'
 *
 * STATE is that of isprime_fast_nth_prime_step. It starts as [], and when DONE is true it is the answers instead.
 *
 * A small call with plain arguments needs neither checks nor chunks, which in M-files take many times as long
 * as the work. This answers such a call, and gives [] for any other, and for an empty list:
 *
 *   RESULT         = isprime_fast_primes('small', FUNCTION, ARGUMENTS...), where FUNCTION is any job but 'fits'
 */
#include <stdlib.h>
#include <string.h>

#include "mex_common.h"

typedef struct {
    uint64_t first, last, step;
} range;

static mxArray *row(size_t len) { return mxCreateNumericMatrix(1, (mwSize)len, mxUINT64_CLASS, mxREAL); }

static mxArray *rest_of(range elements, uint64_t resume) {
    if (resume == 0) return row(0);
    mxArray *rest = row(3);
    memcpy(mxGetData(rest), &(range){resume, elements.last, elements.step}, sizeof elements);
    return rest;
}

static void count(range elements, const uint64_t so_far[2], uint64_t most_parts, mxArray *outputs[]) {
    uint64_t share, left = isprime_fast_count_parts(elements.first, elements.last, elements.step) - so_far[0];
    uint64_t end = so_far[0] + (left < most_parts ? left : most_parts);
    require_success(isprime_fast_count_share(elements.first, elements.last, elements.step, so_far[0], end, &share, NULL));
    outputs[0] = row(2);
    memcpy(mxGetData(outputs[0]), (uint64_t[]){end, so_far[1] + share}, 2 * sizeof end);
    outputs[1] = mxCreateLogicalScalar(left > most_parts);
}

static void list(range elements, uint64_t most_primes, mxArray *outputs[]) {
    uint64_t resume, ample = isprime_fast_capacity(elements.first, elements.last, elements.step);
    size_t written, capacity = (size_t)(ample < most_primes ? ample : most_primes);
    outputs[0] = row(capacity);
    require_success(isprime_fast_list(elements.first, elements.last, elements.step, mxGetData(outputs[0]), capacity,
                                      &written, &resume, NULL));
    mxSetN(outputs[0], (mwSize)written);
    outputs[1] = rest_of(elements, resume);
}

/* Also asks for the memory, in case the process has a lower limit. It is not touched, as it would be by `zeros`. */
static bool fits(range elements, uint64_t bytes_a_prime) {
    uint64_t primes = isprime_fast_capacity(elements.first, elements.last, elements.step);
    void *volatile block = isprime_fast_could_fit(primes, (size_t)bytes_a_prime) ? malloc((size_t)(primes * bytes_a_prime)) : NULL;
    bool granted = block != NULL;
    free(block);
    return granted;
}

static void step(bool is_nth, const mxArray *x, uint32_t bits, const mxArray *old_state, mxArray *outputs[]) {
    const size_t len = mxGetNumberOfElements(x), words = ISPRIME_FAST_STATE_WORDS(len);
    if (!mxIsEmpty(old_state) && !(mxIsUint64(old_state) && mxGetNumberOfElements(old_state) == words))
        require_success(ISPRIME_FAST_BAD_ARGUMENT);
    /* A MEX file must not change its inputs. */
    mxArray *values = mxDuplicateArray(x), *state = mxIsEmpty(old_state) ? row(words) : mxDuplicateArray(old_state);
    uint32_t progress = 0;
    isprime_fast_status status = (is_nth ? isprime_fast_nth_prime_step : isprime_fast_prime_pi_step)(
        mxGetData(values), len, bits, mxGetData(state), &progress, NULL);
    if (status != ISPRIME_FAST_OVERFLOW) require_success(status);
    const bool is_done = progress == ISPRIME_FAST_FINISHED;
    outputs[0] = is_done ? values : state;
    outputs[1] = mxCreateLogicalScalar(is_done);
    outputs[2] = mxCreateLogicalScalar(status == ISPRIME_FAST_OK);
    mxDestroyArray(is_done ? state : values);
}

static void factor(const mxArray *x, mxArray *outputs[]) {
    const size_t len = mxGetNumberOfElements(x);
    isprime_fast_factors *found = mxMalloc(len * sizeof *found);
    require_success(isprime_fast_factorize_array(mxGetData(x), len, found, NULL));
    size_t width = 1;
    for (size_t i = 0; i < len; i++) width = found[i].count > width ? found[i].count : width;
    outputs[0] = mxCreateNumericMatrix((mwSize)len, (mwSize)width, mxUINT64_CLASS, mxREAL);
    outputs[1] = mxCreateDoubleMatrix((mwSize)len, (mwSize)width, mxREAL);
    uint64_t *primes = mxGetData(outputs[0]);
    double *exponents = mxGetData(outputs[1]);
    for (size_t k = 0; k < width; k++)
        for (size_t i = 0; i < len; i++) *primes++ = found[i].primes[k], *exponents++ = found[i].exponents[k];
    mxFree(found);
}

/* With repeats. As in MATLAB, 1 has the factor 1. Returns how many there are. */
static size_t list_factors(uint64_t n, uint64_t *list) {
    const isprime_fast_factors found = isprime_fast_factorize(n);
    size_t len = 0;
    *list = 1;
    for (int k = 0; k < found.count; k++)
        for (int i = 0; i < found.exponents[k]; i++) list[len++] = found.primes[k];
    return len ? len : 1;
}

/* Each class that a small call takes, with its C type and the bits of the natural numbers that it holds exactly. */
#define FOR_EACH_CLASS(X)                                                                                       \
    X(mxDOUBLE_CLASS, double, 53) X(mxSINGLE_CLASS, float, 24) X(mxINT8_CLASS, int8_t, 7)                       \
    X(mxUINT8_CLASS, uint8_t, 8) X(mxINT16_CLASS, int16_t, 15) X(mxUINT16_CLASS, uint16_t, 16)                  \
    X(mxINT32_CLASS, int32_t, 31) X(mxUINT32_CLASS, uint32_t, 32) X(mxINT64_CLASS, int64_t, 63) X(mxUINT64_CLASS, uint64_t, 64)

static uint64_t largest_in(mxClassID kind) {
#define LARGEST(id, type, bits) \
    case id: return UINT64_MAX >> (64 - bits);
    switch (kind) {
        FOR_EACH_CLASS(LARGEST)
    default: return 0;
    }
}

static bool is_float(const mxArray *x) { return mxIsDouble(x) || mxIsSingle(x); }

/* Reads a real scalar that is not negative and cannot have been rounded. A fraction is read only if it is rounded down. */
static bool read_plain(const mxArray *x, bool rounds_down, uint64_t *result) {
    const uint64_t largest = largest_in(mxGetClassID(x));
    if (!largest || mxIsComplex(x) || mxIsSparse(x) || mxGetNumberOfElements(x) != 1) return false;
    if (mxIsUint64(x) || mxIsInt64(x)) {
        memcpy(result, mxGetData(x), sizeof *result);
        return *result <= largest;
    }
    const double value = mxGetScalar(x);
    if (!(value >= 0 && value <= (double)largest)) return false;
    *result = (uint64_t)value;
    return rounds_down || (double)*result == value;
}

/* NULL if there are no values, or if the class cannot hold the last. */
static mxArray *row_of(const uint64_t *values, size_t len, mxClassID kind) {
    if (len == 0 || values[len - 1] > largest_in(kind)) return NULL;
    mxArray *result = mxCreateNumericMatrix(1, (mwSize)len, kind, mxREAL);
    void *data = mxGetData(result);
#define STORE(id, type, bits) \
    for (size_t i = 0; kind == id && i < len; i++) ((type *)data)[i] = (type)values[i];
    FOR_EACH_CLASS(STORE)
    return result;
}

/* NULL for a call that the M-files must handle. */
static mxArray *small_call(const mxArray *function, int count, const mxArray *arguments[]) {
    enum { LONGEST_RANGE = 1 << 22, CAPACITY = 512 };
    char job[sizeof "factor"] = "";
    uint64_t given[3] = {0, 0, 1}, found[CAPACITY];
    if (count < 1 || count > 3 || mxGetString(function, job, sizeof job)) return NULL;
    const bool may_round_last = !strcmp(job, "pi") || !strcmp(job, "count") || !strcmp(job, "list");
    for (int i = 0; i < count; i++) {
        const int place = count == 1 ? 1 : i;
        if (!read_plain(arguments[i], place == 1 && may_round_last, &given[place])) return NULL;
    }
    range r = {given[0], given[1], given[2]};
    /* As in read_range.m. */
    const mxArray *first = arguments[0], *last = arguments[count > 1];
    const mxClassID kind = mxGetClassID(!is_float(last) || (mxIsSingle(last) && is_float(first)) ? last : first);
    if (!strcmp(job, "factor")) return count == 1 ? row_of(found, list_factors(r.last, found), kind) : NULL;
    if (!strcmp(job, "nth") || !strcmp(job, "pi")) {
        bool is_answered = count == 1 && r.last < UINT32_MAX &&
                           (*job == 'n' ? isprime_fast_nth_prime : isprime_fast_prime_pi)(r.last, found, NULL) == ISPRIME_FAST_OK;
        return is_answered ? row_of(found, 1, kind) : NULL;
    }
    if (*job == 'n' || *job == 'p') {
        *found = (*job == 'n' ? isprime_fast_next_prime : isprime_fast_prev_prime)(r.last);
        return count == 1 && *found ? row_of(found, 1, kind) : NULL;
    }
    if (r.step == 0 || r.first > r.last || (r.last - r.first) / r.step >= LONGEST_RANGE) return NULL;
    if (*job == 'c') {
        require_success(isprime_fast_count(r.first, r.last, r.step, found, NULL));
        return row_of(found, 1, mxDOUBLE_CLASS);
    }
    if (isprime_fast_capacity(r.first, r.last, r.step) > CAPACITY) return NULL;
    size_t written;
    uint64_t resume;
    require_success(isprime_fast_list(r.first, r.last, r.step, found, CAPACITY, &written, &resume, NULL));
    return resume ? NULL : row_of(found, written, kind);
}

void mexFunction(int output_count, mxArray *outputs[], int input_count, const mxArray *inputs[]) {
    char job[sizeof "factor"] = "";
    if (input_count >= 2 && mxIsChar(inputs[1])) {
        mxArray *result = small_call(inputs[1], input_count - 2, inputs + 2);
        outputs[0] = result ? result : mxCreateDoubleMatrix(0, 0, mxREAL);
        return;
    }
    if (input_count >= 2 && mxIsUint64(inputs[1])) mxGetString(inputs[0], job, sizeof job);
    if (!strcmp(job, "next") || !strcmp(job, "prev")) {
        size_t len = mxGetNumberOfElements(inputs[1]);
        outputs[0] = row(len);
        require_success((*job == 'n' ? isprime_fast_next_prime_array : isprime_fast_prev_prime_array)(
            mxGetData(inputs[1]), len, mxGetData(outputs[0]), NULL));
        return;
    }
    if (!strcmp(job, "factor") && output_count == 2) {
        factor(inputs[1], outputs);
        return;
    }
    if (!strcmp(job, "nth") || !strcmp(job, "pi")) {
        if (input_count != 4 || output_count != 3) require_success(ISPRIME_FAST_BAD_ARGUMENT);
        step(*job == 'n', inputs[1], (uint32_t)mxGetScalar(inputs[2]), inputs[3], outputs);
        return;
    }
    if (!*job || input_count != 3 || mxGetNumberOfElements(inputs[1]) != (*job == 'c' ? 5 : 3) ||
        output_count != 2 - (*job == 'f'))
        require_success(ISPRIME_FAST_BAD_ARGUMENT);
    range elements;
    memcpy(&elements, mxGetData(inputs[1]), sizeof elements);
    uint64_t amount = (uint64_t)mxGetScalar(inputs[2]);
    if (*job == 'c') count(elements, (const uint64_t *)mxGetData(inputs[1]) + 3, amount, outputs);
    if (*job == 'l') list(elements, amount, outputs);
    if (*job == 'f') outputs[0] = mxCreateLogicalScalar(fits(elements, amount));
}

/* FreeLibrary unloads the DLL, under a thread that outlives it. Each load reads the backend anew. */
#include "../check.h"

#include <windows.h>

static sample s;

static bool is_portable_with(const char *backend) {
    CHECK(SetEnvironmentVariableA("ISPRIME_FAST_BACKEND", backend));
    HMODULE library = LoadLibraryA("isprime_fast.dll");
    CHECK(library);
    isprime_fast_status (*array)(const uint64_t *, size_t, bool *);
    const char *(*name)(void);
    FARPROC found[] = {GetProcAddress(library, "isprime_fast_u64_array"), GetProcAddress(library, "isprime_fast_backend")};
    memcpy(&array, &found[0], sizeof array);
    memcpy(&name, &found[1], sizeof name);
    bool *out = malloc(s.len), portable = strcmp(name(), "portable") == 0;
    CHECK_OK(array(s.values, s.len, out));
    CHECK(memcmp(out, s.expected, s.len) == 0);
    free(out);
    CHECK(FreeLibrary(library) && !GetModuleHandleA("isprime_fast.dll"));
    return portable;
}

static DWORD WINAPI use_repeatedly(void *unused) {
    bool by_default = is_portable_with(NULL);
    CHECK(is_portable_with("portable") && is_portable_with("nonsense") == by_default);
    return unused != NULL;
}

int main(void) {
    s = make_large_sample();
    CHECK(SetEnvironmentVariableA("ISPRIME_FAST_NUM_THREADS", "2"));
    return (int)WaitForSingleObject(CreateThread(NULL, 0, use_repeatedly, NULL, 0, NULL), INFINITE);
}

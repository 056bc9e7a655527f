/* Preloaded by scripts/test, so that malloc grants almost any size on Linux, as it does on macOS. The memory cannot be
 * used, so a program that trusts such an allocation crashes at once and does not exhaust the machine. */
#define _GNU_SOURCE
#include <stddef.h>
#include <sys/mman.h>

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t len, size_t size);
void __libc_free(void *block);

static const size_t too_large = (size_t)1 << 40;
static void *unusable;

__attribute__((constructor)) static void reserve(void) {
    unusable = mmap(NULL, 1 << 20, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

void *malloc(size_t size) { return size < too_large ? __libc_malloc(size) : unusable; }

void *calloc(size_t len, size_t size) { return size == 0 || len < too_large / size ? __libc_calloc(len, size) : unusable; }

void free(void *block) {
    if (block != unusable) __libc_free(block);
}

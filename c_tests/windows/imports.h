/* Stands in for the functions that the DLL imports from Windows. */
#ifndef IMPORTS_H
#define IMPORTS_H

#include "../check.h"

#include <windows.h>

typedef void (*any_function)(void);

static inline void replace_import(const char *name, any_function replacement) {
    char *base = (char *)GetModuleHandleA("isprime_fast.dll");
    CHECK(base);
    IMAGE_NT_HEADERS *headers = (IMAGE_NT_HEADERS *)(base + ((IMAGE_DOS_HEADER *)base)->e_lfanew);
    DWORD table = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    int replaced = 0;
    for (IMAGE_IMPORT_DESCRIPTOR *dll = (IMAGE_IMPORT_DESCRIPTOR *)(base + table); dll->Name; dll++) {
        any_function *slot = (any_function *)(base + dll->FirstThunk);
        for (IMAGE_THUNK_DATA *entry = (IMAGE_THUNK_DATA *)(base + dll->OriginalFirstThunk); entry->u1.AddressOfData;
             entry++, slot++) {
            if (strcmp((char *)((IMAGE_IMPORT_BY_NAME *)(base + entry->u1.AddressOfData))->Name, name) != 0) continue;
            CHECK(VirtualProtect(slot, sizeof *slot, PAGE_EXECUTE_READWRITE, &(DWORD){0}));
            *slot = replacement;
            replaced++;
        }
    }
    CHECK(replaced > 0);
}

#endif

# Run by `pkg install`. The library comes ready-built, so that needs no Rust: in lib if the package
# was made for one machine, else in a folder for each platform.
MKOCTFILE ?= mkoctfile

host := $(shell $(MKOCTFILE) -p CANONICAL_HOST_TYPE)
cpu := $(firstword $(subst -, ,$(host)))
linux := unknown-linux-$(if $(findstring musl,$(host)),musl,gnu)
system := $(if $(findstring mingw,$(host)),pc-windows-gnu,$(if $(findstring linux,$(host)),$(linux)))
library := $(firstword $(wildcard lib $(cpu)-$(system)))
ifeq ($(library),)
$(error This package has no library for $(host). Build it from source, with ISPRIME_FAST_OCTAVE=ON)
endif

all: ../inst/isprime_fast.mex ../inst/private/isprime_fast_primes.mex
../inst/private/isprime_fast_primes.mex: primes.c
../inst/isprime_fast.mex: isprime_fast.c

../inst/%.mex:
	mkdir -p ../inst/private
	$(MKOCTFILE) --mex -I. -o $@ $^ $(library)/libisprime_fast.a $(shell cat $(library)/flags)

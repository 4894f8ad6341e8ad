# docs/packaging.md describes the targets and the variables.

VERSION := $(shell sed -n 's/^const version = "\(.*\)"/\1/p' cmd/termcap/version.go)
SONAME := libtermcap.so.2

BUILD ?= build
GO ?= go
CFLAGS ?= -O2 -g
OSPEED ?= short
HOSTARCH := $(shell $(GO) env GOHOSTARCH 2>/dev/null)
ifeq ($(GOARCH),)
override GOARCH := $(shell $(GO) env GOARCH 2>/dev/null)
endif

# The direct bridge leans on Go's internal calling convention, so it is vouched for release by release.
BRIDGE_ARCHES := amd64 arm64 386
BRIDGE_TESTED_GO := go1.26
HAS_BRIDGE := $(filter $(GOARCH),$(BRIDGE_ARCHES))
BRIDGE ?= $(if $(HAS_BRIDGE),direct,runtime)
GO_VERSION := $(firstword $(shell $(GO) env GOVERSION 2>/dev/null))

ifeq ($(filter $(BRIDGE),runtime $(if $(HAS_BRIDGE),direct)),)
$(error BRIDGE must be runtime, or direct on one of $(BRIDGE_ARCHES))
endif
ifeq ($(filter $(OSPEED),short unsigned),)
$(error OSPEED must be short or unsigned)
endif

LIBRARY := $(BUILD)/$(SONAME)
HEADER := $(BUILD)/include/termcap.h
CORE_SOURCES := go.mod $(shell find cmd/libtermcap internal pkg -type f ! -name '*_test.go' ! -path '*/testdata/*')

# An empty value is a setting too: it means no system database.
path_flag = $(if $(filter undefined,$(origin $1)),,-X 'libtermcap/internal/search.$2=$($1)')
GO_LDFLAGS := -buildid= $(call path_flag,SYSTEM_TERMINFO,systemTerminfo) $(call path_flag,SYSTEM_TERMCAP,systemTermcap)
GO_BUILD := GOARCH=$(GOARCH) $(GO) build -trimpath -buildvcs=false

# Packed relocations shorten start-up. They need glibc 2.36, and a linker that knows them.
PACKED_RELOCATIONS = $(shell printf '\043include <stdio.h>\nint new_enough[__GLIBC_MINOR__ - 36];' | \
	$(CC) $(LDFLAGS) -shared -Wl,--fatal-warnings,-z,pack-relative-relocs -xc - -o $(BUILD)/probe.so 2>/dev/null && \
	echo -Wl,-z,pack-relative-relocs; rm -f $(BUILD)/probe.so)

# Links a program with the library beside it. The path comes first, because Debian's -ltermcap is ncurses.
LINK_PROGRAM = $(CC) -I$(BUILD)/include $(CPPFLAGS) $(CFLAGS) $< -o $@ -L$(BUILD) $(LDFLAGS) -ltermcap -Wl,-rpath,'$$ORIGIN'

.PHONY: all library demo clean FORCE
.DELETE_ON_ERROR:
.NOTPARALLEL: # deps must finish before test starts

all: library $(BUILD)/termcap

library: $(BUILD)/libtermcap.so $(BUILD)/smoke

demo: $(BUILD)/demo
	@$(BUILD)/demo

clean:
	rm -rf $(BUILD)

# Rewritten only when a setting changes, so that this rebuilds the library. A make install that names no setting
# takes the build as it was made, and then needs no Go.
SETTING_NAMES := GOARCH BRIDGE OSPEED CC CPPFLAGS CFLAGS LDFLAGS SYSTEM_TERMINFO SYSTEM_TERMCAP
KEEP_SETTINGS := $(and $(filter install,$(firstword $(MAKECMDGOALS))),\
	$(if $(filter $(SETTING_NAMES:=%),$(MAKEOVERRIDES)),,yes))
$(BUILD)/settings: export SETTINGS = $(GO_VERSION) $(GOARCH) $(BRIDGE) $(OSPEED) $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(GO_LDFLAGS)
$(BUILD)/settings: $(if $(KEEP_SETTINGS),,FORCE)
	@mkdir -p $(BUILD)/include
	@echo "$$SETTINGS" | cmp -s - $@ || echo "$$SETTINGS" >$@

$(HEADER): include/termcap.h $(BUILD)/settings
	sed 's/^extern short ospeed;/extern $(OSPEED) ospeed;/' $< >$@

# The checksum tells Go's cache about the header, which is outside the package.
CGO_INCLUDES = '-I$(abspath $(BUILD))/include' -DHEADER_SUM=$(firstword $(shell cksum <$(HEADER))) \
	'-ffile-prefix-map=$(CURDIR)=.' '-ffile-prefix-map=$(abspath $(BUILD))=./build'
# cgo cannot read LTO objects, the amd64 bridge describes its frame to debuggers by the stack pointer, and Go's own C
# has unused parameters.
BRIDGE_CFLAGS := -fno-lto -fno-plt -fomit-frame-pointer -fasynchronous-unwind-tables -Wno-unused-parameter
# Eager binding keeps the loader out of signal handlers. The build check needs the symbols; make install strips them.
LINK_FLAGS = -Wl,-soname,$(SONAME),--build-id=sha1,--as-needed,--gc-sections,-z,now $(PACKED_RELOCATIONS) $(filter-out -s,$(LDFLAGS))

$(LIBRARY): $(CORE_SOURCES) $(HEADER) Makefile
	@rm -f $@
	CGO_ENABLED=0 GOARCH=$(HOSTARCH) $(GO) build -buildvcs=false -o $(BUILD)/tools/ ./internal/prune ./internal/buildcheck
	PATH="$$PWD/cmd/libtermcap:$$PATH" CC='$(CC)' BRIDGE=$(BRIDGE) PRUNE='$(abspath $(BUILD))/tools/prune' \
		LINK_FLAGS="$(LINK_FLAGS)" CGO_ENABLED=1 CGO_CPPFLAGS="$(CGO_INCLUDES) $(CPPFLAGS)" \
		CGO_CFLAGS="$(CFLAGS) $(BRIDGE_CFLAGS)" $(GO_BUILD) -buildmode=c-shared -tags $(BRIDGE) \
		-ldflags "-extld termcap-link $(GO_LDFLAGS)" -o $@ ./cmd/libtermcap
	@rm -f $(basename $@).h
ifeq ($(BRIDGE),direct)
	$(BUILD)/tools/buildcheck -mend $@
ifeq ($(filter $(BRIDGE_TESTED_GO) $(BRIDGE_TESTED_GO).%,$(GO_VERSION)),)
	@echo "note: the direct bridge was tested with $(BRIDGE_TESTED_GO), not $(GO_VERSION)." \
		"Run make test; if that fails, build with BRIDGE=runtime." >&2
endif
else
	@echo "note: $(if $(HAS_BRIDGE),,$(GOARCH) has no direct bridge, so )this is a BRIDGE=runtime build. It starts the Go" \
		"runtime in every program that loads it: extra threads and signal handlers, over 1 GB of address space," \
		"slower calls and start-up, and calls that can hang after fork." >&2
endif

$(BUILD)/libtermcap.so: $(LIBRARY)
	ln -sf $(SONAME) $@

# In a cross build, RUN names an emulator.
$(BUILD)/smoke: tests/c/smoke.c $(BUILD)/libtermcap.so
	$(LINK_PROGRAM)
	$(if $(or $(RUN),$(filter $(GOARCH),$(HOSTARCH))),LD_LIBRARY_PATH=$(BUILD) $(RUN) $@,@echo "note: no smoke test in a cross build without RUN" >&2)

$(BUILD)/demo: examples/demo.c $(BUILD)/smoke
	$(LINK_PROGRAM)

$(BUILD)/termcap: $(CORE_SOURCES) $(wildcard cmd/termcap/*.go) $(BUILD)/settings
	CGO_ENABLED=0 $(GO_BUILD) -ldflags "$(GO_LDFLAGS)" -o $@ ./cmd/termcap
	@touch $@

include make/*.mk

# The bridge's part of the build. docs/architecture.md explains it.

# The direct bridge leans on Go's internals, so it is vouched for release by release. Only these are pruned.
BRIDGE_TESTED_GO := go1.26 go1.27

BRIDGE_ARCHES := $(sort $(patsubst internal/bridge/call_%,%,$(basename $(wildcard internal/bridge/call_*))))
HAS_BRIDGE := $(filter $(GOARCH),$(BRIDGE_ARCHES))
BRIDGE ?= direct
ifeq ($(filter $(BRIDGE),runtime direct),)
$(error BRIDGE must be direct or runtime)
endif
REQUIRE_BRIDGE = $(if $(HAS_BRIDGE)$(filter runtime,$(BRIDGE)),,$(error there is no direct bridge for GOARCH=$(GOARCH), only for \
	$(BRIDGE_ARCHES). BRIDGE=runtime builds a library that starts the Go runtime in its host, which a blocked signal can then kill))
PRUNE := $(filter $(BRIDGE_TESTED_GO) $(BRIDGE_TESTED_GO:=.%),$(GO_VERSION))

ifeq ($(BRIDGE),runtime)
BRIDGE_NOTE := this is a BRIDGE=runtime build. It starts the Go \
	runtime in every program that loads it: extra threads and signal handlers, over 1 GB of address space, slower calls \
	and start-up, and calls that can hang after fork.
else ifeq ($(PRUNE),)
BRIDGE_NOTE := the direct bridge was tested with $(BRIDGE_TESTED_GO), not $(GO_VERSION), so the library is not pruned. \
	Run make check; if that fails, build with BRIDGE=runtime.
endif

# cgo cannot read LTO objects, the amd64 bridge describes its frame to debuggers by the stack pointer, and Go's own C
# has unused parameters. The exports are so short that it shows where they fall in a cache line.
BRIDGE_CFLAGS := -fno-lto -fno-plt -fomit-frame-pointer -fasynchronous-unwind-tables -Wno-unused-parameter \
	-falign-functions=64
# With no collector, a store of a pointer needs no write barrier. That saves 5 KiB on amd64.
BRIDGE_GCFLAGS := $(if $(filter direct,$(BRIDGE)),'-gcflags=$(MODULE)/...=-wb=false')
# Go's usual padding between functions on amd64 would take 3 KiB.
BRIDGE_LDFLAGS := $(if $(filter amd64,$(GOARCH)),-funcalign=16)
BRIDGE_HEADERS := $(wildcard internal/*/*.h)
BRIDGE_LINKER := $(BUILD)/tools/termcap-link
BRIDGE_ENV = PATH='$(abspath $(BUILD))/tools':"$$PATH" MODULE=$(MODULE) BRIDGE=$(BRIDGE) PRUNE=$(PRUNE)

# It runs here, so none of the target's settings apply to it.
$(BRIDGE_LINKER): $(wildcard internal/bridge/link/*.go) $(BUILD)/settings
	$(call step,GO)CGO_ENABLED=0 GOARCH=$(HOSTARCH) GOAMD64= $(GO) build -buildvcs=false -buildmode=exe -ldflags= \
		-o $@ ./internal/bridge/link && touch $@

# docs/packaging.md describes the targets and the variables.

VERSION := $(shell sed -n 's/^const Number = "\(.*\)"/\1/p' internal/core/version/version.go)
MODULE := $(word 2,$(shell grep '^module ' go.mod))
SONAME := libtermcap.so.2

BUILD ?= build
GO ?= go
CFLAGS ?= -O2 -g
OSPEED ?= short
ifeq ($(filter $(OSPEED),short unsigned),)
$(error OSPEED must be short or unsigned)
endif

# A distribution that asks Go for position-independent programs gets them linked with the C library.
TOOL_LINK ?= $(if $(findstring -buildmode=pie,$(GOFLAGS)),dynamic,static)
ifeq ($(filter $(TOOL_LINK),static dynamic),)
$(error TOOL_LINK must be static or dynamic)
endif

# Older makes do not hand the variables of their command line to $(shell).
go_env = $(shell $(if $(GOTOOLCHAIN),GOTOOLCHAIN=$(GOTOOLCHAIN)) $(GO) env $1 2>/dev/null)
HOSTARCH := $(call go_env,GOHOSTARCH)
GO_VERSION := $(firstword $(call go_env,GOVERSION))
ifeq ($(GOARCH),)
override GOARCH := $(call go_env,GOARCH)
endif

# $(call step,NAME) starts a recipe with a short line, and $Q its other commands. V=1 shows the commands instead.
ifeq ($(filter-out 0,$(V)),)
Q := @
step = @$(if $(findstring s,$(firstword -$(MAKEFLAGS))),,printf '  %-7s %s\n' $1 '$(or $2,$@)';)
endif

LIBRARY := $(BUILD)/$(SONAME)
OLD_NAME_LIBRARY := $(BUILD)/libtermcap.so.1
ARCHIVE := $(BUILD)/libtermcap.a
STATIC_PIE_ARCHIVE := $(BUILD)/libtermcap-static-pie.a
NO_BUFFER := $(BUILD)/termcap-no-buffer.o
HEADER := $(BUILD)/include/termcap.h
TINFO := $(BUILD)/libtermcap-tinfo.so.2
TINFO_ARCHIVE := $(BUILD)/libtermcap-tinfo.a
TOOL := $(BUILD)/termcap
STANDIN := $(BUILD)/termcap-standin
NATIVE_STANDIN := $(BUILD)/tools/termcap-standin

.PHONY: all library demo clean FORCE
.DELETE_ON_ERROR:
.NOTPARALLEL: # deps must finish before test starts

all: library tinfo $(TOOL) commands $(STANDIN) $(NO_BUFFER) $(if $(filter-out $(HOSTARCH),$(GOARCH)),$(NATIVE_STANDIN))

library: $(BUILD)/libtermcap.so $(ARCHIVE) $(STATIC_PIE_ARCHIVE)

demo: $(BUILD)/demo
	$(call step,RUN,$<)$<

clean:
	$(call step,CLEAN,$(BUILD))rm -rf $(BUILD)

include internal/bridge/bridge.mk make/build.mk make/tinfo.mk make/tput.mk
include make/bench.mk make/dist.mk make/install.mk make/image.mk make/test.mk

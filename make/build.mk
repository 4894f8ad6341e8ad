CORE_SOURCES := go.mod $(shell find cmd include internal pkg -type f ! -name '*_test.go' ! -path '*/testdata/*')

# An empty value is a setting too: it means no system database.
path_flag = $(if $(filter undefined,$(origin $1)),,-X '$(MODULE)/internal/core/search.$2=$($1)')
# rpm collects the sources by the paths in the debugging information, which it can read only if that is not compressed.
TRIM_PATHS := $(if $(filter yes,$(SOURCE_PATHS)),,-trimpath)
GO_LDFLAGS := -buildid= $(if $(TRIM_PATHS),,-compressdwarf=false) \
	$(call path_flag,SYSTEM_TERMINFO,systemTerminfo) $(call path_flag,SYSTEM_TERMCAP,systemTermcap)

# The settings file is rewritten only when one changes, and the libraries of the old ones go at once. A make install
# that names no setting takes a finished build as it was made, and then needs no Go.
GO_SETTING_NAMES := GOFLAGS GOEXPERIMENT GO386 GOAMD64 GOARM GOARM64 GOMIPS GOMIPS64 GOPPC64 GORISCV64
SETTING_NAMES := GOARCH BRIDGE OSPEED OLD_GLIBC CC CPPFLAGS CFLAGS LDFLAGS SYSTEM_TERMINFO SYSTEM_TERMCAP TOOL_LINK \
	SOURCE_PATHS BUILTINS BUILTINS_FROM
KEEP_SETTINGS := $(and $(filter install install-library,$(firstword $(MAKECMDGOALS))),$(wildcard $(LIBRARY)),$(wildcard $(ARCHIVE)),\
	$(if $(filter $(SETTING_NAMES:=%) $(GO_SETTING_NAMES:=%) GOTOOLCHAIN%,$(MAKEOVERRIDES)),,yes))
DISCARD_LIBRARIES = rm -f $(LIBRARY) $(BUILD)/libtermcap.so $(ARCHIVE) $(TINFO) $(BUILD)/libtermcap-tinfo.so $(TINFO_ARCHIVE)

$(BUILD)/settings: export SETTINGS = $(GO_VERSION) $(PRUNE) $(foreach name,$(SETTING_NAMES),$(name)=$($(name))) $(GO_LDFLAGS)
$(BUILD)/settings: $(if $(KEEP_SETTINGS),,FORCE)
	$(REQUIRE_BRIDGE)
	$Qmkdir -p $(BUILD)/include && { echo "$$SETTINGS"; GOARCH=$(GOARCH) $(GO) env $(GO_SETTING_NAMES); } >$@.new
	$Qif cmp -s $@.new $@; then rm $@.new; else $(DISCARD_LIBRARIES) $(NATIVE_STANDIN) && mv $@.new $@; fi

include make/builtins.mk

$(HEADER): include/termcap.h $(BUILD)/settings
	$(call step,GEN)sed 's/^extern short ospeed;/extern $(OSPEED) ospeed;/' $< >$@

# The checksum tells Go's cache about the headers that are outside the package. These flags are part of the cache's key, so
# they name no directory, and one build serves the next wherever that is.
CGO_DEFINES = -DOSPEED=$(OSPEED) -DHEADER_SUM=$(firstword $(shell cat include/termcap.h $(BRIDGE_HEADERS) include/tinfo/*.h | cksum))
GO_BUILD = GOARCH=$(GOARCH) CC='$(CC)' CGO_ENABLED=1 CGO_CPPFLAGS="$(CGO_DEFINES) $(CPPFLAGS)" \
	CGO_CFLAGS="$(CFLAGS) $(BRIDGE_CFLAGS)" $(GO) build $(TRIM_PATHS) $(BUILTINS_OVERLAY) -buildvcs=false

ifneq ($(filter-out no,$(OLD_GLIBC)),)
# This symbol has a version that an old glibc lacks. Linked with a mock-up of the old libdl, it has no version.
OLD_LIBDL := $(BUILD)/tools/libdl.so
# The reference is weak, which alone would not keep the mock-up in the link.
KEEP_OLD_LIBDL := -Wl,--no-as-needed $(abspath $(OLD_LIBDL)) -Wl,--as-needed
$(OLD_LIBDL): $(BRIDGE_LINKER)
	$(call step,CC)echo 'char __libc_single_threaded;' | $(CC) -shared -Wl,-soname,libdl.so.2 -xc - -o $@
endif

# Eager binding keeps the loader out of signal handlers. make install strips the symbols. The relocations are not packed,
# because a musl program that inherits the library in LD_PRELOAD would skip them and crash.
LINK_FLAGS = -Wl,-soname,$(@F),--build-id=sha1,--as-needed,--gc-sections,-z,now \
	$(KEEP_OLD_LIBDL) $(filter-out -s,$(LDFLAGS))

# A library is made in a directory of its own, and moves into place only once it has passed the smoke test there.
UNCHECKED := $(BUILD)/unchecked
CAN_RUN := $(or $(RUN),$(filter $(GOARCH),$(HOSTARCH)))

# $(call link_core,COMMAND,TAGS,ENVIRONMENT,OUTPUT)
link_core = $(BRIDGE_ENV) EXPORTS="$$PWD/cmd/$1/exports.map" $3 $(GO_BUILD) -buildmode=c-shared -tags $2 \
	$(BRIDGE_GCFLAGS) -ldflags "-extld $(notdir $(BRIDGE_LINKER)) $(BRIDGE_LDFLAGS) $(GO_LDFLAGS)" -o $4 ./cmd/$1

# $(call build_library,COMMAND,TAGS,ENVIRONMENT,FLAGS FOR THE SMOKE TEST)
define build_library
$(call step,GO)rm -rf $@ $(UNCHECKED) && $(call link_core,$1,$2,$3,$(UNCHECKED)/$(@F))
$(call step,SMOKE)$(CC) $4 $(BUILTINS_SMOKE) -I$(BUILD)/include $(CPPFLAGS) $(CFLAGS) tests/c/smoke.c -o $(UNCHECKED)/smoke $(LDFLAGS) \
	$(UNCHECKED)/$(@F) -Wl,-rpath,'$$ORIGIN' $(if $(CAN_RUN),&& LD_LIBRARY_PATH=$(UNCHECKED) $(RUN) $(UNCHECKED)/smoke $(UNCHECKED)) || \
	{ rm -rf $(UNCHECKED); $(DISCARD_LIBRARIES); exit 1; }
$Qmv $(UNCHECKED)/$(@F) $@ && rm -r $(UNCHECKED)
endef

LIBRARY_INPUTS := $(CORE_SOURCES) $(CHOSEN_BUILTINS) $(HEADER) $(BRIDGE_LINKER) tests/c/smoke.c Makefile make/build.mk

$(LIBRARY): $(LIBRARY_INPUTS) $(OLD_LIBDL)
	$Q$(DISCARD_LIBRARIES)
	$(call build_library,libtermcap,$(BRIDGE),ARCHIVE= LINK_FLAGS="$(LINK_FLAGS)")
	$(if $(BRIDGE_NOTE),@echo 'note: $(BRIDGE_NOTE)' >&2)
	$(if $(CAN_RUN),,@echo 'note: in a cross build the smoke test is only linked, unless RUN names an emulator' >&2)

$(BUILD)/libtermcap.so: $(LIBRARY)
	$Qln -sf $(SONAME) $@

$(ARCHIVE): $(LIBRARY_INPUTS) | $(LIBRARY)
	$(call build_library,libtermcap,'$(BRIDGE) static',ARCHIVE=yes)

# static-pie.c runs before the C library has started, so the last flags undo whatever in CFLAGS would need the C library.
# The archive depends on the library so that a change of settings rebuilds both.
$(STATIC_PIE_ARCHIVE): make/static-pie.c $(LIBRARY)
	$(call step,CC)$(CC) $(CPPFLAGS) $(CFLAGS) -fPIC -fplt -g0 -fno-lto -fno-stack-protector -fno-sanitize=all -c $< -o $(@:.a=.o)
	$Qrm -f $@
	$Q"$$($(CC) -print-prog-name=ar)" rcsD $@ $(@:.a=.o)
	$Qrm $(@:.a=.o)

# The stand-in adds this to each link. The definition is weak, so that a program may have its own.
$(NO_BUFFER): $(LIBRARY)
	$(call step,CC)echo '__asm__(".ident \"Part of libtermcap\""); __attribute__((weak)) int tgetent_bufsize = 0;' | \
		$(CC) $(CFLAGS) -fPIC -g0 -fno-lto -fno-sanitize=all -fvisibility=default -c -xc - -o $@

# Binaries that were built on GNU termcap ask for this soname. It is a library rather than a link, because ldconfig lists
# a file only under its own soname. It holds nothing, and has the loader put the real library in its place.
$(OLD_NAME_LIBRARY): $(LIBRARY)
	$(call step,CC)$(EMPTY_LIBRARY) $(LIBRARY) -Wl,--filter,$(SONAME),-rpath,'$$ORIGIN'

# This links a shared library with no code. It holds the words by which make install recognises its own files.
EMPTY_LIBRARY = echo '__attribute__((used)) static const char text[] = "Part of libtermcap"; $(MARK)' | \
	$(CC) -fPIC -shared -nostdlib -xc - -xnone -o $@ $(LDFLAGS) -Wl,--build-id=sha1,--no-gc-sections,--no-as-needed,-soname,$(@F)

ifeq ($(TOOL_LINK),static)
TOOL_BUILD = CGO_ENABLED=0 GOARCH=$(GOARCH) $(GO) build $(TRIM_PATHS) $(BUILTINS_OVERLAY) -buildvcs=false -buildmode=exe \
	-ldflags "$(TOOL_LDFLAGS)"
else
# The C compiler links the tools, since Go alone cannot make a position-independent program on every architecture. The
# option parser imports package net, which with netgo needs no resolver.
TOOL_BUILD = $(GO_BUILD) -tags netgo -buildmode=pie -ldflags "-linkmode=external -extldflags '-Wl,--build-id=sha1 $(LDFLAGS)' $(TOOL_LDFLAGS)"
endif
list_flag = -X main.$1=$(shell echo $2 | tr ' ' ,)
TOOL_LDFLAGS = $(GO_LDFLAGS) $(call list_flag,exports,$$(make/exports.sh libtermcap-tinfo)) \
	$(call list_flag,abiFiles,$(ABI_FILES)) $(foreach abi,5 6,$(call list_flag,abi$(abi)Versions,$(ABI$(abi)_VERSIONS)))

$(TOOL) $(STANDIN): $(BUILD)/%: $(CORE_SOURCES) $(CHOSEN_BUILTINS) $(HEADER) make/tinfo.mk
	$(call step,GO)rm -f $@ && $(TOOL_BUILD) -o $@ ./cmd/$*

# A cross build that is installed on this machine needs a termcap-standin that runs here.
$(NATIVE_STANDIN): $(CORE_SOURCES) $(HEADER)
	$(call step,GO)rm -f $@ && CGO_ENABLED=0 GOARCH=$(HOSTARCH) $(GO) build $(TRIM_PATHS) -buildvcs=false -buildmode=exe \
		-ldflags "$(TOOL_LDFLAGS)" -o $@ ./cmd/termcap-standin

# Links a program with the library beside it. The path comes first, because Debian's -ltermcap is ncurses.
LINK_PROGRAM = $(call step,CC)$(CC) -I$(BUILD)/include $(CPPFLAGS) $(CFLAGS) $< -o $@ -L$(BUILD) $(LDFLAGS) -ltermcap \
	-Wl,-rpath,'$$ORIGIN'

$(BUILD)/demo: examples/demo.c $(BUILD)/libtermcap.so
	$(LINK_PROGRAM)

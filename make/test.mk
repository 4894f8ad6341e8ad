# Real termcap files with recorded answers. They are other people's, so the tests skip them where this is absent.
TERMCAP_TEST_FILES ?= ../shared/termcap-files
# A count, since a fuzz run that ends by the clock can fail with a false "context deadline exceeded".
FUZZTIME ?= 5000000x
STATICCHECK := honnef.co/go/tools/cmd/staticcheck@v0.8.2

PACKAGES := libncurses-dev ncurses-base ncurses-bin ncurses-term libtinfo5 libncurses5 libncursesw5 \
	bash less vim tcsh screen zsh emacs-nox nano mg procps psmisc bsdextrautils llvm-14 tmux gdb valgrind libreadline-dev libedit-dev perl python3 \
	g++ pkg-config autoconf cmake meson git mandoc shellcheck patchelf busybox-static
PORT_PACKAGES := musl-tools qemu-user gdb-multiarch clang lld-14 mold rustc rpm cpio debugedit elfutils \
	build-essential debhelper lintian dpkg-repack \
	foot kitty cage xwayland xvfb xauth libgl1-mesa-dri libgl1 libegl1 fonts-dejavu-core \
	$(foreach triplet,i686-linux-gnu aarch64-linux-gnu arm-linux-gnueabi arm-linux-gnueabihf powerpc64le-linux-gnu \
		riscv64-linux-gnu s390x-linux-gnu,gcc-$(triplet)) \
	$(foreach arch,i386 arm64 armel armhf ppc64el riscv64 s390x,libc6-dev-$(arch)-cross)

AS_ROOT = $(if $(filter 0,$(shell id -u)),,sudo)
missing = $(shell for package in $1; do \
	dpkg-query -W -f '$${db:Status-Status}\n' $$package 2>/dev/null | grep -qx installed || echo $$package; done)
install_packages = $(if $1,$(AS_ROOT) apt-get update && $(AS_ROOT) env DEBIAN_FRONTEND=noninteractive \
	apt-get install -y --no-install-recommends $1,@echo "Every package is installed.")

# The packages share what they build in one scratch directory. go test is silent about skips, so they are listed there.
go_test = scratch=$$(mktemp -d) && trap 'rm -rf "$$scratch"' EXIT && \
	TERMCAP_TEST_BUILD='$(abspath $(BUILD))' TERMCAP_TEST_SCRATCH=$$scratch TERMCAP_TEST_SKIPS=$$scratch/skips \
	TERMCAP_TEST_FILES='$(abspath $(TERMCAP_TEST_FILES))' \
	$(GO) test -count=1 -timeout 60m $1 $(TESTFLAGS); \
	status=$$?; cat "$$scratch/skips" 2>/dev/null; exit $$status

.PHONY: deps deps-ports check test test-ports fuzz lint

deps:
	$(call install_packages,$(call missing,$(PACKAGES)))

deps-ports: deps
	$(call install_packages,$(call missing,$(PORT_PACKAGES)))

# For packagers: it tests the build as it was made, with nothing but the C compiler.
CHECK_HOSTS := $(BUILD)/host-shared $(BUILD)/host-static
check: all $(CHECK_HOSTS)
ifeq ($(CAN_RUN),)
	@echo "note: nothing is checked in a cross build, unless RUN names an emulator" >&2
else
	$(call step,CHECK,$(BUILD))RUN='$(RUN)' PROMISES=$(if $(filter runtime,$(BRIDGE)),shared_variables) \
		LD_LIBRARY_PATH=$(BUILD) tests/check.sh $(TOOL) $(CHECK_HOSTS)
endif

$(BUILD)/host-shared: $(LIBRARY)
$(BUILD)/host-static: $(ARCHIVE)
$(CHECK_HOSTS): $(wildcard tests/c/*.h) tests/c/host.c
	$(call step,CC)$(CC) -I$(BUILD)/include $(CPPFLAGS) $(CFLAGS) -pthread tests/c/host.c -o $@ $(LDFLAGS) \
		$(filter $(LIBRARY) $(ARCHIVE),$^) -Wl,-rpath,'$$ORIGIN'

TEST_PACKAGES ?= ./...
PORT_TEST_PACKAGES ?= ./tests/...

test: all
	@$(call go_test,$(TEST_PACKAGES))

test-ports: all
	@$(call go_test,-tags ports -run TestPort $(PORT_TEST_PACKAGES))

fuzz:
	@set -e; for package in $$($(GO) list ./pkg/... ./internal/...); do \
		for target in $$($(GO) test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			echo "$$package: $$target"; \
			$(GO) test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 200x $$package; \
		done; \
	done

# The tests compile the other variations of their C with the same warnings.
lint: $(TINFO_HEADERS)
	! gofmt -l cmd internal pkg tests | grep .
	$(GO) vet -tags direct,ports ./...
	$(GO) vet -tags direct,static ./cmd/libtermcap ./cmd/libtermcap-tinfo
	for arch in $(BRIDGE_ARCHES); do GOARCH=$$arch $(GO) vet ./internal/core/sys ./internal/core/tty || exit; done
	for arch in 386 loong64; do GOARCH=$$arch $(GO) vet ./cmd/termcap ./pkg/... || exit; done
	for os in darwin freebsd netbsd openbsd; do GOOS=$$os $(GO) vet ./cmd/termcap ./pkg/... || exit; done
	GOOS=windows $(GO) build ./pkg/...
	$(GO) run $(STATICCHECK) -tags direct,ports ./...
	shellcheck .ci/run make/*.sh tests/*.sh debian/*.p*[mt] debian/tests/link completions/*.bash
	for file in cmd/*/*.c internal/shim/*.c internal/handover/*.c make/*.c examples/*.c tests/c/*.c tests/projects/*.c; do \
		$(CC) -O2 -Wall -Wextra -Werror -Iinclude $$(test $$file != tests/c/terminals.c || echo -I$(BUILD)/include/termcap-tinfo) \
			$$(test $$file != cmd/libtermcap/in_step.c || echo -DSTATIC_LIBRARY) \
			-Iinternal/bridge -Iinternal/shim -Iinternal/handover -D_GNU_SOURCE= -DBRIDGE_DIRECT -S -o /dev/null $$file || exit; done
	mandoc -T lint -W warning man/*

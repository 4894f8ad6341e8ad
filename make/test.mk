# Real termcap files with recorded answers. They are other people's, so the tests skip them where this is absent.
TERMCAP_TEST_FILES ?= ../shared/termcap-files
# A count, since a fuzz run that ends by the clock can fail with a false "context deadline exceeded".
FUZZTIME ?= 5000000x
STATICCHECK := honnef.co/go/tools/cmd/staticcheck@v0.8.2

PACKAGES := libncurses-dev ncurses-base ncurses-bin ncurses-term \
	bash less vim tcsh screen zsh emacs-nox nano procps tmux gdb libreadline-dev libedit-dev \
	g++ pkg-config git mandoc shellcheck build-essential debhelper lintian \
	musl-tools qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-i686-linux-gnu libc6-dev-i386-cross \
	gcc-riscv64-linux-gnu libc6-dev-riscv64-cross
AS_ROOT = $(if $(filter 0,$(shell id -u)),,sudo)
MISSING_PACKAGES = $(shell for package in $(PACKAGES); do \
	dpkg-query -W -f '$${db:Status-Status}\n' $$package 2>/dev/null | grep -qx installed || echo $$package; done)

# go test is silent about skips, so the tests list theirs in a file.
go_test = rm -f $(BUILD)/skips; \
	TERMCAP_TEST_SKIPS='$(abspath $(BUILD))/skips' TERMCAP_TEST_FILES='$(abspath $(TERMCAP_TEST_FILES))' \
	$(GO) test -count=1 -timeout 60m $(TESTFLAGS) $1; \
	status=$$?; cat $(BUILD)/skips 2>/dev/null; exit $$status

.PHONY: deps test test-ports fuzz lint

deps:
	$(if $(MISSING_PACKAGES),$(AS_ROOT) apt-get update && $(AS_ROOT) env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends $(MISSING_PACKAGES),@echo "Every package is installed.")

test: all
	@$(call go_test,./...)

test-ports: $(BUILD)/settings
	@$(call go_test,-tags ports -run TestPort ./tests)

fuzz:
	@set -e; for package in $$($(GO) list ./pkg/... ./internal/...); do \
		for target in $$($(GO) test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			echo "$$package: $$target"; \
			$(GO) test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 200x $$package; \
		done; \
	done

# The tests compile the other variations of their C with the same warnings.
lint:
	! gofmt -l cmd internal pkg tests | grep .
	$(GO) vet -tags direct,ports ./...
	for arch in 386 arm64 riscv64; do GOARCH=$$arch $(GO) vet ./cmd/termcap ./internal/... ./pkg/... || exit; done
	$(GO) run $(STATICCHECK) -tags direct,ports ./...
	shellcheck .ci/run cmd/libtermcap/termcap-link
	for file in cmd/libtermcap/*.c examples/*.c tests/c/*.c; do \
		$(CC) -O2 -Wall -Wextra -Werror -Iinclude -DBRIDGE_DIRECT -S -o /dev/null $$file || exit; done
	mandoc -T lint -W warning man/*

# Without this file, the benchmark generates one of the same size.
BENCH_TERMCAP ?= $(TERMCAP_TEST_FILES)/freebsd.termcap

MUSL_TPUT := $(if $(shell command -v musl-gcc),$(BUILD)/musl/static/tput)

.PHONY: bench

bench: $(BUILD)/bench $(BUILD)/bench_formats $(BUILD)/bench_tinfo $(TINFO) $(BUILD)/bare_tputs.so \
		$(BUILD)/start-ours $(BUILD)/start-ncurses $(BUILD)/start-empty $(BUILD)/libtermcap.stripped \
		$(BUILD)/bench_commands commands $(BUILD)/installed.ti $(BUILD)/empty-go $(MUSL_TPUT)
	@$(BUILD)/bench $(BUILD) $(BENCH_TERMCAP)
	@$(BUILD)/bench_formats $(LIBRARY) $(wildcard $(TERMCAP_TEST_FILES)/*.termcap)
	@$(BUILD)/bench_tinfo $(TINFO)
	@$(BUILD)/bench_commands $(COMMANDS) $(BUILD)/installed.ti $(MUSL_TPUT)

$(BUILD)/musl/static/tput: FORCE
	$Q$(MAKE) -s static-tput CC=musl-gcc BUILD=$(BUILD)/musl

$(BUILD)/empty-go:
	$(call step,GO)echo 'package main; func main() {}' >$@.go && CGO_ENABLED=0 $(GO) build -o $@ $@.go && rm $@.go

$(BUILD)/installed.ti:
	$(call step,GEN)for name in $$(toe -a | cut -f1 | sort -u); do infocmp -x "$$name" || exit; done >$@

$(addprefix $(BUILD)/,bench bench_formats bench_tinfo bench_commands): $(BUILD)/%: tests/c/%.c tests/c/bench.h tests/c/common.h $(HEADER)
	$(call step,CC)$(CC) -I$(BUILD)/include $(CFLAGS) $< -o $@ -ldl -lm

$(BUILD)/bare_tputs.so: tests/c/bare_tputs.c
	$(call step,CC)$(CC) $(CFLAGS) -shared -fPIC $< -o $@

# Both get the same run path, so that the loader searches alike for each.
$(BUILD)/start-ours: tests/c/start.c $(BUILD)/libtermcap.so
	$(LINK_PROGRAM)

$(BUILD)/start-ncurses: tests/c/start.c
	$(call step,CC)$(CC) $(CFLAGS) $< -o $@ -l:libtinfo.so.6 -Wl,-rpath,'$$ORIGIN'

$(BUILD)/start-empty: tests/c/start.c
	$(call step,CC)$(CC) $(CFLAGS) -DEMPTY $< -o $@

$(BUILD)/libtermcap.stripped: $(LIBRARY)
	$(call step,STRIP)strip --strip-unneeded -o $@ $<

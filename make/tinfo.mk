# libtermcap-tinfo, its headers, and the libraries that let existing binaries load it.

TINFO_HEADERS := $(BUILD)/include/termcap-tinfo/term.h $(BUILD)/include/termcap-tinfo/curses.h
ABI_FILES := $(addprefix abi5/,libtinfo.so.5 libncurses.so.5 libncursesw.so.5) abi6/libtinfo.so.6
ABI_LIBRARIES := $(ABI_FILES:%=$(BUILD)/%)

.PHONY: tinfo

tinfo: $(BUILD)/libtermcap-tinfo.so $(TINFO_ARCHIVE) $(ABI_LIBRARIES)

# Each header is one file when it is installed, so that it can be copied under any of ncurses' names.
$(BUILD)/include/termcap-tinfo/term.h: include/standin/term.h $(addprefix include/tinfo/,functions.h terminal.h capabilities.h)
$(BUILD)/include/termcap-tinfo/curses.h: include/standin/curses.h $(addprefix include/tinfo/,functions.h screenless.h)
$(TINFO_HEADERS):
	$(call step,GEN)mkdir -p $(@D) && cat $^ >$@

TINFO_SMOKE := -DTERMINFO -I$(BUILD)/include/termcap-tinfo

$(TINFO): $(LIBRARY_INPUTS) $(TINFO_HEADERS) $(OLD_LIBDL) | $(LIBRARY)
	$(call build_library,libtermcap-tinfo,$(BRIDGE),ARCHIVE= LINK_FLAGS="$(LINK_FLAGS)",$(TINFO_SMOKE))

$(BUILD)/libtermcap-tinfo.so: $(TINFO)
	$Qln -sf $(<F) $@

$(TINFO_ARCHIVE): $(LIBRARY_INPUTS) $(TINFO_HEADERS) | $(TINFO)
	$(call build_library,libtermcap-tinfo,'$(BRIDGE) static',ARCHIVE=yes,$(TINFO_SMOKE))

# These have one of ncurses' sonames and no code. They define its symbol versions, all empty, so that the loader prints
# no warning, and they need the real library. That is two levels up once they are installed, and one level up here.
# Distributions also ship snapshots between releases, whose new symbols have a version that ends in "current".
NCURSES_RELEASES := 5.0.19991023 5.1.20000708 5.2.20001021 5.3.20021012 5.3.20021019 5.4.20040208 5.5.20051010 \
	5.6.20061217 5.7.20081102 5.8.20110226 5.9.20110404 5.9.20141115 5.9.20150530 6.1.20171230 6.2.20200212 \
	6.2.20211010 6.5.20240427 6.6.20251230 6.6.20260516 $(addsuffix .current,5.9 6.0 6.1 6.2 6.3 6.4 6.5 6.6)
ABI5_VERSIONS := $(foreach prefix,NCURSES NCURSESW NCURSES_TINFO,$(NCURSES_RELEASES:%=$(prefix)_%))
ABI6_VERSIONS := $(NCURSES_RELEASES:%=NCURSES6_TINFO_%)
$(BUILD)/abi5/%: VERSIONS = $(ABI5_VERSIONS)
# The library pads as libtinfo.so.5 does wherever it finds this symbol.
$(BUILD)/abi5/%: private MARK = const char libtermcap_abi5 = 1;
$(BUILD)/abi6/%: VERSIONS = $(ABI6_VERSIONS)

$(ABI_LIBRARIES): $(TINFO) make/tinfo.mk
	$Qmkdir -p $(@D) && printf '%s {};\n' $(VERSIONS) >$@.map
	$(call step,CC)$(EMPTY_LIBRARY) $(TINFO) -Wl,--version-script=$@.map,-rpath,'$$ORIGIN/../..:$$ORIGIN/..'
	$Qrm $@.map

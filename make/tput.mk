# tput, clear and reset, and the links by which every command that has ncurses' name is run.

TPUT_ARCHIVE := $(BUILD)/tools/tput.a
COMMANDS := $(BUILD)/commands
TPUT := $(COMMANDS)/tput
STATIC_TPUT := $(BUILD)/static/tput
TPUT_LINKS := clear reset
TOOL_LINKS := tic infocmp captoinfo infotocap

.PHONY: commands tput static-tput

commands: $(TOOL_LINKS:%=$(COMMANDS)/%) $(if $(filter direct,$(BRIDGE)),$(TPUT))

tput: $(TPUT)

static-tput: $(STATIC_TPUT)

$(TOOL_LINKS:%=$(COMMANDS)/%): | $(TOOL)
	$Qmkdir -p $(@D) && ln -sf ../termcap $@

$(TPUT_ARCHIVE): $(LIBRARY_INPUTS) make/tput.mk
	$(if $(filter direct,$(BRIDGE)),,$(error tput needs BRIDGE=direct))
	$(call step,GO)rm -f $@ && $(call link_core,tput,direct,ARCHIVE=yes,$@)

# The program must answer from a text entry before it takes its name.
$(STATIC_TPUT): private TPUT_FLAGS = -static
$(TPUT) $(STATIC_TPUT): $(TPUT_ARCHIVE)
	$(call step,CC)mkdir -p $(@D) && $(CC) $(CFLAGS) $(TPUT_FLAGS) -o $@ $< \
		-Wl,--build-id=sha1,--as-needed,--gc-sections,-z,now $(filter-out -s,$(LDFLAGS))
	$(if $(CAN_RUN),$(call step,SMOKE)test "$$(TERMCAP_SOURCES=env TERMCAP='t:cm=%i%dx%d:' $(RUN) $@ -Tt cup 1 2)" = 2x3)
	$Qfor name in $(TPUT_LINKS); do ln -sf tput $(@D)/$$name; done

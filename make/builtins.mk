# With BUILTINS, Go compiles a file that is generated here in place of the default entries.

ifneq ($(strip $(BUILTINS)),)
CHOSEN_BUILTINS := $(BUILD)/builtins/entries.go
BUILTINS_OVERLAY := '-overlay=$(BUILD)/builtins/overlay.json'
BUILTINS_SMOKE := -DBUILTINS='$(foreach name,$(BUILTINS),"$(name)",)'

# The generator runs here, so none of the target's settings apply to it.
$(CHOSEN_BUILTINS): $(CORE_SOURCES) $(BUILD)/settings $(if $(KEEP_SETTINGS),,$(BUILTINS_FROM))
	$(call step,GEN)mkdir -p $(@D) && CGO_ENABLED=0 GOARCH=$(HOSTARCH) GOAMD64= $(GO) run -buildvcs=false -buildmode=exe \
		./internal/tool/generate/builtin -o $@ -from '$(BUILTINS_FROM)' -- $(BUILTINS)
	$Qecho '{"Replace": {"internal/core/builtin/entries.go": "$@"}}' >$(@D)/overlay.json
endif

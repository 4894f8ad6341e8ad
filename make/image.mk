# The root of a sealed image, which has no ncurses. docs/guide.md describes it.

IMAGE := $(BUILD)/image
IMAGE_LIBDIR ?= /usr/lib/$(shell $(CC) -print-multiarch)
IMAGE_TIC ?= no
ifeq ($(filter $(IMAGE_TIC),yes no),)
$(error IMAGE_TIC must be yes or no)
endif

.PHONY: image

image: tinfo $(TPUT) $(if $(filter yes,$(IMAGE_TIC)),$(TOOL))
	$(call step,IMAGE,$(IMAGE))rm -rf $(IMAGE) && umask 022 && \
		mkdir -p $(addprefix $(IMAGE),$(IMAGE_LIBDIR) /usr/bin /usr/share/doc/libtermcap)
	$Qinstall -s --strip-program='$(STRIP)' -m 644 $(TINFO) $(ABI_LIBRARIES) $(IMAGE)$(IMAGE_LIBDIR)
	$Qinstall -s --strip-program='$(STRIP)' $(filter $(TPUT) $(TOOL),$^) $(IMAGE)/usr/bin
	$Qinstall -m 644 LICENSE LICENSE.terminfo debian/copyright $(IMAGE)/usr/share/doc/libtermcap
	$Qfor name in $(TPUT_LINKS); do ln -s tput $(IMAGE)/usr/bin/$$name; done
	$Qfor name in $(if $(filter yes,$(IMAGE_TIC)),$(TOOL_LINKS)); do ln -s termcap $(IMAGE)/usr/bin/$$name; done
	$(if $(IMAGE_FILES),$Qumask 022 && make/image.sh $(abspath $(IMAGE)) $(IMAGE_LIBDIR) $(IMAGE_FILES) || { rm -rf $(IMAGE); exit 1; })

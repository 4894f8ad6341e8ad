PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
PKGCONFIGDIR ?= $(LIBDIR)/pkgconfig
BASHCOMPDIR ?= $(PREFIX)/share/bash-completion/completions
ZSHCOMPDIR ?= $(PREFIX)/share/zsh/site-functions
# A subdirectory of LIBDIR for libtermcap.so and libtermcap.a, where ncurses owns those names in LIBDIR itself.
LINK_SUBDIR ?=
# With yes, libtermcap.so.1 is installed too.
COMPAT_LINKS ?= no
ifeq ($(filter $(COMPAT_LINKS),yes no),)
$(error COMPAT_LINKS must be yes or no)
endif
STRIP ?= $(shell $(CC) -print-prog-name=strip)

INSTALL_SETTINGS = $(foreach name,DESTDIR PREFIX BINDIR LIBDIR INCLUDEDIR MANDIR PKGCONFIGDIR BASHCOMPDIR ZSHCOMPDIR \
	LINK_SUBDIR COMPAT_LINKS STRIP CC BUILD VERSION SONAME,$(name)='$(subst ','\'',$($(name)))')

.PHONY: install uninstall

install: all $(if $(filter yes,$(COMPAT_LINKS)),$(OLD_NAME_LIBRARY))
	$(call step,INSTALL,$(subst ',,$(DESTDIR)$(PREFIX)))$(INSTALL_SETTINGS) make/install.sh install

uninstall:
	$(call step,REMOVE,$(subst ',,$(DESTDIR)$(PREFIX)))$(INSTALL_SETTINGS) make/install.sh uninstall

# GNU's names for the directories, which count only on make's command line. Each is the default of the one in capitals.
prefix := $(if $(filter undefined,$(origin PREFIX)),/usr/local,$(PREFIX))
exec_prefix = $(PREFIX)
datarootdir = $(PREFIX)/share
datadir = $(datarootdir)
bindir = $(exec_prefix)/bin
libdir = $(exec_prefix)/lib
includedir = $(PREFIX)/include
mandir = $(datarootdir)/man
docdir = $(datarootdir)/doc/libtermcap
pkgconfigdir = $(LIBDIR)/pkgconfig

PREFIX = $(prefix)
BINDIR ?= $(bindir)
LIBDIR ?= $(libdir)
INCLUDEDIR ?= $(includedir)
MANDIR ?= $(mandir)
DOCDIR ?= $(docdir)
PKGCONFIGDIR ?= $(pkgconfigdir)
BASHCOMPDIR ?= $(datadir)/bash-completion/completions
ZSHCOMPDIR ?= $(datadir)/zsh/site-functions
# The commands that have ncurses' names. It must not be on the default search path.
COMMANDDIR ?= $(LIBDIR)/termcap-tinfo/bin
# A subdirectory of LIBDIR for libtermcap.so and libtermcap.a, where ncurses owns those names in LIBDIR itself.
LINK_SUBDIR ?=
# With yes, libtermcap.so.1 is installed too.
COMPAT_LINKS ?= no
ifeq ($(filter $(COMPAT_LINKS),yes no),)
$(error COMPAT_LINKS must be yes or no)
endif
# After a cross build, termcap-standin is either for the machine that runs make or for the target.
STANDIN_RUNS_ON ?= $(if $(DESTDIR),target,build)
ifeq ($(filter $(STANDIN_RUNS_ON),build target),)
$(error STANDIN_RUNS_ON must be build or target)
endif
STRIP ?= $(shell $(CC) -print-prog-name=strip)

INSTALL_SETTINGS = $(foreach name,DESTDIR PREFIX BINDIR LIBDIR INCLUDEDIR MANDIR DOCDIR PKGCONFIGDIR BASHCOMPDIR ZSHCOMPDIR \
	COMMANDDIR TPUT_LINKS TOOL_LINKS LINK_SUBDIR COMPAT_LINKS STANDIN_RUNS_ON STRIP CC BUILD VERSION SONAME,$(name)='$(subst ','\'',$($(name)))')

.PHONY: install install-library uninstall

install: all
install-library: library
install install-library: $(if $(filter yes,$(COMPAT_LINKS)),$(OLD_NAME_LIBRARY))
	$(call step,INSTALL,$(subst ',,$(DESTDIR)$(PREFIX)))$(INSTALL_SETTINGS) make/install.sh $@

uninstall:
	$(call step,REMOVE,$(subst ',,$(DESTDIR)$(PREFIX)))$(INSTALL_SETTINGS) make/install.sh $@

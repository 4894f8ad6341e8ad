PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
PKGCONFIGDIR ?= $(LIBDIR)/pkgconfig
# A subfolder of LIBDIR for the libtermcap.so link, where ncurses owns that name in LIBDIR itself.
LINK_SUBDIR ?=
STRIP ?= $(shell $(CC) -print-prog-name=strip)

LINKDIR = $(LIBDIR)$(if $(LINK_SUBDIR),/$(LINK_SUBDIR))
REAL_NAME := libtermcap.so.$(VERSION)
MAN_LINKS := tgetent tgetflag tgetnum tgetstr tgoto tparm tparam tputs PC UP BC ospeed tputs_baud_rate tgetent_bufsize
REFRESH_LOADER = $(if $(DESTDIR),,if [ "$$(id -u)" = 0 ]; then ldconfig || true; fi)

.PHONY: install uninstall

install: all
	install -d $(foreach folder,BINDIR LINKDIR INCLUDEDIR PKGCONFIGDIR,'$(DESTDIR)$($(folder))') \
		'$(DESTDIR)$(MANDIR)/man1' '$(DESTDIR)$(MANDIR)/man3'
	install -m 644 -s --strip-program=$(STRIP) $(LIBRARY) '$(DESTDIR)$(LIBDIR)/$(REAL_NAME)'
	ln -sf $(REAL_NAME) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(if $(LINK_SUBDIR),../)$(SONAME) '$(DESTDIR)$(LINKDIR)/libtermcap.so'
	install -m 644 $(HEADER) '$(DESTDIR)$(INCLUDEDIR)'
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LINKDIR)|' -e 's|@INCLUDEDIR@|$(INCLUDEDIR)|' \
		-e 's|@VERSION@|$(VERSION)|' termcap.pc.in >'$(DESTDIR)$(PKGCONFIGDIR)/termcap.pc'
	chmod 644 '$(DESTDIR)$(PKGCONFIGDIR)/termcap.pc'
	install -s --strip-program=$(STRIP) $(BUILD)/termcap '$(DESTDIR)$(BINDIR)'
	install -m 644 man/termcap.1 '$(DESTDIR)$(MANDIR)/man1'
	install -m 644 man/termcap.3termcap '$(DESTDIR)$(MANDIR)/man3'
	for name in $(MAN_LINKS); do ln -sf termcap.3termcap '$(DESTDIR)$(MANDIR)'/man3/$$name.3termcap || exit; done
	$(REFRESH_LOADER)

uninstall:
	rm -f '$(DESTDIR)$(LIBDIR)/$(REAL_NAME)' '$(DESTDIR)$(LIBDIR)/$(SONAME)' '$(DESTDIR)$(LINKDIR)/libtermcap.so' \
		'$(DESTDIR)$(INCLUDEDIR)/termcap.h' '$(DESTDIR)$(PKGCONFIGDIR)/termcap.pc' '$(DESTDIR)$(BINDIR)/termcap' \
		'$(DESTDIR)$(MANDIR)/man1/termcap.1'
	for name in termcap $(MAN_LINKS); do rm -f '$(DESTDIR)$(MANDIR)'/man3/$$name.3termcap; done
	$(REFRESH_LOADER)

DIST := libtermcap-$(VERSION)
DIST_FILES := .ci .gitignore CHANGELOG.md LICENSE LICENSE.terminfo Makefile README.md go.mod go.sum \
	cmd completions debian docs examples include internal make man pkg rpm tests
SOURCE_DATE_EPOCH ?= $(shell git log -1 --format=%ct 2>/dev/null || date -r Makefile +%s)

.PHONY: dist deb rpm

dist:
	rm -rf $(BUILD)/dist
	mkdir -p $(BUILD)/dist/$(DIST)
	cp -R $(DIST_FILES) $(wildcard vendor) $(BUILD)/dist/$(DIST)
	$(if $(wildcard vendor),,cd $(BUILD)/dist/$(DIST) && $(GO) mod vendor)
	tar -C $(BUILD)/dist --sort=name --owner=0 --group=0 --numeric-owner --mode=u+w,go-w,a+rX \
		--mtime=@$(SOURCE_DATE_EPOCH) -I 'gzip -9n' -cf $(BUILD)/$(DIST).tar.gz $(DIST)
	rm -rf $(BUILD)/dist

# The profile drops the build dependency on Debian's Go, since the one on the search path is used.
deb: dist
	rm -rf $(BUILD)/deb
	mkdir $(BUILD)/deb
	tar -C $(BUILD)/deb -xf $(BUILD)/$(DIST).tar.gz
	cd $(BUILD)/deb/$(DIST) && env -u MAKEFLAGS -u BUILD dpkg-buildpackage -b --no-sign -Ppkg.libtermcap.own-go
	rm -rf $(BUILD)/deb/$(DIST)
	@ls $(BUILD)/deb/*.deb

# The build dependencies are not checked, since Go and the compiler need not have come from RPM packages.
rpm: dist
	rm -rf $(BUILD)/rpm
	mkdir $(BUILD)/rpm
	env -u MAKEFLAGS -u BUILD rpmbuild -ba --nodeps --define '_topdir $(abspath $(BUILD))/rpm/work' \
		--define '_sourcedir $(abspath $(BUILD))' --define '_rpmdir $(abspath $(BUILD))/rpm' \
		--define '_srcrpmdir $(abspath $(BUILD))/rpm' --define '_build_name_fmt %%{NAME}-%%{VERSION}-%%{RELEASE}.%%{ARCH}.rpm' \
		--define '_dbpath $(abspath $(BUILD))/rpm/work/database' rpm/libtermcap.spec
	rm -rf $(BUILD)/rpm/work
	@ls $(BUILD)/rpm/*.rpm

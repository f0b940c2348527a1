# What a release consists of, in build/dist/. The same sources give the same archives.

DIST := $(BUILD)/dist
TARBALL := $(DIST)/glcd-$(VERSION).tar.gz
ARDUINO_ZIP := $(DIST)/glcd-$(VERSION)-arduino.zip

# The time of every file in an archive: the last commit's, which an unpacked tarball still has.
SOURCE_DATE_EPOCH ?= $(shell git --git-dir=.git log -1 --format=%ct 2>/dev/null || stat -c %Y LICENSE)
DIST_ENV = VERSION=$(VERSION) SOURCE_DATE_EPOCH=$(SOURCE_DATE_EPOCH) BUILD=$(BUILD)

.PHONY: dist dist-source dist-arduino deb
dist: dist-source dist-arduino

dist-source: | $(DIST)
	$(call step,TAR,$(TARBALL))$(DIST_ENV) packaging/tarball.sh $(TARBALL)

dist-arduino: $(BUILD)/bin/glcd-img2c | $(DIST)
	$(call step,ZIP,$(ARDUINO_ZIP))$(DIST_ENV) packaging/arduino/zip.sh $(ARDUINO_ZIP)

deb: all | $(DIST)
	$(call step,DEB,$(DIST)/)$(DIST_ENV) packaging/debian/deb.sh $(DIST) $(TOOLS)

$(DIST):
	@mkdir -p $@

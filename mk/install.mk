# make install and make uninstall. packaging/install.sh has the layout.

PREFIX ?= /usr/local

.PHONY: install uninstall
install: all
install uninstall:
	$(call step,$(if $(filter install,$@),INSTALL,REMOVE),"$$DESTDIR$$PREFIX")\
	BUILD=$(BUILD) VERSION=$(VERSION) packaging/install.sh $@ $(TOOLS)

# In the environment, they need no quoting.
install uninstall: export PREFIX := $(PREFIX)
install uninstall: export DESTDIR := $(DESTDIR)

# Installation and the source tarball. The command embeds all that `gen` writes.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
OBJCOPY ?= objcopy

DPI_DIR = $(DATADIR)/rmstuck/dpi
DPI_FILES := dpi/rmstuck_pkg.sv dpi/rmstuck_dpi.c dpi/scoreboard.sv
DIST := rmstuck-$(VERSION)

# staged PATH: the path under DESTDIR, as one word for the shell.
quoted = '$(subst ','\'',$(1))'
staged = $(call quoted,$(DESTDIR)$(1))
# pc_variable NAME,PATH: a line for pkg-config, which splits at a bare space.
space := $(subst ,, )
pc_variable = $(call quoted,$(1)=$(subst $(space),\$(space),$(2)))

.PHONY: install uninstall dist absolute-prefix

# The pkg-config file would be wrong from any other folder.
absolute-prefix:
	$(if $(filter /%,$(firstword $(PREFIX)/)),,$(error PREFIX must start with /, not be '$(PREFIX)'))

# One object whose hidden symbols are local, so that a program sees the public API alone.
PUBLIC_LIB := $(BUILD)/install/librmstuck.a
$(PUBLIC_LIB): $(STATIC_LIB)
	@mkdir -p $(@D) && rm -f $@
	@$(CC) $(CFLAGS) -r -nostdlib -Wl,--whole-archive $< -o $(@D)/rmstuck.o
	@$(OBJCOPY) --localize-hidden $(@D)/rmstuck.o
	@$(AR) rcs $@ $(@D)/rmstuck.o

install: absolute-prefix all $(PUBLIC_LIB) ## install under PREFIX (/usr/local), staged in DESTDIR
	install -D -m 755 -t $(call staged,$(BINDIR)) $(TOOL)
	install -D -m 644 -t $(call staged,$(LIBDIR)) $(PUBLIC_LIB) $(SHARED_LIB)
	ln -sf $(notdir $(SHARED_LIB)) $(call staged,$(LIBDIR)/$(SONAME))
	ln -sf $(SONAME) $(call staged,$(LIBDIR)/librmstuck.so)
	install -D -m 644 -t $(call staged,$(INCLUDEDIR)) model/rmstuck.h
	install -D -m 644 -t $(call staged,$(MANDIR)/man1) docs/rmstuck.1
	install -D -m 644 -t $(call staged,$(DPI_DIR)) $(DPI_FILES)
	@printf '%s\n' $(call pc_variable,prefix,$(PREFIX)) $(call pc_variable,libdir,$(LIBDIR)) \
	    $(call pc_variable,includedir,$(INCLUDEDIR)) $(call pc_variable,dpidir,$(DPI_DIR)) '' \
	    'Name: rmstuck' \
	    'Description: Reed-Muller codes that mask stuck cells and correct random flips' \
	    'Version: $(VERSION)' 'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -lrmstuck' | \
	    install -D -m 644 /dev/stdin $(call staged,$(LIBDIR)/pkgconfig/rmstuck.pc)

uninstall: absolute-prefix ## remove what install put there
	rm -f $(call staged,$(BINDIR)/rmstuck) $(call staged,$(INCLUDEDIR)/rmstuck.h) \
	    $(call staged,$(MANDIR)/man1/rmstuck.1)
	rm -f $(foreach file,$(notdir $(STATIC_LIB) $(SHARED_LIB)) $(SONAME) librmstuck.so \
	    pkgconfig/rmstuck.pc,$(call staged,$(LIBDIR)/$(file)))
	rm -f $(foreach file,$(notdir $(DPI_FILES)),$(call staged,$(DPI_DIR)/$(file)))
	@for folder in $(call staged,$(DPI_DIR)) $(call staged,$(DATADIR)/rmstuck); do \
	    [ ! -d "$$folder" ] || rmdir --ignore-fail-on-non-empty "$$folder"; done

dist: ## write the source tarball into build/
	@mk/dist.sh $(BUILD) $(DIST)

# Installation and the source tarball. The command embeds all that `gen` writes; what `cosim` and
# `synth` run lies around it, as in the source tree.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
DOCDIR ?= $(DATADIR)/doc/rmstuck
OBJCOPY ?= objcopy

DPI_DIR = $(DATADIR)/rmstuck/dpi
DPI_FILES := dpi/rmstuck_pkg.sv dpi/rmstuck_dpi.c dpi/scoreboard.sv
FLOWS_DIR = $(LIBDIR)/rmstuck
FLOW_SCRIPTS := mk/need.sh verilator_tb/build.sh verilator_tb/runtime.sh synth/asic.sh synth/ice40.sh
FLOW_FILES := mk/core.bash verilator_tb/shim.cpp verilator_tb/dut.h \
    $(COMMAND_BENCHES:%=verilator_tb/%/top.v) $(addprefix synth/,harness.v pins.jq report.jq timing.tcl)
FLOW_PROGRAMS := rmstuck $(COMMAND_BENCHES:%=benches/%)
# With the source files that its pages link to.
LINKED_FILES = $(shell for path in $$(grep -ohP '\]\(\.\./\K[\w./-]+(?=\))' docs/*.md); do \
    [ ! -f $$path ] || echo $$path; done)
MANUAL = $(sort README.md $(wildcard docs/*.md docs/*/*.*) $(LINKED_FILES))
DIST := rmstuck-$(VERSION)

# staged PATH: the path under DESTDIR, as one word for the shell.
quoted = '$(subst ','\'',$(1))'
staged = $(call quoted,$(DESTDIR)$(1))
# pc_variable NAME,PATH: a line for pkg-config, which splits at a bare space.
space := $(subst ,, )
pc_variable = $(call quoted,$(1)=$(subst $(space),\$(space),$(2)))

# put MODE,FROM,PATHS,TO: copies each of the paths under FROM to the same path under TO.
put = for path in $(3); do install -D -m $(1) $(2)/$$path $(call staged,$(4))/$$path || exit; done
# take PATHS,FROM: removes them, and then the folders there that are empty.
take = rm -f $(foreach path,$(1),$(call staged,$(2)/$(path))) && \
    { [ ! -d $(call staged,$(2)) ] || find $(call staged,$(2)) -type d -empty -delete; }

.PHONY: install install-built uninstall dist absolute-prefix

# The pkg-config file would be wrong from any other folder.
absolute-prefix:
	$(if $(filter /%,$(firstword $(PREFIX)/)),,$(error PREFIX must start with /, not be '$(PREFIX)'))

# One object whose hidden symbols are local, so that a program sees the public API alone.
# Under -flto it must be machine code for that, which Clang writes by itself and GCC on request.
PUBLIC_LIB := $(BUILD)/public/librmstuck.a
MACHINE_CODE = $(shell $(CC) -flinker-output=nolto-rel -E - </dev/null >/dev/null 2>&1 && \
    echo -flinker-output=nolto-rel)
all: $(PUBLIC_LIB)
$(PUBLIC_LIB): $(STATIC_LIB)
	@mkdir -p $(@D) && rm -f $@
	@$(CC) $(CFLAGS) $(MACHINE_CODE) -r -nostdlib -Wl,--whole-archive $< -o $(@D)/rmstuck.o
	@$(OBJCOPY) --localize-hidden $(@D)/rmstuck.o
	@$(AR) rcs $@ $(@D)/rmstuck.o

# Root must leave no file in a user's build/, so whatever is not built yet is built elsewhere.
install: absolute-prefix $(filter all,$(MAKECMDGOALS)) ## install under PREFIX (/usr/local), staged in DESTDIR
	@if $(MAKE) -q all; then $(MAKE) install-built; else \
	    spare=$$(mktemp -d /tmp/rmstuck-build.XXXXXX) && trap 'rm -rf "$$spare"' EXIT && \
	    trap 'exit 2' HUP INT TERM && $(MAKE) install-built BUILD="$$spare"; fi

install-built: all
	$(call put,755,$(BUILD),$(FLOW_PROGRAMS),$(FLOWS_DIR)/build)
	$(call put,755,.,$(FLOW_SCRIPTS),$(FLOWS_DIR))
	$(call put,644,.,$(FLOW_FILES),$(FLOWS_DIR))
	$(call put,644,.,$(MANUAL),$(DOCDIR))
	[ -d $(call staged,$(BINDIR)) ] || install -d $(call staged,$(BINDIR))
	ln -sfr $(call staged,$(FLOWS_DIR)/build/rmstuck) $(call staged,$(BINDIR)/rmstuck)
	install -D -m 644 -t $(call staged,$(LIBDIR)) $(PUBLIC_LIB) $(SHARED_LIB)
	ln -sf $(notdir $(SHARED_LIB)) $(call staged,$(LIBDIR)/$(SONAME))
	ln -sf $(SONAME) $(call staged,$(LIBDIR)/librmstuck.so)
	install -D -m 644 -t $(call staged,$(INCLUDEDIR)) model/rmstuck.h
	install -D -m 644 -t $(call staged,$(MANDIR)/man1) docs/rmstuck.1
	install -D -m 644 -t $(call staged,$(DPI_DIR)) $(DPI_FILES)
	printf '%s\n' $(call pc_variable,prefix,$(PREFIX)) $(call pc_variable,libdir,$(LIBDIR)) \
	    $(call pc_variable,includedir,$(INCLUDEDIR)) $(call pc_variable,dpidir,$(DPI_DIR)) '' \
	    'Name: rmstuck' \
	    'Description: Reed-Muller codes that mask stuck cells and correct random flips' \
	    'Version: $(VERSION)' 'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -lrmstuck' | \
	    install -D -m 644 /dev/stdin $(call staged,$(LIBDIR)/pkgconfig/rmstuck.pc)
	echo installed under $(call staged,$(PREFIX))
.SILENT: install-built uninstall

uninstall: absolute-prefix ## remove what install put there
	rm -f $(call staged,$(BINDIR)/rmstuck) $(call staged,$(INCLUDEDIR)/rmstuck.h) \
	    $(call staged,$(MANDIR)/man1/rmstuck.1)
	rm -f $(foreach file,$(notdir $(STATIC_LIB) $(SHARED_LIB)) $(SONAME) librmstuck.so \
	    pkgconfig/rmstuck.pc,$(call staged,$(LIBDIR)/$(file)))
	$(call take,$(DPI_FILES),$(DATADIR)/rmstuck)
	$(call take,$(FLOW_PROGRAMS:%=build/%) $(FLOW_SCRIPTS) $(FLOW_FILES),$(FLOWS_DIR))
	$(call take,$(MANUAL),$(DOCDIR))

dist: ## write the source tarball into build/
	@mk/dist.sh $(BUILD) $(DIST)

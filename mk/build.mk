# The library and the command, plain and under each sanitizer.

BUILD := build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
PROJECT_CFLAGS = -std=c11 -D_POSIX_C_SOURCE=200809L -D_FILE_OFFSET_BITS=64 $(WARNINGS) \
    -Imodel -Isupport -Igen

version_part = $(shell sed -n 's/^.define RMSTUCK_VERSION_$(1) //p' model/rmstuck.h)
VERSION_MAJOR := $(call version_part,MAJOR)
VERSION := $(VERSION_MAJOR).$(call version_part,MINOR).$(call version_part,PATCH)

MODEL_SOURCES := $(wildcard model/*.c model/*/*.c)
# What the command shares with the testbenches and the flows.
SUPPORT_SOURCES := $(wildcard support/*.c support/*/*.c)
# Everything of the command but main(), which the tests link too.
TOOL_SOURCES := $(SUPPORT_SOURCES) $(wildcard gen/*/*.c) $(BUILD)/embedded.c
TOOL_LIBS := -ljansson -lelf -lm -pthread
# The command carries these files inside it, so that it runs from anywhere.
EMBEDDED_FILES := $(sort $(wildcard rtl/*/*.v rtl/*/*.vh rtl/*/*/*.v gen/templates/*))
PROJECT_CFLAGS += '-DCOMMANDS=$(patsubst gen/commands/%.c,X(%),$(sort $(wildcard gen/commands/*.c)))'

TOOL := $(BUILD)/rmstuck
# The testbenches that `rmstuck cosim` runs.
COMMAND_BENCHES := $(notdir $(wildcard $(addprefix verilator_tb/,codec mem nvm axi axi_nvm)))
SUPPORT_LIB := $(BUILD)/libsupport.a
STATIC_LIB := $(BUILD)/librmstuck.a
SHARED_LIB := $(BUILD)/librmstuck.so.$(VERSION)
SONAME := librmstuck.so.$(VERSION_MAJOR)

ASAN_FLAGS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer \
    -DRMS_SANITIZED
TSAN_FLAGS := -fsanitize=thread -DRMS_SANITIZED

.PHONY: all
all: $(STATIC_LIB) $(SHARED_LIB) $(TOOL) ## build the library and build/rmstuck

# announce DIR: one line for all the objects that this run compiles there.
announce = $(if $(announced_$(1)),,$(eval announced_$(1) := yes)echo 'compiling into $(1)/')

# flavour DIR,FLAGS[,COMPILER]: objects, archives and rmstuck under DIR.
define flavour
$(1)/obj/%.o: %.c
	@mkdir -p $$(@D)
	@$$(call announce,$(1))
	@$(or $(3),$$(CC)) $$(PROJECT_CFLAGS) $$(CPPFLAGS) $$(CFLAGS) $(2) -MMD -MP -c $$< -o $$@
$(1)/obj/model/%.o: PROJECT_CFLAGS += -fPIC -fvisibility=hidden
$(1)/obj/gen/main.o: $(wildcard gen/commands)
$(1)/librmstuck.a: $(MODEL_SOURCES:%.c=$(1)/obj/%.o)
$(1)/libtool.a: $(TOOL_SOURCES:%.c=$(1)/obj/%.o)
$(1)/libsupport.a: $(SUPPORT_SOURCES:%.c=$(1)/obj/%.o)
$(1)/librmstuck.a $(1)/libsupport.a $(1)/libtool.a:
	@rm -f $$@
	@$$(AR) rcs $$@ $$^
$(1)/rmstuck: $(1)/obj/gen/main.o $(1)/libtool.a $(1)/librmstuck.a
	@$(or $(3),$$(CC)) $$(CFLAGS) $(2) $$(LDFLAGS) $$^ $$(TOOL_LIBS) -o $$@
-include $(wildcard $(1)/obj/*/*.d $(1)/obj/*/*/*.d)
endef

$(eval $(call flavour,$(BUILD),))
$(eval $(call flavour,$(BUILD)/asan,$(ASAN_FLAGS)))
$(eval $(call flavour,$(BUILD)/tsan,$(TSAN_FLAGS)))

$(SHARED_LIB): $(MODEL_SOURCES:%.c=$(BUILD)/obj/%.o)
	@$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME) -Wl,--no-undefined $^ -o $@

$(BUILD)/embedded.c: mk/embed.sh $(EMBEDDED_FILES) $(wildcard rtl rtl/*/ rtl/*/*/ gen/templates)
	@mkdir -p $(@D)
	@mk/embed.sh $(EMBEDDED_FILES) >$@

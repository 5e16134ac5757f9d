# Builds for tests, all with assertions. The engine that is installed has none, and is built by setup.py.

BUILD := ../build/engine_c
SOURCES := $(wildcard *.c */*.c)
FLAGS := -std=gnu11 -pthread -fno-strict-aliasing -iquote . -MMD -MP -DDL_ASSERTIONS
WARNINGS := -Wall -Wextra -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes -Wvla -Werror

strict_FLAGS := -O2 $(WARNINGS)
address_FLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
python_FLAGS := -O1 -g -fPIC -fvisibility=hidden
thread_FLAGS := -O1 -g -fsanitize=thread

# Older sanitizers cannot start when the kernel randomises addresses widely.
FIXED_ADDRESSES := $(shell setarch -R true 2>/dev/null && echo setarch -R)

.PHONY: check sanitize module

check: $(BUILD)/strict/run
	$<

sanitize: $(BUILD)/address/run $(BUILD)/thread/run
	$(FIXED_ADDRESSES) $(BUILD)/address/run
	TSAN_OPTIONS=halt_on_error=1 $(FIXED_ADDRESSES) $(BUILD)/thread/run

# The Python extension with assertions, which tests/conftest.py makes and loads in place of the installed one.
PYTHON ?= python3
python_setting = $(shell "$(PYTHON)" -c 'import sysconfig; print(sysconfig.get_config_var("$(1)"))')

module: $(BUILD)/python/_native.so

$(BUILD)/python/_native.c: engine.h binding.py
	@mkdir -p $(@D)
	@cd .. && "$(PYTHON)" engine_c/binding.py engine_c/$@ && touch engine_c/$@

$(BUILD)/python/_native.o: $(BUILD)/python/_native.c
	@$(CC) $(FLAGS) $(python_FLAGS) -I "$(call python_setting,INCLUDEPY)" -c $< -o $@

$(BUILD)/python/_native.so: $(BUILD)/python/_native.o $(patsubst %.c,$(BUILD)/python/%.o,$(filter-out tests/%,$(SOURCES)))
	@$(CC) -shared -pthread $(if $(filter Darwin,$(shell uname)),-undefined dynamic_lookup) $^ -lm -o $@

define flavour
$(BUILD)/$(1)/%.o: %.c Makefile
	@mkdir -p $$(@D)
	@$(CC) $(FLAGS) $($(1)_FLAGS) -c $$< -o $$@

$(BUILD)/$(1)/run: $(SOURCES:%.c=$(BUILD)/$(1)/%.o)
	@$(CC) $(FLAGS) $($(1)_FLAGS) $$^ -lm -o $$@

-include $(SOURCES:%.c=$(BUILD)/$(1)/%.d)
endef

$(foreach name,strict address thread python,$(eval $(call flavour,$(name))))

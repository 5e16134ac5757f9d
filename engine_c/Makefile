# Checks of the C code alone. The engine itself is built by setup.py.

BUILD := ../build/engine_c
SOURCES := $(wildcard *.c */*.c)
FLAGS := -std=gnu11 -pthread -fno-strict-aliasing -iquote . -MMD
WARNINGS := -Wall -Wextra -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes -Wvla -Werror

strict_FLAGS := -O2 $(WARNINGS)
address_FLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
thread_FLAGS := -O1 -g -fsanitize=thread

# Older sanitizers cannot start when the kernel randomises addresses widely.
FIXED_ADDRESSES := $(shell setarch -R true 2>/dev/null && echo setarch -R)

.PHONY: check sanitize

check: $(BUILD)/strict/run
	$<

sanitize: $(BUILD)/address/run $(BUILD)/thread/run
	$(FIXED_ADDRESSES) $(BUILD)/address/run
	TSAN_OPTIONS=halt_on_error=1 $(FIXED_ADDRESSES) $(BUILD)/thread/run

define flavour
$(BUILD)/$(1)/%.o: %.c
	@mkdir -p $$(@D)
	@$(CC) $(FLAGS) $($(1)_FLAGS) -c $$< -o $$@

$(BUILD)/$(1)/run: $(SOURCES:%.c=$(BUILD)/$(1)/%.o)
	@$(CC) $(FLAGS) $($(1)_FLAGS) $$^ -lm -o $$@

-include $(SOURCES:%.c=$(BUILD)/$(1)/%.d)
endef

$(foreach name,strict address thread,$(eval $(call flavour,$(name))))

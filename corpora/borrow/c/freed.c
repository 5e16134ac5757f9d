// Each function whose name starts with `bad_` fails under AddressSanitizer, and each `good_` one runs clean.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node { int value; struct node *next; };
struct buffer { char *data; size_t size; int references; };

static volatile int yes = 1;
static char *cache;

static struct node *list_of(int length) {
    struct node *head = NULL;
    while (length--) {
        struct node *node = malloc(sizeof *node);
        node->value = length;
        node->next = head;
        head = node;
    }
    return head;
}

static struct buffer *new_buffer(void) {
    struct buffer *buffer = malloc(sizeof *buffer);
    buffer->data = calloc(8, 1);
    buffer->size = 8;
    buffer->references = 1;
    return buffer;
}

static struct buffer *wrap(char *data) {
    struct buffer *buffer = malloc(sizeof *buffer);
    buffer->data = data;
    return buffer;
}

static void destroy(struct buffer *buffer) {
    if (!buffer) return;
    free(buffer->data);
    free(buffer);
}

static void shut_down(struct buffer *buffer) { destroy(buffer); }
static void drop_data(struct buffer *buffer) { free(buffer->data); }
static void clear_data(struct buffer *buffer) { free(buffer->data); buffer->data = NULL; }
static void refill(struct buffer *buffer) { buffer->data = calloc(8, 1); buffer->data[0] = 1; }
static void unreference(struct buffer *buffer) { if (--buffer->references == 0) destroy(buffer); }
static char *data_of(struct buffer *buffer) { return buffer->data; }
static int first_byte(struct buffer *buffer) { return buffer->data[0]; }
static int read_int(const int *number) { return *number; }
static void free_and_clear(char **text) { free(*text); *text = NULL; }
static void drop_cache(void) { free(cache); }
static void copy_buffer(struct buffer *to, const struct buffer *from) { *to = *from; }
static void wipe(struct buffer *buffer) { free(buffer->data); memset(buffer, 0, sizeof *buffer); }
static void die(void) { exit(0); }

static void free_list(struct node *node) {
    while (node) {
        struct node *next = node->next;
        free(node);
        node = next;
    }
}

static void remove_value(struct node *head, int value) {
    struct node *previous = NULL;
    for (struct node *node = head; node; previous = node, node = node->next)
        if (node->value == value) {
            if (previous) previous->next = node->next;
            free(node);
            return;
        }
}

int bad_read(void) {
    int *number = malloc(sizeof *number);
    free(number);
    return *number; // finding: use-after-free
}

int bad_alias(void) {
    char *text = malloc(8), *middle = text + 4;
    free(text);
    *middle = 1; // finding: use-after-free
    return 0;
}

int bad_in_branch(void) {
    int *number = malloc(sizeof *number);
    if (yes) free(number);
    *number = 1; // finding: use-after-free
    return 0;
}

int bad_freed_by_callee(void) {
    struct buffer *buffer = new_buffer();
    shut_down(buffer);
    return buffer->references; // finding: use-after-free
}

int bad_used_by_callee(void) {
    int *number = malloc(sizeof *number);
    free(number);
    return read_int(number); // finding: use-after-free
}

int bad_member(void) {
    struct buffer *buffer = new_buffer();
    drop_data(buffer);
    return first_byte(buffer); // finding: use-after-free
}

int bad_through_getter(void) {
    struct buffer *buffer = new_buffer();
    char *data = data_of(buffer);
    clear_data(buffer);
    return data[0]; // finding: use-after-free
}

int bad_stored_alias(void) {
    struct buffer buffer;
    char *data = malloc(8);
    buffer.data = data;
    free(data);
    return buffer.data[0]; // finding: use-after-free
}

int bad_struct_copy(void) {
    struct buffer one = {malloc(8)}, other;
    other = one;
    free(one.data);
    free(other.data); // finding: double-free
    return 0;
}

int bad_kept_by_constructor(void) {
    char *data = malloc(8);
    struct buffer *buffer = wrap(data);
    free(data);
    return buffer->data[0]; // finding: use-after-free
}

int bad_global(void) {
    cache = strdup("x");
    drop_cache();
    return strlen(cache); // finding: use-after-free
}

int bad_list_walk(void) {
    for (struct node *node = list_of(3); node; node = node->next) // finding: use-after-free
        free(node);
    return 0;
}

int bad_after_list(void) {
    struct node *head = list_of(3);
    free_list(head);
    return head->value; // finding: use-after-free
}

int bad_realloc(void) {
    char *text = calloc(8, 1), *start = text;
    text = realloc(text, 4096);
    return start[0] + text[0]; // finding: use-after-free
}

int bad_function_pointer(void) {
    void (*release)(void *) = free;
    int *number = malloc(sizeof *number);
    release(number);
    return *number; // finding: use-after-free
}

int bad_twice(void) {
    char *text = malloc(8), *same = text;
    free(text);
    free(same); // finding: double-free
    return 0;
}

int bad_twice_in_loop(void) {
    char *text = malloc(8);
    for (int turn = 0; turn < 2; turn++) free(text); // finding: double-free
    return 0;
}

int bad_twice_across_calls(void) {
    struct buffer *buffer = new_buffer();
    drop_data(buffer);
    destroy(buffer); // finding: double-free
    return 0;
}

int bad_error_path(void) {
    char *text = malloc(8);
    if (yes) {
        free(text);
        goto out;
    }
    text[0] = 0;
out:
    free(text); // finding: double-free
    return 0;
}

int bad_copied_by_callee(void) {
    struct buffer one = {malloc(8)}, other;
    copy_buffer(&other, &one);
    drop_data(&one);
    drop_data(&other); // finding: double-free
    return 0;
}

int good_wiped_twice(void) {
    struct buffer buffer = {malloc(8)};
    wipe(&buffer);
    wipe(&buffer);
    return 0;
}

int good_each_turn(void) {
    int total = 0;
    for (int turn = 0; turn < 3; turn++) {
        int *number = malloc(sizeof *number);
        *number = turn;
        total += *number;
        free(number);
    }
    return total;
}

int good_previous_turn(void) {
    int *previous = NULL;
    for (int turn = 0; turn < 3; turn++) {
        int *number = malloc(sizeof *number);
        free(previous);
        *number = turn;
        previous = number;
    }
    free(previous);
    return 0;
}

int good_lists(void) {
    struct node *one = list_of(3), *other = list_of(3);
    free_list(one);
    remove_value(other, 1);
    while (other) {
        struct node *dead = other;
        other = other->next;
        free(dead);
    }
    return 0;
}

int good_unlink(void) {
    struct node *head = list_of(4);
    for (struct node **link = &head; *link;) {
        struct node *node = *link;
        if (node->value % 2) {
            *link = node->next;
            free(node);
        } else
            link = &node->next;
    }
    free_list(head);
    return 0;
}

int good_reset(void) {
    char *text = malloc(8);
    free_and_clear(&text);
    free(text);
    text = malloc(8);
    text[0] = 0;
    free(text);
    return 0;
}

int good_member_replaced(void) {
    struct buffer *buffer = new_buffer();
    drop_data(buffer);
    refill(buffer);
    int first = first_byte(buffer);
    clear_data(buffer);
    destroy(buffer);
    return first;
}

int good_counted(void) {
    struct buffer *buffer = new_buffer();
    buffer->references++;
    unreference(buffer);
    int size = buffer->size;
    unreference(buffer);
    return size;
}

int good_same_condition(void) {
    int done = yes, status = 0, *number = calloc(1, sizeof *number);
    if (done) free(number);
    if (!done) {
        *number = 1;
        free(number);
    }
    char *text = malloc(8);
    if (yes) {
        free(text);
        status = -1;
    }
    if (status < 0) return 0;
    free(text);
    return 0;
}

int good_failed_realloc(void) {
    char *text = malloc(8), *longer = realloc(text, 16);
    if (!longer) {
        free(text);
        return 1;
    }
    free(longer);
    return 0;
}

int good_elements(void) {
    char *rows[3];
    for (int row = 0; row < 3; row++) rows[row] = calloc(1, 1);
    for (int row = 0; row < 2; row++) free(rows[row]);
    int last = rows[2][0];
    free(rows[2]);
    return last;
}

int good_only_the_address(void) {
    char *text = malloc(8), shown[32];
    free(text);
    snprintf(shown, sizeof shown, "%p", (void *)text);
    return text == NULL;
}

int good_copy_if_needed(void) {
    char *original = strdup("x"), *used = yes ? strdup(original) : original;
    if (used != original) free(used);
    int first = original[0];
    free(original);
    return first;
}

int good_exit(void) {
    char *text = malloc(8);
    if (yes) {
        free(text);
        die();
    }
    free(text);
    return 0;
}

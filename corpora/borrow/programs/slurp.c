#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct header {
    char magic[4];
    uint32_t count;
};

struct image {
    struct header h;
    unsigned char *pixels;
};

static void image_free(struct image *i) {
    if (i) {
        free(i->pixels);
        free(i);
    }
}

static int read_pixels(FILE *f, struct image *i) {
    i->pixels = malloc(i->h.count);
    if (!i->pixels) return -1;
    if (fread(i->pixels, 1, i->h.count, f) != i->h.count) {
        free(i->pixels);
#ifdef FIXED
        i->pixels = NULL;
#endif
        return -1;
    }
    return 0;
}

struct image *load(FILE *f) {
    struct image *i = calloc(1, sizeof *i);
    if (!i) return NULL;
    if (fread(&i->h, sizeof i->h, 1, f) != 1 || memcmp(i->h.magic, "IMG1", 4)) goto fail;
    if (read_pixels(f, i)) goto fail;
    return i;
fail:
    image_free(i); // finding: double-free
    return NULL;
}

int main(void) {
    FILE *f = tmpfile();
    fwrite("IMG1\x09\0\0\0ab", 1, 10, f);
    rewind(f);
    image_free(load(f));
    fclose(f);
}

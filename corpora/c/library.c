// A library: it has no `main`, so its callers are not known.
#include <stdlib.h>

struct codec { int (*step)(struct codec *); };

static int decode(struct codec *codec) { return 0; }

struct codec *codec_new(void) {
    struct codec *codec = malloc(sizeof *codec);
    codec->step = decode;
    return codec;
}

int codec_run(struct codec *codec) { // may point to: <unknown from the caller>
    return codec->step(codec); // calls: decode
}

void codec_each(void (*visit)(char)) {
    visit('x'); // calls: nothing
}

/* Facts from and to text. */
#include "io/loader.h"
#include "io/writer.h"
#include "state.h"

typedef struct Loading {
    int32_t relation;
    Text text;
    const dl_layout *layout;
    dl_load_report *report;
} Loading;

static void load(Worker *w, void *context) {
    const Loading *loading = context;
    *loading->report = load_text(w, w->program->relations.items[loading->relation], loading->text, loading->layout);
}

dl_status dl_load(dl_engine *engine, int32_t relation, const char *text, size_t length, const dl_layout *layout,
                  dl_load_report *report) {
    return guarded(engine, load, &(Loading){relation, {text, length}, layout, report});
}

typedef struct Writing {
    int32_t relation;
    const dl_style *style;
    dl_writer *writer;
    dl_piece piece;
} Writing;

static void open_writer(Worker *w, void *context) {
    Writing *writing = context;
    writing->writer = writer_open(w, w->program->relations.items[writing->relation], writing->style);
}

dl_status dl_writer_open(dl_engine *engine, int32_t relation, const dl_style *style, dl_writer **writer) {
    Writing writing = {.relation = relation, .style = style};
    dl_status status = guarded(engine, open_writer, &writing);
    *writer = writing.writer;
    return status;
}

static void take_piece(Worker *w, void *context) {
    Writing *writing = context;
    writing->piece = writer_next(w, writing->writer);
}

dl_status dl_writer_next(dl_engine *engine, dl_writer *writer, dl_piece *piece) {
    Writing writing = {.writer = writer};
    dl_status status = guarded(engine, take_piece, &writing);
    *piece = writing.piece;
    return status;
}

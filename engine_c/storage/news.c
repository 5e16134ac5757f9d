#include "storage/news.h"

#include "tables/merge.h"

Table *provider_news(Worker *w, Relation *relation) {
    const Table *base = relation->total.base;
    if (!relation->news) relation->news = table_new(w, relation->arity, base->key_mask, base->value_column);
    relation->news->built = true;
    return relation->news;
}

void provider_publish(Worker *w, Relation *relation) {
    Table *news = relation->news;
    if (!news) return;
    const Table *base = relation->total.base;
    news->added = base->added;
    news->history = base->history;
    news->round = base->round;
    tables_merge(w, &news, 1);
    news->history = NULL;
    table_clear(w, news);
}

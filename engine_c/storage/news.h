/* A provider that keeps its own facts posts the new ones to a table of news, and then publishes them as the delta. */
#ifndef DL_NEWS_H
#define DL_NEWS_H

#include "relations/relation.h"

Table *provider_news(Worker *w, Relation *relation);
void provider_publish(Worker *w, Relation *relation);

#endif

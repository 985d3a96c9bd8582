/* Reads what the history shows. It runs on the worker's thread. */
#pragma once

#include "station/lots/lot.h"

enum {
    LCM_MAX_LISTED_LOTS = 200,
};

typedef struct {
    char *text;       /* a serial, a lot's id or a part of one; "" for the latest lots */
    char *lot_name;   /* of the lot to read with its units; NULL for none */
    bool takes_first; /* reads the first lot that is found instead */

    GPtrArray *lots;  /* of LcmLotRecord, the best match or the latest first */
    GPtrArray *runs;  /* of LcmRun: that serial's runs outside any lot, oldest first */
    GPtrArray *specs; /* of LcmSpec, one for each of those */
    LcmLot *lot;      /* may be NULL */
} LcmSearch;

/* It has found nothing yet. */
LcmSearch *lcm_search_new(const char *text, const char *lot_name, bool takes_first);
/* These two are for an LcmReader, whose data is the search. */
void lcm_search_free(void *data);
bool lcm_search_run(LcmDb *db, void *data, GError **error);

/* The index among the lots found, or -1. */
int lcm_search_find_lot(const LcmSearch *search, const char *name);

/* Reads what the history shows. It runs on the worker's thread. */
#pragma once

#include "station/inspection/shift.h"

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
void lcm_search_free(LcmSearch *search);

bool lcm_search_run(LcmSearch *search, LcmShift *shift, GError **error);

/* The index among the lots found, or -1. */
int lcm_search_find_lot(const LcmSearch *search, const char *name);

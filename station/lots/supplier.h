/* How a supplier's lots have fared over a period, under all of its names. */
#pragma once

#include "db/queries/lot-queries.h"

typedef struct {
    LcmLotRecord *record;
    LcmLotVerdict verdict;
    int64_t n_judged; /* units that came to PASS or NG */
    int64_t n_ng;
    int64_t n_unconfirmed; /* of those, where the fixture is not ruled out as the cause */
} LcmDelivery;

/* Clauses are numbered by each part's own criteria, so parts are kept apart. */
typedef struct {
    const char *part;
    const char *number;
    const char *text; /* marked for translation */
    int64_t n_units;  /* that fail it */
    int64_t n_judged; /* of that part */
} LcmClauseCount;

typedef struct {
    GArray *deliveries; /* of LcmDelivery, by their day of arrival; at least one */
    GPtrArray *lots;    /* of LcmLotRecord, oldest first: those of any day */

    /* These leave out cancelled lots, and resubmissions, whose units have been counted before. */
    int64_t n_accepted; /* these two are of incoming lots */
    int64_t n_rejected;
    int64_t n_judged;
    int64_t n_ng;
    GArray *clauses; /* of LcmClauseCount, the highest rate first */

    GStringChunk *strings;
} LcmScorecard;

/* Of the simulated lots that match, or of the real ones. It is refused if there are none. */
LcmScorecard *lcm_scorecard_load(LcmDb *db, const LcmLotFilter *filter, bool simulated,
                                 GError **error);
void lcm_scorecard_free(LcmScorecard *card);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmScorecard, lcm_scorecard_free)

static inline const LcmDelivery *lcm_scorecard_get_delivery(const LcmScorecard *card,
                                                            unsigned index)
{
    return &g_array_index(card->deliveries, LcmDelivery, index);
}

/* From 0 to 1; NAN if `whole` is 0. */
double lcm_share(int64_t part, int64_t whole);

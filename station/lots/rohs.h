/* A lot's restricted substances, against its profile's RoHS limits. They are of the lot and not of
 * a unit, so one that fails warns, and leaves the lot's verdict to its sample. */
#pragma once

#include "station/lots/lot.h"

/* What is typed in place of a figure: within the limit if declared, not detected if measured. */
#define LCM_ROHS_NO_FIGURE "ok"

/* It points into the lot. */
typedef struct {
    const LcmLimit *limit;
    const LcmRohsEntry *entries[LCM_N_ROHS_BASES]; /* those that count; each may be NULL */
    LcmReadingOutcome outcome;                     /* the worse of the two */
} LcmRohsView;

/* Of LcmRohsView, one for each substance of the profile. */
GArray *lcm_lot_view_rohs(const LcmLot *lot);

/* PASS or NG. */
LcmReadingOutcome lcm_rohs_judge(const LcmLimit *limit, LcmDecimal ppm);
/* "12 ppm (report 7)", or a dash for NULL; translated. The caller frees it. */
char *lcm_rohs_describe(const LcmRohsEntry *entry);

/* A figure in ppm, or LCM_ROHS_NO_FIGURE or ND, which give LCM_DECIMAL_NONE. */
bool lcm_rohs_parse(const LcmLimit *limit, const char *text, LcmDecimal *ppm, GError **error);

typedef struct {
    LcmRohsBasis basis;
    const char *source; /* the supplier's document, or the instrument or laboratory */
    /* "pb=120", ending with NULL. A declaration without any has all substances within limits. */
    const char *const *values;
} LcmRohsStatement;

/* In the transaction in which the lot was read. A closed lot takes it too, as papers come late.
 * To change what is on record needs a reason. */
bool lcm_lot_record_rohs(LcmDb *db, const LcmLot *lot, const LcmRohsStatement *statement,
                         const LcmSignoff *signoff, GError **error);

/* Adds a translated text for each substance that fails. */
void lcm_rohs_add_warnings(const LcmLot *lot, GPtrArray *warnings);

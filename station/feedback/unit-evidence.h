/* What one unit's records say of one line of the feedback sheet. Each kind of record is a witness;
 * a new kind is one more function in the table in witnesses.c. */
#pragma once

#include "station/feedback/form.h"
#include "station/lots/series.h"

/* The greatest that any witness gives is the unit's. */
typedef enum {
    LCM_PROOF_NONE,
    LCM_PROOF_ANSWERS_ONLY, /* it passed a test that cannot read anything back */
    LCM_PROOF_PASS,
    LCM_PROOF_DOUBT, /* a warning, or a finding that waits for a ruling */
    LCM_PROOF_NG,
} LcmProof;

/* One line's question to all units of a lot, and the failures that they have shown so far. */
typedef struct {
    const LcmFormLine *line;
    const LcmTerms *terms;
    GPtrArray *clauses; /* of LcmClause: those that fail the line */
    GPtrArray *series;  /* of LcmSeries: the quantities that it is about */
    GPtrArray *also;    /* of LcmSeries: those that can only fail it */
    GArray *checks;     /* of unsigned: the indexes of those that must pass */
    GPtrArray *causes;  /* translated texts, each once */
    GString *failures;  /* "unit-id:cause " for each */
} LcmHearing;

/* `all_series` are the lot's, and must outlive the hearing. */
void lcm_hearing_init(LcmHearing *hearing, const LcmForm *form, const LcmFormLine *line,
                      const LcmTerms *terms, const GPtrArray *all_series);
void lcm_hearing_clear(LcmHearing *hearing);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmHearing, lcm_hearing_clear)

LcmProof lcm_hearing_ask(LcmHearing *hearing, const LcmUnit *unit);

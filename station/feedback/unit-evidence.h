/* What one unit's records say of one line of the feedback sheet. Each kind of record is a witness;
 * a new kind is one more function in the table in witnesses.c. */
#pragma once

#include "db/records/feedback.h"
#include "station/feedback/form.h"
#include "station/lots/series.h"

/* The greatest that any witness gives is the unit's. */
typedef enum {
    LCM_EVIDENCE_NONE,
    LCM_EVIDENCE_ANSWERS_ONLY, /* it passed a test that cannot read anything back */
    LCM_EVIDENCE_PASS,
    LCM_EVIDENCE_DOUBT, /* a warning, or a finding that waits for a ruling */
    LCM_EVIDENCE_NG,
} LcmEvidence;

/* One line's question to all units of a lot, and the failures that they have shown so far. */
typedef struct {
    const LcmFormLine *line;
    const LcmTerms *terms;
    GPtrArray *clauses;       /* of LcmClause: those that fail the line */
    GPtrArray *series;        /* of LcmSeries: the quantities that it is about */
    GPtrArray *also;          /* of LcmSeries: those that can only fail it */
    GArray *checks;           /* of unsigned: the indexes of those that must pass */
    GPtrArray *causes;        /* translated texts, each once */
    GArray *failures;         /* of LcmLineFailure */
    unsigned n_passed_by_eye; /* these two count units */
    unsigned n_passed_by_steps;
} LcmLineTally;

/* `all_series` are the lot's, and must outlive the tally. */
void lcm_line_tally_init(LcmLineTally *tally, const LcmForm *form, const LcmFormLine *line,
                         const LcmTerms *terms, const GPtrArray *all_series);
void lcm_line_tally_clear(LcmLineTally *tally);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmLineTally, lcm_line_tally_clear)

LcmEvidence lcm_line_tally_ask(LcmLineTally *tally, const LcmUnit *unit);

/* Telling a fault of the fixture from one of the modules, by a module that is known to be good.
 * docs/quality/lots.md has the rules. */
#pragma once

#include "db/core/db.h"
#include "db/records/run.h"
#include "station/bench/rig.h"

#define LCM_REFERENCE_SERIAL "reference"

typedef struct {
    int64_t run_id;    /* of the reference run that proves the fixture; 0 if it is not proved */
    int64_t place;     /* of that proof in the journal */
    const char *doubt; /* why it is not proved, static and untranslated; else NULL */
} LcmProof;

/* Whether it is an ERROR that ends its fixture's proof, whichever module it was found with. */
bool lcm_run_blames_fixture(const LcmRun *run);
/* Whether it is an ERROR that seating the module again may mend. */
bool lcm_run_has_lapsed(const LcmRun *run);

/* How the rig's fixture stands now. Call it inside a transaction. */
LcmProof lcm_reference_find_proof(LcmDb *db, const LcmRig *rig);
/* False, saying what to do, unless the fixture is proved. For a plant that requires it. */
bool lcm_reference_require(const LcmProof *proof, GError **error);

/* Stores the result of a run on this rig, and what follows for its fixture and the NGs on it.
 * Returns whether it has changed how an earlier run stands. Call it inside a transaction. */
bool lcm_reference_store_result(LcmDb *db, const LcmRig *rig, LcmRun *run);
/* In the transaction in which a person makes an NG of this run, which had no answer. */
void lcm_reference_note_confirmation(LcmDb *db, const LcmRun *run);

/* The runs that a failed reference run casts doubt on, and that can still be voided. */
GPtrArray *lcm_reference_list_refuted(LcmDb *db, const LcmRun *reference, GError **error);

/* What a reference run says of the fixture; translated. */
const char *lcm_reference_describe(const LcmRun *reference);

/* Of the codes that only a run's history gives. */
extern const LcmSentence lcm_history_sentences[];

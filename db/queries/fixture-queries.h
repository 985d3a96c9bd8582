/* The history of this station's fixtures. Call these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/fixture.h"
#include "db/records/run.h"

void lcm_db_add_fixture_event(LcmDb *db, const LcmFixtureEvent *event);

/* The fixture's latest event of a kind from `first` to `last`, with its texts in `strings`. Its
 * `run_id` is 0 if there is none. */
LcmFixtureEvent lcm_db_find_fixture_event(LcmDb *db, LcmFixtureKey fixture,
                                          LcmFixtureEventKind first, LcmFixtureEventKind last,
                                          GStringChunk *strings);

/* Of the journal's latest record; 0 if it has none. */
int64_t lcm_db_get_last_place(LcmDb *db);

bool lcm_db_run_has_wiring(LcmDb *db, int64_t run_id, const char *text);
/* Whether the last finished run on this run's fixture had another text of its wiring. */
bool lcm_db_is_rewired(LcmDb *db, const LcmRun *run);

/* These two leave out voided runs. A module is a part and a serial. */

/* Adds to `runs` the earlier runs of this run's module that have a diagnosis with this code. */
void lcm_db_load_module_runs(LcmDb *db, const LcmRun *run, const char *code, GPtrArray *runs);
/* How many other modules had one, in those of the `n_runs` before it on its fixture that came after
 * this place. */
int64_t lcm_db_count_other_modules(LcmDb *db, const LcmRun *run, const char *code, unsigned n_runs,
                                   int64_t after_place);

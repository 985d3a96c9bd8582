/* The history of this station's fixtures. Call these inside a transaction. */
#pragma once

#include "db/core/db.h"
#include "db/records/fixture.h"

void lcm_db_add_fixture_event(LcmDb *db, const LcmFixtureEvent *event);

/* The fixture's latest event of a kind from `first` to `last`, with its texts in `strings`. Its
 * `run_id` is 0 if there is none. */
LcmFixtureEvent lcm_db_find_fixture_event(LcmDb *db, LcmFixtureKey fixture,
                                          LcmFixtureEventKind first, LcmFixtureEventKind last,
                                          GStringChunk *strings);

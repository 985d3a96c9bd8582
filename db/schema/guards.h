/* The triggers by which every table refuses to have a row changed, removed or replaced. */
#pragma once

#include "db/core/db.h"

/* Both are for a migration, inside its transaction. */
void lcm_guards_lift(LcmDb *db);
void lcm_guards_set(LcmDb *db);

/* The engine's questions, put at a terminal. */
#pragma once

#include "ui/cli/bench/face.h"

/* After a test that lost contact. `is_wanted` is false if the unit is left for later. */
bool lcm_questions_offer_retest(LcmFace *face, bool *is_wanted, GError **error);

/* Returns when nothing more is asked about the unit in hand. */
bool lcm_questions_ask(LcmFace *face, GError **error);

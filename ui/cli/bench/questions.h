/* The engine's questions, put at a terminal. */
#pragma once

#include "ui/cli/bench/face.h"

/* Returns when nothing more is asked about the unit in hand. */
bool lcm_questions_ask(LcmFace *face, GError **error);

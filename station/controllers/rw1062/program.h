/* The test program of a character module with an RW1062. */
#pragma once

#include "station/controllers/controller.h"

extern const LcmController lcm_rw1062_controller;

/* The test program of a 128x64 module with two NT7108 chips, or the compatible KS0108. */
#pragma once

#include "station/controllers/controller.h"

extern const LcmController lcm_nt7108_controller;

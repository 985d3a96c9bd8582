/* The test program of a TFT panel with an SSD1963. */
#pragma once

#include "station/controllers/controller.h"

extern const LcmController lcm_ssd1963_controller;

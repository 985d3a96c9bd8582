/* The cards that are the parts of the settings' page. */
#pragma once

#include "ui/gtk/core/window.h"

/* The station's name, the language, and where the records are. */
LcmPage *lcm_station_card_new(LcmWindow *window);
/* The adapter, and the fixture for each controller. */
LcmPage *lcm_hardware_card_new(LcmWindow *window);
/* The self-test and the reference module. */
LcmPage *lcm_selftest_card_new(LcmWindow *window);
/* When each instrument's calibration is due. */
LcmPage *lcm_instruments_card_new(LcmWindow *window);
/* The plant's name, its logo and the paper, for the reports. */
LcmPage *lcm_letterhead_card_new(LcmWindow *window);
/* The severity of each supplier, part and class, and the decisions on it. */
LcmPage *lcm_switching_card_new(LcmWindow *window);

/* The page, which has the cards in three columns. */
LcmPage *lcm_settings_page_new(LcmWindow *window);

/* The one connection that writes. Nothing in ui/ includes this. */
#pragma once

#include "station/actions/records.h"

LcmDb *lcm_records_get_writer(const LcmRecords *records);

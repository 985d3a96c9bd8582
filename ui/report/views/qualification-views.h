/* What is said about a reliability test, and about a qualification by it. */
#pragma once

#include "station/qualification/qualification.h"
#include "ui/report/views/view.h"

/* What it accepts, and what is assumed. */
LcmView *lcm_view_reliability(const LcmReliabilityTest *test);
/* Each has the verdict and its reasons. */
LcmView *lcm_view_qualification(const LcmQualification *qualification);
LcmView *lcm_view_sample(const LcmSample *sample);

/* Reliability tests and qualifications for people at a terminal. */
#pragma once

#include "station/qualification/qualification.h"
#include "ui/cli/core/cli.h"

/* With an exposure that has ended, also what was applied. `exposure` may be NULL. */
void lcm_print_reliability(const LcmCli *cli, const LcmReliabilityTest *test,
                           const LcmExposure *exposure);

/* One line, with the verdict. */
void lcm_print_qualification(const LcmCli *cli, const LcmQualification *qualification);
/* That, the reasons, and when the exposure may end. */
void lcm_print_qualification_standing(const LcmCli *cli, const LcmQualification *qualification);
/* The entries by their numbers, and each sample's verdict. */
void lcm_print_qualification_log(const LcmCli *cli, const LcmQualification *qualification);

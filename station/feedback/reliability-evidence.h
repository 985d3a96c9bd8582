/* What a lot's reliability tests say of a line of its feedback sheet. */
#pragma once

#include "station/feedback/form.h"

/* `qualifications` are the lot's, of LcmQualification. Adds to the line's evidence and mark. */
void lcm_evidence_add_qualifications(LcmFeedbackLine *line, const LcmFormLine *source,
                                     const GPtrArray *qualifications);

/* The numbers of a finding, as people type them. */
#pragma once

#include <stddef.h>

#include "db/records/finding.h"
#include "station/spec/criteria.h"

enum {
    LCM_N_FINDING_FIELDS = 7,
};

typedef struct {
    LcmField field;
    const char *title; /* marked for translation */
    size_t offset;     /* in LcmFinding */
    bool is_whole;     /* a column or a row; otherwise millimetres */
} LcmFindingField;

extern const LcmFindingField lcm_finding_fields[LCM_N_FINDING_FIELDS];

/* Takes a decimal comma too. Blank text leaves the field not given. */
bool lcm_finding_field_parse(const LcmFindingField *field, const char *text, LcmFinding *finding,
                             GError **error);

#include "db/records/plan.h"

#include <glib/gi18n.h>

const char *const lcm_standard_names[] = {"mil-std-105e", "iso-2859-1", "c0", NULL};
const char *const lcm_level_names[] = {"S1", "S2", "S3", "S4", "I", "II", "III", NULL};
const char *const lcm_severity_names[] = {
    N_("normal"), N_("tightened"), N_("reduced"), N_("discontinued"), NULL,
};
const char *const lcm_switch_kind_names[] = {
    N_("unfinished"),      N_("accepted"),     N_("marginal"), N_("rejected"),
    N_("approve-reduced"), N_("order-normal"), N_("resume"),   NULL,
};

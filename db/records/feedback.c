#include "db/records/feedback.h"

const char *const lcm_mark_names[] = {"BLANK", "PASS", "NG", NULL};

#include "db/records/soak.h"

const char *const lcm_soak_state_names[] = {"running", "waiting", "stopped", "completed",
                                            "ended",   "shorted", NULL};

void lcm_soak_free(LcmSoak *soak)
{
    if (soak == NULL)
        return;
    g_string_chunk_free(soak->strings);
    g_free(soak);
}

/* Something that a person did to the records. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *by;     /* NULL if it has not happened */
    const char *reason; /* may be NULL */
    const char *at;     /* set when it is read back */
} LcmAct;

static inline bool lcm_act_happened(const LcmAct *act)
{
    return act->by != NULL;
}

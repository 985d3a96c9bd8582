/* Who stands for a change to the records, why, and when. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *by;     /* NULL if nobody has signed */
    const char *reason; /* may be NULL */
    const char *at;     /* set when it is read back */
} LcmSignoff;

static inline bool lcm_signoff_is_given(const LcmSignoff *signoff)
{
    return signoff->by != NULL;
}

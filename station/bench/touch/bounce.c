#include "station/bench/touch/bounce.h"

#include <math.h>

enum {
    STEADY_NS = 20000000,
    GONE_NS = 50000000,
    QUIET_NS = 5000000, /* a contact that comes sooner after a pause may not be the first */
};

static void take_sample(LcmBounce *bounce, const LcmContactSample *sample, uint64_t start_ns)
{
    if (sample->touching && !bounce->began) {
        bounce->began = true;
        bounce->first_ns = sample->at_ns;
        bounce->is_broken = sample->at_ns - start_ns < QUIET_NS;
    }
    if (sample->touching != bounce->touching)
        bounce->since_ns = sample->at_ns;
    bounce->touching = sample->touching;
}

LcmBounceEvent lcm_bounce_feed(LcmBounce *bounce, const LcmContactSample *samples, size_t n_samples)
{
    LcmBounceEvent event = LCM_BOUNCE_NOTHING;

    bounce->is_broken |= bounce->began;
    for (size_t i = 0; i < n_samples; i++) {
        take_sample(bounce, &samples[i], samples[0].at_ns);

        const uint64_t unchanged_ns = samples[i].at_ns - bounce->since_ns;
        if (bounce->touching && unchanged_ns >= STEADY_NS)
            return LCM_BOUNCE_SETTLED;
        if (bounce->began && !bounce->touching && unchanged_ns >= GONE_NS) {
            *bounce = (LcmBounce){0};
            event = LCM_BOUNCE_BRIEF;
        }
    }
    return event;
}

double lcm_bounce_get_chatter_ms(const LcmBounce *bounce)
{
    return round((double)(bounce->since_ns - bounce->first_ns) / 1e5) / 10;
}

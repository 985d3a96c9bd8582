/* Plays a history against the model and the product, and says how they differ. */
#pragma once

#include "tests/model/product.h"

/* The states that are hardest to reach. */
typedef enum {
    SEES_TIGHTENED,
    SEES_REDUCED,
    SEES_DISCONTINUED,
    SEES_MARGINAL,
    SEES_REFUTED,
    SEES_LIFTED_REJECT,
    SEES_ACCEPTED_WHILE_DISCONTINUED,
    N_SIGHTS,
} Sight;

typedef struct {
    char *kind; /* the same for differences that are likely to have one cause */
    char *detail;
    unsigned n_steps; /* that had been played */
} Difference;

/* Of Difference, in an array that frees them. It goes on after one, but no longer looks at that lot
 * or that supplier, and stops where only one side takes a step. `sights` may be NULL. */
GArray *play_history(Product *product, const History *history, bool sights[N_SIGHTS]);

/* NULL if there is none of this kind. */
const Difference *differences_find(const GArray *differences, const char *kind);

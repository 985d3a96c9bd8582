/* The product, driven as its faces drive it, and read through the JSON of its reports. */
#pragma once

#include <glib.h>

#include "tests/model/rules/facts.h"

typedef struct Product Product;

/* Its records are in memory where the system has a folder for that. */
Product *product_new(void);
void product_free(Product *product);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Product, product_free)

/* Starts again with no records. */
void product_reset(Product *product);

/* False, with the cause, if it is refused or leaves a lot open that it was to close. `id` is that
 * of the run or the finding that the step names. */
bool product_do(Product *product, const Step *step, unsigned id, GError **error);

/* These two show the lot as that writer has it in memory. */
LotFacts product_read_lot(Product *product, unsigned writer, unsigned index);
/* Whether a row of the lot report's corrections has the step's name and reason. */
bool product_reports_correction(Product *product, const Step *step);
/* As a new process would read it. */
LotFacts product_read_lot_afresh(Product *product, unsigned index);

bool product_has_qualified(Product *product, unsigned writer);

SwitchFacts product_read_switching(Product *product, Supplier supplier, Class class);

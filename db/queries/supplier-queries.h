/* Which names are one supplier. Call all of these inside a transaction. The caller frees the texts.
 */
#pragma once

#include "db/core/db.h"
#include "db/records/plan.h"

void lcm_db_merge_suppliers(LcmDb *db, const LcmSupplierMerge *merge);

/* The same for all names of one supplier, however they are spelled, and after any merges. */
char *lcm_db_identify_supplier(LcmDb *db, const char *supplier);

/* The `supplier_key` of each of its names in the records, for LCM_SQL_IS_AMONG(). */
char *lcm_db_list_supplier_keys(LcmDb *db, const char *supplier);
#define LCM_SQL_IS_AMONG(keys) "instr(" keys ", char(10) || supplier_key || char(10)) "

/* The names, one for each spelling, under which incoming lots of this part have come. */
GPtrArray *lcm_db_list_suppliers_of(LcmDb *db, const char *part, bool simulated);

/* A temporary plant for each test: a folder, records, and the lot in hand. Every change goes
 * through an action or a simulated run, and what goes wrong unasked fails the test. */
#pragma once

#include "fixtures/base/error.h"
#include "station/actions/action.h"
#include "tests/support/suite.h"

#define PLANT_PART "RX2402A-FHW" /* the quickest to simulate */
#define PLANT_ACTOR "Mei"

/* Simulated faults of that part. A loose wire would mimic BROKEN, a major defect. */
#define SOUND ""
#define BROKEN "nack-data"
#define ABSENT "empty"

/* What follows the serial in a row of findings. */
#define GOOD "none"
#define MAJOR "backlight-dark" /* clause 8.3 */
#define MINOR "bezel-marked"   /* clause 9.1 */
#define UNDECIDED "chip-edge,1,0.2"

typedef struct {
    char *folder; /* also the plant's folder of profiles, criteria and forms */
    char *records_path;
    LcmRecords *records;
    LcmDb *reader;
    LcmLot *lot;            /* the latest that was opened; read afresh after each call below */
    LcmActionResult result; /* of the latest action */
    GStringChunk *strings;
} Plant;

extern Plant plant;

/* Gives each of the tests a plant of its own. */
void plant_add_fixture(TCase *tests);

/* Takes over `text`, and frees it when the test ends. */
const char *plant_keep(char *text);
/* Makes a file under the folder, and returns its path. */
const char *plant_write(const char *name, const char *text);
/* A file with these rows of serial, defect, length_mm and width_mm. */
const char *plant_write_findings(const char *rows);

/* Both take the kind and the fields of an LcmAction. Unless it says otherwise, it is by PLANT_ACTOR
 * and on the lot in hand. A refusal must have this code, contain `cause`, and store nothing. */
#define plant_do(...) plant_do_action((LcmAction){.kind = __VA_ARGS__})
#define plant_refuse(code, cause, ...)                                                             \
    plant_refuse_action(code, cause, (LcmAction){.kind = __VA_ARGS__})
void plant_do_action(LcmAction action);
void plant_refuse_action(LcmError code, const char *cause, LcmAction action);

/* Of a simulated lot of PLANT_PART from Acme, at level II. */
LcmLotRequest plant_request(const char *name, int64_t size);
void plant_open_lot(const char *name, int64_t size);
/* Puts this lot in hand. */
void plant_load_lot(const char *name);

/* Runs the automatic test on a unit of the lot in hand, and returns the run's id. `faults` has
 * spaces between the simulator's specs. */
int64_t plant_test(const char *serial, const char *faults);
/* The same, where it may be refused. */
LcmRun *plant_try_test(const char *serial, const char *faults, GError **error);
void plant_import(const char *rows);
/* Tests the units "first" to "last" as sound, and imports that nothing was found on them. */
void plant_pass(unsigned first, unsigned last);

/* They live until the lot is read again. */
const LcmPlace *plant_get_place(const char *serial);
const LcmUnit *plant_get_unit(const char *serial);
/* "PASS", "INCOMPLETE", or NG with the clauses that it fails, as in "NG 8.3 9.1". */
const char *plant_sum_up(const char *serial);
/* The texts of the array, a line for each. */
const char *plant_join(const GPtrArray *texts);

/* What the targets share: a temporary plant folder with records, and the built-in modules. */
#pragma once

#include "station/actions/writer.h"
#include "station/lots/lot.h"
#include "station/spec/spec.h"

enum {
    FUZZ_N_SPECS = 3, /* one for each controller */
};

/* The folder is removed at exit. */
void fuzz_plant_set_up(void);

/* The path of a file in that folder, which goes when the variable does. */
typedef char FuzzFile;
FuzzFile *fuzz_file_write(const char *name, const char *bytes, size_t size);
void fuzz_file_remove(FuzzFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FuzzFile, fuzz_file_remove)

const LcmSpec *fuzz_get_spec(unsigned index);
/* NULL if there is no such controller. */
const LcmSpec *fuzz_find_spec(const char *controller);

LcmRecords *fuzz_get_records(void);
/* Open, and without units. */
const LcmLot *fuzz_get_lot(void);

/* A refusal must blame the input, in words that can be shown. This clears it. */
void fuzz_check_error(bool accepted, GError **error);

/* Returns `accepted`, in sight of the static analyser. */
static inline bool fuzz_check_answer(bool accepted, GError **error)
{
    fuzz_check_error(accepted, error);
    return accepted;
}

/* The text must be UTF-8, and not empty. */
void fuzz_check_text(const char *text);
/* The same, and frees it. */
void fuzz_take_text(char *text);

/* Judges findings that have been checked, and describes each. */
void fuzz_judge(const LcmSpec *spec, const GArray *findings);

/* Answers to the feedback sheet as text: a spreadsheet with a row for each line, and its cells. */
#pragma once

#include "station/feedback/answers.h"
#include "station/input/table.h"

typedef enum {
    LCM_FEEDBACK_COLUMN_LINE,
    LCM_FEEDBACK_COLUMN_TITLE, /* these four only inform, and are not read */
    LCM_FEEDBACK_COLUMN_DATASHEET,
    LCM_FEEDBACK_COLUMN_STATION,
    LCM_FEEDBACK_COLUMN_SIZES,
    LCM_FEEDBACK_COLUMN_MEASURED,
    LCM_FEEDBACK_COLUMN_ANSWER,
    LCM_FEEDBACK_COLUMN_REMARK,
    LCM_FEEDBACK_COLUMN_REASON,
    LCM_FEEDBACK_N_COLUMNS,
} LcmFeedbackColumn;

extern const LcmColumn lcm_feedback_columns[LCM_FEEDBACK_N_COLUMNS];

typedef struct {
    LcmTable *table;
    GArray *answers; /* of LcmFeedbackAnswer: those that are filled in and say something new */
    GStringChunk *strings;
} LcmFeedbackFile;

/* Refuses a file of which any row would be refused. `by` must outlive it. */
LcmFeedbackFile *lcm_feedback_file_read(const LcmFeedbackSheet *sheet, const char *path,
                                        const char *encoding, const char *by, GError **error);
void lcm_feedback_file_free(LcmFeedbackFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmFeedbackFile, lcm_feedback_file_free)

/* Takes pass, ng and blank in any letter case, and what else people write for them. */
bool lcm_mark_parse(const char *text, LcmMark *mark);

/* Sets the answer's sizes from "75.1 x 52.7", in which either may be left out. They are kept in
 * `strings`. */
void lcm_feedback_split_sizes(LcmFeedbackAnswer *answer, const char *text, GStringChunk *strings);
/* The line's typed sizes in that form; "" if there are none. The caller frees it. */
char *lcm_feedback_join_sizes(const LcmFeedbackLine *line);

/* A lot's "LCM Sample Estimate Feedback Sheet", as the records and the engineer have filled it in.
 * Its texts are in the language that was in force when it was loaded. */
#pragma once

#include "db/queries/feedback-queries.h"
#include "station/lots/lot.h"

typedef struct LcmForm LcmForm;

/* A size that the engineer can measure and type. */
typedef struct {
    LcmLimit limit; /* its title is marked for translation; without min and max nothing judges it */
    LcmDecimal measured; /* LCM_DECIMAL_NONE if it has not been typed */
    LcmMark mark;        /* by the tolerance */
} LcmFeedbackSize;

typedef struct {
    const char *number; /* "5.7" */
    const char *name;   /* "interface" */
    const char *title;
    bool is_free_text; /* it has no boxes */
    char *datasheet;   /* what the datasheet says; may be NULL */
    LcmMark mark;      /* as it is printed */
    char *remark; /* as it is printed: the evidence, or the answer with any reason; may be NULL */
    LcmSignoff answered; /* has not happened unless a person has answered the line */

    LcmMark station_mark; /* by the lot's records alone */
    char *evidence;       /* what those show; may be NULL, and may come without a mark */
    GArray *failures;     /* of LcmLineFailure: those behind an NG */

    LcmMark answer_mark;       /* the box that the engineer ticked, if any */
    const char *answer_remark; /* as it was typed; may be NULL */
    LcmFeedbackSize sizes[LCM_FEEDBACK_MAX_SIZES];
    unsigned n_sizes;
    bool is_overruled; /* the engineer's mark stands against the records or a tolerance */
    bool is_outdated;  /* a Pass that is set aside, as a unit has failed since it was given */
} LcmFeedbackLine;

typedef struct {
    const char *number; /* "5" */
    const char *title;
    bool starts_page;
    GArray *lines; /* of LcmFeedbackLine */
} LcmFeedbackSection;

typedef struct {
    const char *title;
    GArray *sections;             /* of LcmFeedbackSection, in the form's order */
    LcmFeedbackLine summary_line; /* free text: its remark is the summary */
    LcmForm *form;
    GStringChunk *strings;
} LcmFeedbackSheet;

/* The lot must outlive it. */
LcmFeedbackSheet *lcm_feedback_sheet_load(LcmDb *db, const LcmLot *lot, GError **error);
void lcm_feedback_sheet_free(LcmFeedbackSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LcmFeedbackSheet, lcm_feedback_sheet_free)

static inline const LcmFeedbackSection *lcm_feedback_get_section(const LcmFeedbackSheet *sheet,
                                                                 unsigned index)
{
    return &g_array_index(sheet->sections, LcmFeedbackSection, index);
}

static inline const LcmFeedbackLine *lcm_feedback_get_line(const LcmFeedbackSection *section,
                                                           unsigned index)
{
    return &g_array_index(section->lines, LcmFeedbackLine, index);
}

/* Of LcmFeedbackLine: those of all sections, and then the summary. They point into the sheet. */
GPtrArray *lcm_feedback_list_lines(const LcmFeedbackSheet *sheet);

/* By number or short name, in any letter case; "summary" is one. NULL if there is none. */
const LcmFeedbackLine *lcm_feedback_find_line(const LcmFeedbackSheet *sheet,
                                              const char *number_or_name);

/* "Pass", "NG", or "" for blank; translated. */
const char *lcm_mark_describe(LcmMark mark);

/* The engineer's answers to the feedback sheet. They are taken after the lot is closed too, and
 * change no verdict. */
#pragma once

#include "station/feedback/sheet.h"

/* It replaces the line's earlier answer as a whole, so an empty one takes that back. A text that is
 * not given is NULL or blank. */
typedef struct {
    const char *line; /* its number or short name, or "summary" */
    LcmMark mark;     /* blank leaves the boxes to the records and the tolerances */
    const char *remark;
    const char *sizes[LCM_FEEDBACK_MAX_SIZES]; /* as typed, by the index of the line's sizes */
    LcmSignoff signoff;                        /* who answers, and why if it overrules */
} LcmFeedbackAnswer;

/* What an answer would come to. */
typedef struct {
    LcmMark mark;         /* as it would be printed */
    LcmMark station_mark; /* by the records and the typed sizes */
    LcmMark size_marks[LCM_FEEDBACK_MAX_SIZES];
    bool needs_reason; /* whether or not it has one */
    bool is_repeat;    /* the line's answer says the same already, with the same reason */
} LcmFeedbackTrial;

/* Stores nothing, needs no database, and does not ask for a name. It fails on an unknown line, a
 * size that is no number, or a mark on a line without boxes. */
bool lcm_feedback_try(const LcmFeedbackSheet *sheet, const LcmFeedbackAnswer *answer,
                      LcmFeedbackTrial *trial, GError **error);

/* Inside a transaction. They are judged by the records as they are now: a stale lot is read again
 * first. One that says what its line's answer says already is passed over; each other raises
 * `n_stored`. Load the sheet anew afterwards. */
bool lcm_feedback_answer(LcmDb *db, LcmLot *lot, const LcmFeedbackAnswer *answers, size_t n_answers,
                         unsigned *n_stored, GError **error);

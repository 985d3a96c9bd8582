/* A form is a table of fields, and what to do with them. This makes the widgets, keeps the values,
 * and deals with Enter, scans, waiting for the worker, and refusals. Fields are known by their
 * index, in the order in which they were added. */
#pragma once

#include "ui/gtk/core/jobs.h"

typedef enum {
    LCM_FORM_TEXT,
    LCM_FORM_BY,      /* who takes the action; at first, the operator */
    LCM_FORM_REASON,  /* for the action */
    LCM_FORM_CHOICE,  /* a drop-down list, whose key steps through it */
    LCM_FORM_BUTTONS, /* one for each value; the key is the first's, and the others follow it */
    LCM_FORM_NOTE,    /* a text that is only shown */
} LcmFormFieldKind;

/* What Enter does in a field of text. */
typedef enum {
    LCM_ENTER_GOES_ON, /* to the next, and in the last it submits */
    LCM_ENTER_GOES_ROUND,
    LCM_ENTER_SUBMITS,
    LCM_ENTER_STAYS,
} LcmEnter;

/* Texts are only marked for translation. All that is not needed may be left out. */
typedef struct {
    const char *caption;
    LcmFormFieldKind kind;
    unsigned line;             /* fields of one line stand side by side */
    int width;                 /* its share of the line */
    const char *hint;          /* shown while it is empty */
    const char *if_blank;      /* the refusal, if it has to be filled in */
    const char *classes;       /* of style.css */
    const char *const *values; /* to choose from, ending with NULL; at first, the first */
    const char *const *texts;  /* that are shown for them, if not they themselves */
    unsigned keyval;
    LcmEnter enter;
} LcmFormField;

typedef struct LcmForm LcmForm;

typedef struct {
    size_t size; /* of the struct that begins with the LcmForm */
    void (*submit)(LcmForm *form);
    /* These may be NULL. */
    void (*changed)(LcmForm *form, unsigned field); /* by a person */
    void (*saved)(LcmForm *form, const LcmActionResult *result);
    void (*clear)(LcmForm *form);
    bool scan_submits; /* where Enter would; otherwise nothing is saved unseen */
} LcmFormType;

struct LcmForm {
    LcmPage page; /* its functions other than `clear` may be replaced */
    const LcmFormType *type;
    GPtrArray *controls;
    GtkWidget *message; /* for refusals; while it is NULL they are the window's notice */
    GtkWidget *focus;   /* that had the cursor before the form had to wait */
};

/* Each is named in itself, so that it is found by somebody who cannot read the other. */
extern const char *const lcm_language_titles[];

/* Returns the type's struct, zeroed. The fields have to be put into `widget`. */
void *lcm_form_new(LcmWindow *window, const LcmFormType *type, GtkWidget *widget);
void lcm_form_add_fields(LcmForm *form, GtkWidget *box, const LcmFormField *fields,
                         unsigned n_fields);
/* Returns it under its caption, for the caller to place. */
GtkWidget *lcm_form_add_field(LcmForm *form, const LcmFormField *field);
/* Puts a widget to the right of a field, under its caption, and returns it. */
GtkWidget *lcm_form_add_beside(LcmForm *form, unsigned field, GtkWidget *widget);
/* Adds a line for messages, which is hidden until there is one, and the keys Esc and F2. Then it
 * lays the form over the window, with the cursor in the first field that is empty. */
void lcm_form_open(LcmForm *form, const char *cancel, const char *submit);

/* Without the spaces around it, or NULL if that leaves nothing. It holds until the field changes.
 */
const char *lcm_form_get(const LcmForm *form, unsigned field);
/* The same with "" for NULL. */
const char *lcm_form_get_text(const LcmForm *form, unsigned field);
/* Its index among the field's values. */
unsigned lcm_form_get_choice(const LcmForm *form, unsigned field);
/* NULL empties it. */
void lcm_form_set(LcmForm *form, unsigned field, const char *value);
/* Empties every field of text. */
void lcm_form_empty(LcmForm *form);
/* Whether any field that is shown differs from what was last set. */
bool lcm_form_is_changed(const LcmForm *form);

/* Its entry, its picker, its row of buttons or its label. */
GtkWidget *lcm_form_get_widget(const LcmForm *form, unsigned field);
/* These two are of a field that was added with lcm_form_add_fields(). */
void lcm_form_show_line(LcmForm *form, unsigned field, bool is_wanted);
void lcm_form_enable(LcmForm *form, unsigned field, bool is_enabled);

void lcm_form_focus(LcmForm *form, unsigned field);
/* The field that has the cursor, or -1. */
int lcm_form_find_cursor(const LcmForm *form);
/* Moves the cursor one field of text down or up, and round. */
void lcm_form_move_cursor(LcmForm *form, bool down);

void lcm_form_say(LcmForm *form, LcmTone tone, const char *text);
/* For a button, whose data is the form. It refuses a field that may not be blank. */
void lcm_form_submit(void *data);
/* Sends the action with the form's name, or else the operator's, and its reason. The form waits,
 * and then shows the refusal or is told that it is saved. */
void lcm_form_act(LcmForm *form, LcmAction action);

/* For any overlay with fields, as its take_key: Up and Down press its buttons even from a field. */
bool lcm_form_take_key(LcmPage *page, unsigned keyval);
/* As its take_scan, which a form has at first: a scan, or a gauge that types its reading, goes into
 * the field that has the cursor. */
bool lcm_form_take_scan(LcmPage *page, const char *text);

#include "ui/gtk/forms/question.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    LONG_TEXT_BYTES = 300, /* it scrolls, so that the buttons stay on the screen */
    LONG_TEXT_HEIGHT_PX = 260,
};

typedef struct {
    LcmForm form;
    LcmQuestion question; /* whose texts and action have gone */
    LcmAction *action;
    bool has_badge;
} Overlay;

typedef struct {
    LcmWindow *window;
    LcmQuestion question;
    LcmAction *action;
    GStringChunk *texts;
} Button;

static void say_yes(LcmForm *form)
{
    const Overlay *overlay = (Overlay *)form;
    LcmAction action = *overlay->action;

    if (overlay->question.fill != NULL)
        overlay->question.fill(form, &action);
    lcm_form_act(form, action);
}

static void finish(LcmForm *form, const LcmActionResult *result)
{
    const LcmQuestion question = ((Overlay *)form)->question;

    lcm_overlay_close(form);
    if (question.done != NULL)
        question.done(question.data, result);
}

static void clear(LcmForm *form)
{
    lcm_action_free(((Overlay *)form)->action);
}

/* With only a name and a reason to give, the first scan is a badge, and the next a reason from a
 * sheet of codes. None starts a unit. */
static bool take_scan(LcmPage *page, const char *text)
{
    Overlay *overlay = (Overlay *)page;

    if (overlay->form.controls->len == 0) {
        lcm_window_say(page->window, LCM_TONE_WARNING,
                       _("The scan started nothing. Answer the question, or press Esc."));
        return true;
    }
    if (overlay->question.n_fields == 0 &&
        (!overlay->has_badge || lcm_form_find_cursor(&overlay->form) < 0))
        lcm_form_focus(&overlay->form, 0);
    overlay->has_badge = true;
    return lcm_form_take_scan(page, text);
}

LcmForm *lcm_question_ask(LcmWindow *window, const LcmQuestion *question)
{
    static const LcmFormType type = {sizeof(Overlay), say_yes, .saved = finish, .clear = clear};
    const LcmFormField signoff[] = {
        {N_("Name or badge"), LCM_FORM_BY, .line = 0},
        {question->asked == LCM_ASK_NAME ? N_("Reason, if any") : N_("Reason"), LCM_FORM_REASON,
         .line = 1},
    };
    GtkWidget *card = lcm_middle_card_new(question->title);
    Overlay *overlay = lcm_form_new(window, &type, card);

    overlay->form.page.take_scan = take_scan;
    overlay->question = *question;
    overlay->action = lcm_action_copy(&question->action);
    if (strlen(question->text) > LONG_TEXT_BYTES)
        gtk_widget_set_size_request(
            lcm_box_add(card, lcm_scroller_new(lcm_text_new(question->text, NULL))), -1,
            LONG_TEXT_HEIGHT_PX);
    else
        lcm_box_add(card, lcm_text_new(question->text, NULL));
    lcm_form_add_fields(&overlay->form, card, question->fields, question->n_fields);
    if (question->asked != LCM_ASK_NOTHING)
        lcm_form_add_fields(&overlay->form, card, signoff, G_N_ELEMENTS(signoff));
    lcm_form_open(&overlay->form, _("Cancel"), question->button);
    return &overlay->form;
}

static void press(void *button)
{
    lcm_question_ask(((Button *)button)->window, &((Button *)button)->question);
}

static void free_button(void *button)
{
    lcm_action_free(((Button *)button)->action);
    g_string_chunk_free(((Button *)button)->texts);
    g_free(button);
}

GtkWidget *lcm_question_button_new(LcmWindow *window, const LcmQuestion *question, unsigned keyval,
                                   const char *classes)
{
    Button *button = g_new(Button, 1);
    GtkWidget *widget = lcm_button_new(question->button, keyval, classes, press, button);

    *button =
        (Button){window, *question, lcm_action_copy(&question->action), g_string_chunk_new(256)};
    button->question.title = g_string_chunk_insert(button->texts, question->title);
    button->question.text = g_string_chunk_insert(button->texts, question->text);
    button->question.button = g_string_chunk_insert(button->texts, question->button);
    button->question.action = *button->action;
    g_object_set_data_full(G_OBJECT(widget), "lcm-question", button, free_button);
    return widget;
}

#include "ui/gtk/core/page.h"

static void free_contents(void *data)
{
    LcmPage *page = data;

    g_slist_free_full(page->parts, free_contents);
    if (page->clear != NULL)
        page->clear(page);
    g_free(page);
}

void lcm_page_free(LcmPage *page)
{
    gtk_widget_destroy(page->widget);
    free_contents(page);
}

GtkWidget *lcm_page_add_part(LcmPage *page, LcmPage *part)
{
    page->parts = g_slist_append(page->parts, part);
    return part->widget;
}

void lcm_page_remove_part(LcmPage *page, LcmPage *part)
{
    page->parts = g_slist_remove(page->parts, part);
    lcm_page_free(part);
}

void lcm_page_enter(LcmPage *page)
{
    if (page->enter != NULL)
        page->enter(page);
    for (const GSList *part = page->parts; part != NULL; part = part->next)
        lcm_page_enter(part->data);
}

void lcm_page_update(LcmPage *page)
{
    if (page->update != NULL)
        page->update(page);
    for (const GSList *part = page->parts; part != NULL; part = part->next)
        lcm_page_update(part->data);
}

void lcm_page_refresh(LcmPage *page)
{
    if (page->refresh != NULL)
        page->refresh(page);
    for (const GSList *part = page->parts; part != NULL; part = part->next)
        lcm_page_refresh(part->data);
}

/* Moves the cross-hair on the module. However fast the keys come, only the latest place is sent. */
#pragma once

#include "ui/gtk/core/window.h"

typedef struct LcmPointer LcmPointer;

LcmPointer *lcm_pointer_new(LcmWindow *window);
/* Also gives the module its pattern back. */
void lcm_pointer_free(LcmPointer *pointer);

void lcm_pointer_show(LcmPointer *pointer, unsigned column, unsigned row, bool on_white);
void lcm_pointer_hide(LcmPointer *pointer);

/* How far this press of an arrow key goes: further, the longer it is held. */
int lcm_pointer_get_stride(LcmPointer *pointer);

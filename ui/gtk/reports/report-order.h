/* A report or an export as the window orders it: its file's name, and the work on the disk. */
#pragma once

#include "station/common/language.h"
#include "station/common/settings.h"
#include "station/lots/lot.h"

typedef enum {
    LCM_ORDER_FEEDBACK,
    LCM_ORDER_LOT,
    LCM_ORDER_NONCONFORMANCE,
    LCM_ORDER_SUPPLIER,
    LCM_ORDER_XLSX,
    LCM_ORDER_CSV,
    LCM_ORDER_OPENHTF,
    LCM_ORDER_QUALIFICATIONS,
    LCM_ORDER_SOAKS,
    LCM_ORDER_UNIT,
} LcmOrderKind;

/* It owns its texts and its settings, and holds a reference to the lot. */
typedef struct {
    LcmOrderKind kind;
    LcmLotRecord *lot;
    char *serial; /* of the unit report */
    char *from;   /* the days of the supplier report; each may be NULL */
    char *to;
    LcmLanguage language;
    LcmPaper paper;
    char *folder;
    LcmSettings *settings; /* for the letterhead */
} LcmOrder;

void lcm_order_clear(LcmOrder *order);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LcmOrder, lcm_order_clear)

bool lcm_order_has_paper(LcmOrderKind kind);
bool lcm_order_has_language(LcmOrderKind kind);

/* One harmless part of a path, whatever the lot and the serial are called. The caller frees it. */
char *lcm_order_name_file(const LcmOrder *order);

/* These are for the worker's thread. */

/* The folder last written to if it is still there, else the user's documents, else the home. */
char *lcm_order_recall_folder(void);
/* Makes the folder if its parent exists, and remembers it. */
bool lcm_order_write(const LcmOrder *order, LcmDb *db, const char *path, GError **error);
/* In the program that the desktop has for it. */
bool lcm_order_open(const char *path, GError **error);

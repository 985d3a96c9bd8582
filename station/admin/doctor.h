/* Looks whether this PC is fit to be a station, and says how to mend what is not. */
#pragma once

#include "station/common/settings.h"

typedef enum {
    LCM_HEALTH_OK,
    LCM_HEALTH_WARNING, /* the station can work */
    LCM_HEALTH_FAULT,
} LcmHealth;

/* "OK", "WARNING" and "FAULT", ending with NULL. */
extern const char *const lcm_health_names[];

typedef struct {
    const char *subject;
    LcmHealth health;
    char *text;         /* what was found */
    const char *remedy; /* NULL if there is nothing to do, or the text says what */
} LcmSymptom;

/* An empty array that frees the LcmSymptom put into it. */
GArray *lcm_symptoms_new(void);
void lcm_symptoms_add(GArray *symptoms, const char *subject, LcmHealth health, const char *remedy,
                      const char *format, ...) G_GNUC_PRINTF(5, 6);

/* The adapter, its permissions and the kernel's driver. It is opened, but no pin is driven. */
void lcm_doctor_check_adapter(GArray *symptoms, const char *name);
/* The database and its disk. No file is made. `makes_folder` if the first record would make the
 * folder too. */
void lcm_doctor_check_records(GArray *symptoms, const char *path, bool makes_folder);
/* The plant's profiles, criteria, wiring and form. */
void lcm_doctor_check_plant(GArray *symptoms);
void lcm_doctor_check_settings(GArray *symptoms, const LcmSettings *settings);

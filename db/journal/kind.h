/* How a kind of record lies in its table and in its struct. This one description appends it, reads
 * it back, and gives it the form in which it leaves the file. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    LCM_STORED_TEXT,     /* const char * */
    LCM_STORED_INTEGER,  /* int64_t; INT64_MIN is SQL's NULL */
    LCM_STORED_KEY,      /* int64_t; 0 is SQL's NULL */
    LCM_STORED_UNSIGNED, /* and any enum that has `choices`, which is stored by name */
    LCM_STORED_FLAG,
    LCM_STORED_REAL, /* NAN is SQL's NULL */
    LCM_STORED_CODED,
} LcmStoredType;

typedef struct LcmRecordKind LcmRecordKind;

typedef struct {
    const char *name;
    size_t offset; /* of its member */
    LcmStoredType type;
    bool is_stamp;               /* it is filled in on appending, and the member only reads it */
    const char *const *choices;  /* ends with NULL */
    const LcmRecordKind *target; /* of a key, which leaves the file as that record's UUID */
    /* Of a coded member. The text may be NULL. One that follows from another has no `decode`. */
    char *(*encode)(const void *member);
    void (*decode)(const char *text, void *member);
} LcmStoredField;

typedef enum {
    LCM_SHAPE_OWN_ID,        /* a record with an id of its own */
    LCM_SHAPE_ONE_PER_OWNER, /* a record whose key is its owner's */
    LCM_SHAPE_PART,          /* of its owner, with a position and no stamp */
} LcmRecordShape;

/* Every record also has the stamps uuid, station, at and place, whether or not they are listed.
 * An entry's hash covers the fields in this order, leaving out those that are NULL. So a field may
 * be added anywhere if it is NULL in all earlier rows, and none may be moved, renamed or dropped.
 */
struct LcmRecordKind {
    const char *table;
    LcmRecordShape shape;
    const char *owner_column; /* these two are NULL if it has no owner */
    const LcmRecordKind *owner;
    size_t size;                  /* of its struct */
    const LcmStoredField *fields; /* ends with a NULL name */
};

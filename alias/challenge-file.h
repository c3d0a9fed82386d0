/* The .comaze file. docs/files.md describes the format. */

#pragma once

#include "alias/challenge.h"
#include "maze/theme/theme.h"

#define CMZ_CHALLENGE_FORMAT "comaze-challenge"
#define CMZ_CHALLENGE_VERSION 1

/* The settings of the search that last changed the alias set. */
#define CMZ_MEMBER_REFINED_BY "refined_by"

/* Reads the result of cmz_decode_text(). */
CmzChallenge *cmz_challenge_read (const char *text, GError **error);
/* Empties @root of all that it understands. */
CmzChallenge *cmz_challenge_from_json (JsonObject *root, GError **error);

char *cmz_challenge_write (const CmzChallenge *challenge);
JsonObject *cmz_challenge_to_json (const CmzChallenge *challenge);

/* A top-level object that has no field in CmzChallenge, or NULL. */
JsonObject *cmz_challenge_get_member (const CmzChallenge *challenge, const char *name);
/* Sets such a member; NULL removes it. */
void cmz_challenge_set_member (CmzChallenge *challenge, const char *name, JsonObject *value);

/* A challenge without a theme gives NULL. A faulty theme is an error only here, so that it cannot
 * keep the challenge from opening. */
gboolean cmz_challenge_get_theme (const CmzChallenge *challenge, CmzTheme **theme, GError **error);
/* NULL removes it. */
void cmz_challenge_set_theme (CmzChallenge *challenge, const CmzTheme *theme);
/* Of the theme that it has. Members of that which Comaze does not know stay. */
void cmz_challenge_set_layout_seed (CmzChallenge *challenge, const char *seed);

/* The form in which leftover members are kept: NULL if there are none. It is text because
 * json-glib's trees cannot be shared between threads. */
GRefString *cmz_extra_from_json (JsonObject *object);
/* Gives @object those members. @extra may be NULL. */
void cmz_extra_merge (JsonObject *object, const char *extra);

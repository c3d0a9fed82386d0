/* The .comaze file. docs/challenge-file.md describes the format.
 *
 * The caller owns every result, and releases it with cmz_challenge_free(), cmz_theme_free(),
 * json_object_unref(), g_ref_string_release() or g_free(). A reader returns NULL and sets @error
 * on bad input.
 */

#pragma once

#include "alias/challenge.h"
#include "maze/theme/theme.h"

#define CMZ_CHALLENGE_FORMAT "comaze-challenge"
#define CMZ_CHALLENGE_VERSION 1

/* The settings of the search that last changed the alias set. */
#define CMZ_MEMBER_REFINED_BY "refined_by"

/* Reads a challenge from @text, which is the result of cmz_decode_text(). */
CmzChallenge *cmz_challenge_read (const char *text, GError **error);
/* Reads @root, and removes from it every member that it understands. */
CmzChallenge *cmz_challenge_from_json (JsonObject *root, GError **error);

char *cmz_challenge_write (const CmzChallenge *challenge);
JsonObject *cmz_challenge_to_json (const CmzChallenge *challenge);

/* Returns the top-level object @name, which has no field in CmzChallenge, or NULL if it is
 * missing. */
JsonObject *cmz_challenge_get_member (const CmzChallenge *challenge, const char *name);
/* Sets such a member; NULL removes it. */
void cmz_challenge_set_member (CmzChallenge *challenge, const char *name, JsonObject *value);

/* Sets *@theme, to NULL if the challenge has none. A faulty theme is an error only here, so that
 * it cannot keep the challenge from opening. */
gboolean cmz_challenge_get_theme (const CmzChallenge *challenge, CmzTheme **theme, GError **error);
/* Stores a copy of @theme. NULL removes the theme. */
void cmz_challenge_set_theme (CmzChallenge *challenge, const CmzTheme *theme);
/* Changes the layout seed of the challenge's theme, which must exist. Members of the theme that
 * Comaze does not know are kept. */
void cmz_challenge_set_layout_seed (CmzChallenge *challenge, const char *seed);

/* Returns the members of @object in the form of an `extra` field, or NULL if there are none.
 * They are kept as text because json-glib's trees cannot be shared between threads. */
GRefString *cmz_extra_from_json (JsonObject *object);
/* Adds the members kept in @extra, which may be NULL, to @object. */
void cmz_extra_merge (JsonObject *object, const char *extra);

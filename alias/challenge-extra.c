/* The members of a challenge's file that have no field in CmzChallenge. */

#include "alias/challenge-file.h"

#include "maze/base/i18n.h"

#define MEMBER_THEME "theme"

GRefString *
cmz_extra_from_json (JsonObject *object)
{
  g_autofree char *text = json_object_get_size (object) > 0 ? cmz_json_to_string (object) : NULL;

  return text != NULL ? g_ref_string_new (text) : NULL;
}

void
cmz_extra_merge (JsonObject *object, const char *extra)
{
  g_autoptr (JsonObject) more = extra != NULL ? cmz_json_parse (extra, NULL) : NULL;

  if (more != NULL)
    cmz_json_merge (object, more);
}

static gboolean
find_member (const CmzChallenge *challenge, const char *name, JsonObject **member, GError **error)
{
  g_autoptr (JsonObject) extra = json_object_new ();
  JsonObject *found = NULL;

  cmz_extra_merge (extra, challenge->extra);
  const gboolean ok = cmz_json_get_object (extra, name, &found, error);
  *member = found != NULL ? json_object_ref (found) : NULL;
  return ok;
}

JsonObject *
cmz_challenge_get_member (const CmzChallenge *challenge, const char *name)
{
  JsonObject *member;

  find_member (challenge, name, &member, NULL);
  return member;
}

void
cmz_challenge_set_member (CmzChallenge *challenge, const char *name, JsonObject *value)
{
  g_autoptr (JsonObject) extra = json_object_new ();

  cmz_extra_merge (extra, challenge->extra);
  json_object_remove_member (extra, name);
  if (value != NULL)
    json_object_set_object_member (extra, name, json_object_ref (value));

  g_clear_pointer (&challenge->extra, g_ref_string_release);
  challenge->extra = cmz_extra_from_json (extra);
}

gboolean
cmz_challenge_get_theme (const CmzChallenge *challenge, CmzTheme **theme, GError **error)
{
  g_autoptr (JsonObject) object = NULL;

  *theme = NULL;
  if (find_member (challenge, MEMBER_THEME, &object, error)
      && (object == NULL || (*theme = cmz_theme_from_json (object, error)) != NULL))
    return TRUE;
  /* Translators: a sentence with the cause follows, so keep the last space. */
  g_prefix_error (error, _ ("The theme cannot be used, so plan a new one. "));
  return FALSE;
}

void
cmz_challenge_set_theme (CmzChallenge *challenge, const CmzTheme *theme)
{
  g_autoptr (JsonObject) object = theme != NULL ? cmz_theme_to_json (theme) : NULL;

  cmz_challenge_set_member (challenge, MEMBER_THEME, object);
}

void
cmz_challenge_set_layout_seed (CmzChallenge *challenge, const char *seed)
{
  g_autoptr (JsonObject) object = cmz_challenge_get_member (challenge, MEMBER_THEME);

  g_return_if_fail (object != NULL);

  json_object_set_string_member (object, "layout_seed", seed);
  cmz_challenge_set_member (challenge, MEMBER_THEME, object);
}

#include "src/host/messages.h"

#include <math.h>

#include "maze/base/json.h"

#include "maze/base/i18n.h"
#include "maze/formats/text.h"

/* The page's own words, so that they go through gettext like all others. */
static const CmzTerm page_words[] = {
  { .name = "left", .label = N_ ("Maps left: %s") },
  { .name = "hint", .label = N_ ("North is up. Tap a map to cross it out.") },
  /* Translators: a switch that hides the maps that are crossed out. */
  { .name = "hide", .label = N_ ("Hide crossed") },
  { .name = "smaller", .label = N_ ("Smaller maps") },
  { .name = "larger", .label = N_ ("Larger maps") },
  /* Translators: %s is a map's label. */
  { .name = "enlarge", .label = N_ ("Enlarge %s") },
  /* Translators: %s is a map's label. */
  { .name = "cross", .label = N_ ("Cross out %s") },
  { .name = "close", .label = N_ ("Close") },
  { .name = "real", .label = N_ ("The real map is %s") },
  { .name = "offline", .label = N_ ("Reconnecting…") },
};

static GBytes *
to_bytes (JsonObject *object)
{
  char *text = cmz_json_to_string (object);

  return g_bytes_new_take (text, strlen (text));
}

GBytes *
cmz_describe_maps (CmzSession *session, const char *title, guint edition)
{
  const CmzLineup *lineup = cmz_session_get_lineup (session);
  g_autoptr (JsonObject) root = json_object_new ();

  json_object_set_int_member (root, "edition", edition);
  json_object_set_string_member (root, "title", title);
  JsonObject *words = cmz_json_add_object (root, "words");
  for (guint i = 0; i < G_N_ELEMENTS (page_words); i++)
    json_object_set_string_member (words, page_words[i].name, _ (page_words[i].label));
  for (CmzPhase phase = 0; phase < CMZ_N_PHASES; phase++)
    json_object_set_string_member (words, cmz_phase_terms[phase].name,
                                   _ (cmz_phase_terms[phase].label));

  JsonArray *maps = cmz_json_add_array (root, "maps");
  for (const CmzLabelledMap *entry = lineup->maps; entry < lineup->maps + lineup->n_maps; entry++)
    {
      JsonObject *map = cmz_json_append_object (maps);

      json_object_set_string_member (map, "label", entry->label);
      cmz_json_set_rows (map, entry->map);
    }
  return to_bytes (root);
}

GBytes *
cmz_describe_state (CmzSession *session, guint edition, guint revision)
{
  const CmzLineup *lineup = cmz_session_get_lineup (session);
  const CmzPhase phase = cmz_session_get_phase (session);
  g_autoptr (JsonObject) root = json_object_new ();

  json_object_set_int_member (root, "edition", edition);
  json_object_set_int_member (root, "revision", revision);
  json_object_set_string_member (root, "phase", cmz_phase_terms[phase].name);
  cmz_json_set_number (root, "seconds_left",
                       round (cmz_session_get_seconds_left (session) * 1000) / 1000);
  JsonArray *crossed = cmz_json_add_array (root, "crossed");
  for (guint i = 0; i < lineup->n_maps; i++)
    if (cmz_session_is_crossed (session, i))
      json_array_add_string_element (crossed, lineup->maps[i].label);
  json_object_set_string_member (root, "real",
                                 phase >= CMZ_PHASE_WON ? lineup->maps[lineup->real].label : NULL);
  return to_bytes (root);
}

#include "maze/theme/sentences.h"

#include "maze/base/i18n.h"
#include "maze/base/values.h"

/* Each is a whole sentence, so that translators can make its words agree. */
static const CmzTerm sentences[] = {
  { .name = "climate(hot)", .label = N_ ("The climate is hot.") },
  { .name = "climate(temperate)", .label = N_ ("The climate is mild.") },
  { .name = "climate(cold)", .label = N_ ("The climate is cold.") },
  { .name = "water(dry)", .label = N_ ("The land is dry.") },
  { .name = "water(lakes)", .label = N_ ("There are lakes.") },
  { .name = "water(sea)", .label = N_ ("The sea is near.") },
  { .name = "relief(flat)", .label = N_ ("The land is flat.") },
  { .name = "relief(hills)", .label = N_ ("There are hills.") },
  { .name = "relief(mountains)", .label = N_ ("There are mountains.") },
  { .name = "vegetation(bare)", .label = N_ ("Hardly anything grows.") },
  { .name = "vegetation(sparse)", .label = N_ ("Plants are few.") },
  { .name = "vegetation(dense)", .label = N_ ("Plants grow thickly.") },
  { .name = "setting(meadow)", .label = N_ ("This is a meadow.") },
  { .name = "setting(forest)", .label = N_ ("This is a forest.") },
  { .name = "setting(autumn)", .label = N_ ("This is a wood in autumn.") },
  { .name = "setting(orchard)", .label = N_ ("This is an orchard.") },
  { .name = "setting(marsh)", .label = N_ ("This is a marsh.") },
  { .name = "setting(desert)", .label = N_ ("This is a desert.") },
  { .name = "setting(canyon)", .label = N_ ("This is a canyon.") },
  { .name = "setting(atoll)", .label = N_ ("This is an atoll.") },
  { .name = "setting(jungle)", .label = N_ ("This is a jungle.") },
  { .name = "setting(volcano)", .label = N_ ("This is a volcano.") },
  { .name = "setting(taiga)", .label = N_ ("This is the taiga.") },
  { .name = "setting(glacier)", .label = N_ ("This is a glacier.") },
  { .name = "ground(grass)", .label = N_ ("Grass covers the ground.") },
  { .name = "ground(moss)", .label = N_ ("Moss covers the ground.") },
  { .name = "ground(loam)", .label = N_ ("The ground is rich soil.") },
  { .name = "ground(litter)", .label = N_ ("Dead leaves cover the ground.") },
  { .name = "ground(sand)", .label = N_ ("The ground is sand.") },
  { .name = "ground(clay)", .label = N_ ("The ground is clay.") },
  { .name = "ground(ash)", .label = N_ ("Ash covers the ground.") },
  { .name = "ground(snow)", .label = N_ ("Snow covers the ground.") },
  { .name = "cliffs(earth)", .label = N_ ("The cliffs are earth.") },
  { .name = "cliffs(granite)", .label = N_ ("The cliffs are granite.") },
  { .name = "cliffs(limestone)", .label = N_ ("The cliffs are limestone.") },
  { .name = "cliffs(sandstone)", .label = N_ ("The cliffs are sandstone.") },
  { .name = "cliffs(redstone)", .label = N_ ("The cliffs are red rock.") },
  { .name = "cliffs(basalt)", .label = N_ ("The cliffs are basalt.") },
  { .name = "cliffs(ice)", .label = N_ ("The cliffs are ice.") },
  { .name = "pools(fresh)", .label = N_ ("The water is clear.") },
  { .name = "pools(lagoon)", .label = N_ ("The water is turquoise.") },
  { .name = "pools(murk)", .label = N_ ("The water is murky.") },
  { .name = "pools(icy)", .label = N_ ("The water is icy.") },
  { .name = "pools(lava)", .label = N_ ("Lava fills the pools.") },
  { .name = "trees(oak)", .label = N_ ("Oaks grow here.") },
  { .name = "trees(maple)", .label = N_ ("Maples grow here.") },
  { .name = "trees(cherry)", .label = N_ ("Cherry trees are in bloom.") },
  { .name = "trees(willow)", .label = N_ ("Willows grow here.") },
  { .name = "trees(kapok)", .label = N_ ("Kapok trees grow here.") },
  { .name = "trees(pine)", .label = N_ ("Pines grow here.") },
  { .name = "trees(spruce)", .label = N_ ("Spruces grow here.") },
  { .name = "trees(palm)", .label = N_ ("Palms grow here.") },
  { .name = "trees(cactus)", .label = N_ ("Cacti grow here.") },
  { .name = "trees(snag)", .label = N_ ("The trees are dead.") },
  { .name = "scatter(tufts)", .label = N_ ("There are tufts of dry grass.") },
  { .name = "scatter(flowers)", .label = N_ ("There are flowers.") },
  { .name = "scatter(mushrooms)", .label = N_ ("There are mushrooms.") },
  { .name = "scatter(leaves)", .label = N_ ("Leaves lie about.") },
  { .name = "scatter(petals)", .label = N_ ("Petals lie about.") },
  { .name = "scatter(pebbles)", .label = N_ ("Pebbles lie about.") },
  { .name = "scatter(starfish)", .label = N_ ("Starfish lie about.") },
  { .name = "scatter(cracks)", .label = N_ ("The ground is cracked.") },
};

/* Turns "mined-ore(plain_rock)" into "Mined ore: plain rock.". */
static char *
spell_out (const char *fact)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (const char *at = fact; *at != '\0'; at = g_utf8_next_char (at))
    if (*at == '(')
      g_string_append (text, ": ");
    else if (*at == '-' || *at == '_')
      g_string_append_c (text, ' ');
    else if (*at != ')')
      g_string_append_unichar (text, at == fact ? g_unichar_totitle (g_utf8_get_char (at))
                                                : g_utf8_get_char (at));
  return g_strconcat (text->str, ".", NULL);
}

char *
cmz_fact_describe (const char *fact)
{
  g_autofree char *valid = g_utf8_make_valid (fact, -1);

  for (gsize i = 0; i < G_N_ELEMENTS (sentences); i++)
    if (g_str_equal (sentences[i].name, valid))
      return g_strdup (_ (sentences[i].label));
  return spell_out (valid);
}
